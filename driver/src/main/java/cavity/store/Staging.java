package cavity.store;

import cavity.table.Table;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.FSError;

/** Lets a writer make a table in a temporary folder, and takes the file's bytes from there. */
record Staging(Storage storage, RunFolder.TableWriter writer) implements Archive.Encoder {
  @Override
  public byte[] encode(Table table) throws IOException {
    for (int attempt = 1; ; attempt++) {
      String temporary = Storage.temporary();
      try {
        storage.makeFolder(temporary); // The writer would ignore the umask.
        return write(table, temporary + "/table");
      } catch (Exception | FSError e) { // Spark throws checked exceptions that it does not declare.
        if (attempt == Storage.ATTEMPTS) {
          throw new IOException(e);
        }
      } finally {
        storage.discard(temporary);
      }
    }
  }

  private byte[] write(Table table, String folder) throws IOException {
    writer.write(table, storage.uri(folder));
    List<String> parts =
        storage.list(folder).stream().filter(name -> name.endsWith(".parquet")).toList();
    if (parts.size() == 1) {
      byte[] bytes = storage.read(folder + "/" + parts.get(0)).orElseThrow();
      if (ParquetFile.read(bytes).size() == table.lines().size()) {
        return bytes;
      }
    }
    throw new IOException("the executors' output did not arrive; they must share this file system");
  }
}
