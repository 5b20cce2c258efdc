package cavity.store;

import cavity.table.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;

/** Reads a flat Parquet file without Spark, and checks its pages' checksums. */
final class ParquetFile {
  private ParquetFile() {}

  static long rows(FileSystem files, Path file) throws IOException {
    try (ParquetFileReader reader = open(files, file)) {
      return reader.getRecordCount();
    }
  }

  static List<Line> read(FileSystem files, Path file) throws IOException {
    List<Line> lines = new ArrayList<>();
    try (ParquetFileReader reader = open(files, file)) {
      MessageType schema = reader.getFileMetaData().getSchema();
      for (PageReadStore pages = reader.readNextRowGroup();
          pages != null;
          pages = reader.readNextRowGroup()) {
        RecordReader<Group> records =
            new ColumnIOFactory()
                .getColumnIO(schema)
                .getRecordReader(pages, new GroupRecordConverter(schema));
        for (long row = 0; row < pages.getRowCount(); row++) {
          lines.add(line(schema, records.read()));
        }
      }
    }
    return lines;
  }

  private static Line line(MessageType schema, Group record) {
    Line line = new Line();
    for (int field = 0; field < schema.getFieldCount(); field++) {
      if (record.getFieldRepetitionCount(field) > 0) {
        line.set(
            schema.getFieldName(field),
            switch (schema.getType(field).asPrimitiveType().getPrimitiveTypeName()) {
              case INT32 -> record.getInteger(field, 0);
              case DOUBLE -> record.getDouble(field, 0);
              default -> record.getValueToString(field, 0);
            });
      }
    }
    return line;
  }

  private static ParquetFileReader open(FileSystem files, Path file) throws IOException {
    ParquetReadOptions options =
        HadoopReadOptions.builder(files.getConf()).usePageChecksumVerification().build();
    return ParquetFileReader.open(
        new InputFile() {
          @Override
          public long getLength() throws IOException {
            return files.getFileStatus(file).getLen();
          }

          @Override
          public SeekableInputStream newStream() throws IOException {
            return HadoopStreams.wrap(files.open(file));
          }
        },
        options);
  }
}
