package cavity.store;

import cavity.table.Table;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FSError;

/**
 * Lets a writer make a table in a temporary folder, and takes the file's bytes from there. If it
 * cannot, as when the executors may not write there, the driver makes the tables itself.
 */
final class Staging implements Archive.Encoder {
  private final Storage storage;
  private final RunFolder.TableWriter writer;
  private int failures;
  private String cause = "";

  Staging(Storage storage, RunFolder.TableWriter writer) {
    this.storage = storage;
    this.writer = writer;
  }

  @Override
  public byte[] encode(Table table) throws IOException {
    while (failures < Storage.ATTEMPTS) {
      String temporary = Storage.temporary();
      try {
        storage.makeFolder(temporary); // The writer would ignore the umask.
        return write(table, temporary + "/table");
      } catch (Exception | FSError e) { // Spark throws checked exceptions that it does not declare.
        failures++;
        cause = StoreException.reason(e);
      } finally {
        storage.discard(temporary);
      }
    }
    return ParquetFile.write(table);
  }

  /** Why the driver has taken over, if it has. */
  Optional<String> failure() {
    return failures < Storage.ATTEMPTS ? Optional.empty() : Optional.of(cause);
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
