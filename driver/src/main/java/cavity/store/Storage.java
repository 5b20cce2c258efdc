package cavity.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A folder whose files appear whole or not at all. Names are relative to it, such as {@code
 * bounds/part-00000.parquet}, and the empty name is the folder itself.
 */
interface Storage {
  /** The start of the names of files and folders that are still being written. */
  String UNFINISHED = ".cavity-tmp-";

  /** Another driver that finishes first sweeps away what this one is writing. */
  int ATTEMPTS = 3;

  /** What goes into a file. It may be asked more than once. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The folder at a path or a URI. A colon starts a URI only if a slash follows it. */
  static Storage at(String location) throws IOException {
    if (location.isEmpty()) {
      throw new IOException("it is empty");
    }
    if (location.matches("(?is)file:(///|/(?!/)).*")) {
      return new LocalStorage(location.replaceFirst("(?i)file:/+", "/"));
    }
    if (location.matches("(?s)[a-zA-Z][a-zA-Z0-9+.-]*:/.*")) {
      return HadoopStorage.at(location);
    }
    // Loading Hadoop takes a moment, so it is asked only if it could have settings.
    boolean isConfigured =
        Storage.class.getResource("/core-site.xml") != null
            || System.getProperties().stringPropertyNames().stream()
                .anyMatch(key -> key.startsWith("spark.hadoop.fs.default"));
    return isConfigured && !HadoopStorage.isLocalByDefault()
        ? HadoopStorage.at(location)
        : new LocalStorage(location);
  }

  static String temporary() {
    return UNFINISHED + UUID.randomUUID();
  }

  /** The name as Hadoop and Spark take it. */
  String uri(String name);

  /** The file's path, if the folder is on this machine's own file system. */
  Optional<String> localPath(String name);

  boolean exists(String name) throws IOException;

  boolean isFile(String name) throws IOException;

  /** The names in a folder, sorted; none if it does not exist. */
  List<String> list(String folder) throws IOException;

  /** A file to read; empty if it does not exist. */
  Optional<InputStream> open(String file) throws IOException;

  /** Makes a new file, and the folders above it. Others may see it half written. */
  void fill(String file, Content content) throws IOException;

  void makeFolder(String folder) throws IOException;

  /** Renames a file, in place of any that has the new name. */
  void replace(String from, String to) throws IOException;

  /** Gives a file the new name unless that is taken. Of two that try at once, one succeeds. */
  boolean renameIfFree(String from, String to) throws IOException;

  /** Deletes a file, or a folder if it is empty. */
  void delete(String name) throws IOException;

  /** Deletes a folder with all that is in it. */
  void deleteTree(String name) throws IOException;

  /** A file's bytes; empty if it does not exist. */
  default Optional<byte[]> read(String file) throws IOException {
    try (InputStream in = open(file).orElse(null)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    }
  }

  default void write(String file, byte[] bytes) throws IOException {
    write(file, out -> out.write(bytes));
  }

  /** Writes a file, in place of any that is there. */
  default void write(String file, Content content) throws IOException {
    for (int attempt = 1; ; attempt++) {
      String temporary = temporary();
      try {
        fill(temporary, content);
        replace(temporary, file);
        return;
      } catch (IOException e) {
        discard(temporary);
        if (attempt == ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  /** Writes a file unless it exists, and tells whether it did. */
  default boolean create(String file, byte[] bytes) throws IOException {
    String temporary = temporary();
    try {
      fill(temporary, out -> out.write(bytes));
      return renameIfFree(temporary, file);
    } catch (IOException e) {
      if (exists(file)) {
        return false;
      }
      throw e;
    } finally {
      discard(temporary);
    }
  }

  /** Deletes a temporary file or folder if it can. */
  default void discard(String temporary) {
    try {
      deleteTree(temporary);
    } catch (IOException e) {
      // It does no harm, and the next run that finishes sweeps it away.
    }
  }
}
