package cavity.store;

import cavity.table.Column;
import cavity.table.Line;
import cavity.table.Table;
import cavity.table.TableName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/** Flat Parquet files without Spark, with the schema that Spark SQL gives them. */
final class ParquetFile {
  private static final int MAGIC_BYTES = 4;

  private ParquetFile() {}

  /** The file's bytes. They are not compressed: a codec takes longer to load than it saves. */
  static byte[] write(Table table) throws IOException {
    MessageType schema =
        new MessageType("spark_schema", table.columns().stream().map(ParquetFile::type).toList());
    MemoryFiles.Output file = new MemoryFiles.Output();
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(file)
            .withConf(new Configuration(false))
            .withType(schema)
            .build()) {
      for (Line line : table.lines()) {
        writer.write(record(schema, line));
      }
    }
    return file.bytes();
  }

  private static Type type(Column column) {
    return (switch (column.type()) {
          case TEXT ->
              Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
          case INTEGER -> Types.optional(PrimitiveTypeName.INT32);
          case DOUBLE -> Types.optional(PrimitiveTypeName.DOUBLE);
        })
        .named(column.name());
  }

  private static Group record(MessageType schema, Line line) {
    Group record = new SimpleGroup(schema);
    for (int field = 0; field < schema.getFieldCount(); field++) {
      String column = schema.getFieldName(field);
      if (line.has(column)) {
        switch (schema.getType(field).asPrimitiveType().getPrimitiveTypeName()) {
          case INT32 -> record.add(field, line.integer(column));
          case DOUBLE -> record.add(field, line.number(column));
          default -> record.add(field, line.text(column));
        }
      }
    }
    return record;
  }

  /**
   * The table in a file that has no digest; empty if it seems damaged. Parquet has no checksum for
   * the footer, so this holds that to what is known: the columns' types, and that their pages
   * follow one another.
   */
  static Optional<Table> readIfPlausible(byte[] bytes, TableName name) {
    try (ParquetFileReader reader = open(bytes)) {
      MessageType schema = reader.getFileMetaData().getSchema();
      boolean isPlausible =
          name.columns().stream()
              .filter(column -> schema.containsField(column.name()))
              .allMatch(column -> type(column).equals(schema.getType(column.name())));
      long next = MAGIC_BYTES;
      for (BlockMetaData group : reader.getRowGroups()) {
        for (ColumnChunkMetaData column : group.getColumns()) {
          isPlausible &= column.getStartingPos() == next;
          isPlausible &= column.getValueCount() == group.getRowCount();
          next += column.getTotalSize();
        }
      }
      List<Line> lines = isPlausible && next <= bytes.length ? read(bytes) : List.of();
      return lines.isEmpty() ? Optional.empty() : Optional.of(name.of(lines));
    } catch (IOException | RuntimeException | OutOfMemoryError e) { // A damaged length can be huge.
      return Optional.empty();
    }
  }

  private static ParquetFileReader open(byte[] bytes) throws IOException {
    Configuration configuration = new Configuration(false);
    return ParquetFileReader.open(
        MemoryFiles.input(bytes),
        HadoopReadOptions.builder(configuration)
            .withCodecFactory(new Codecs(configuration))
            .usePageChecksumVerification()
            .build());
  }

  /** The rows. It checks the pages' checksums. */
  static List<Line> read(byte[] bytes) throws IOException {
    List<Line> lines = new ArrayList<>();
    try (ParquetFileReader reader = open(bytes)) {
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
}
