package cavity.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.PathIsNotEmptyDirectoryException;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.jspecify.annotations.Nullable;

/** A folder on any file system that Hadoop knows, such as HDFS or an object store. */
final class HadoopStorage implements Storage {
  private static final String SETTING = "spark.hadoop.";

  private final FileSystem files;
  private final Path root;

  /** Making one can open a new client of the file system, which nothing closes. */
  private @Nullable FileContext context;

  private interface Call<T> {
    T run() throws IOException;
  }

  private HadoopStorage(FileSystem files, Path root) {
    this.files = files;
    this.root = files.makeQualified(root);
  }

  static Storage at(String location) throws IOException {
    return call(
        () -> {
          Path path = new Path(location);
          return new HadoopStorage(FileSystem.newInstance(path.toUri(), configuration()), path);
        });
  }

  /** Whether a path with no scheme is on this machine. */
  static boolean isLocalByDefault() {
    return "file".equals(FileSystem.getDefaultUri(configuration()).getScheme());
  }

  private static Configuration configuration() {
    Configuration configuration = new Configuration();
    for (String key : System.getProperties().stringPropertyNames()) {
      if (key.startsWith(SETTING)) {
        configuration.set(key.substring(SETTING.length()), System.getProperty(key));
      }
    }
    // The state of an interrupted run is written while the JVM shuts down.
    configuration.setBoolean("fs.automatic.close", false);
    return configuration;
  }

  /** Some file systems report a failing disk or network by an unchecked exception or an error. */
  private static <T> T call(Call<T> call) throws IOException {
    try {
      return call.run();
    } catch (RuntimeException | FSError e) {
      throw new IOException(e);
    }
  }

  private Path path(String name) {
    return name.isEmpty() ? root : new Path(root, name);
  }

  @Override
  public String uri(String name) {
    return path(name).toString();
  }

  @Override
  public Optional<String> localPath(String name) {
    return Optional.empty();
  }

  @Override
  public boolean exists(String name) throws IOException {
    return call(() -> files.exists(path(name)));
  }

  @Override
  public boolean isFile(String name) throws IOException {
    try {
      return call(() -> files.getFileStatus(path(name)).isFile());
    } catch (FileNotFoundException e) {
      return false;
    }
  }

  @Override
  public List<String> list(String folder) throws IOException {
    try {
      return Arrays.stream(call(() -> files.listStatus(path(folder))))
          .map(entry -> entry.getPath().getName())
          .sorted()
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  @Override
  public Optional<InputStream> open(String file) throws IOException {
    try {
      return Optional.of(call(() -> files.open(path(file))));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  @Override
  public void fill(String file, Content content) throws IOException {
    var unused =
        call(
            () -> {
              try (FSDataOutputStream out = files.create(path(file), false)) {
                content.writeTo(out);
                if (out.hasCapability("hsync")) {
                  out.hsync();
                }
                return true;
              }
            });
  }

  /**
   * An object store renames by deleting the target and copying, so a reader would find no file for
   * a moment. It needs no renaming, since an upload appears whole when it is closed.
   */
  @Override
  public void write(String file, Content content) throws IOException {
    if (call(() -> files.hasPathCapability(root, CommonPathCapabilities.ABORTABLE_STREAM))) {
      var unused = call(() -> upload(file, content));
    } else {
      Storage.super.write(file, content);
    }
  }

  private boolean upload(String file, Content content) throws IOException {
    try (FSDataOutputStream out = files.create(path(file), true)) {
      boolean isWhole = false;
      try {
        content.writeTo(out);
        isWhole = true;
      } finally {
        if (!isWhole) {
          var unused = out.abort();
        }
      }
      return true;
    }
  }

  @Override
  public void makeFolder(String folder) throws IOException {
    makeFolder(path(folder));
  }

  private void makeFolder(Path folder) throws IOException {
    if (!call(() -> files.mkdirs(folder))) {
      throw new IOException("cannot make the folder " + folder);
    }
  }

  @Override
  public void replace(String from, String to) throws IOException {
    makeFolder(path(to).getParent());
    if (!renameIfFree(from, to) && !call(() -> overwrite(from, to))) {
      throw new IOException("cannot replace " + uri(to));
    }
  }

  private boolean overwrite(String from, String to) throws IOException {
    try {
      context().rename(path(from), path(to), Options.Rename.OVERWRITE);
      return true;
    } catch (UnsupportedFileSystemException e) {
      return exists(from) && files.delete(path(to), false) && renameIfFree(from, to);
    }
  }

  private synchronized FileContext context() throws UnsupportedFileSystemException {
    if (context == null) {
      context = FileContext.getFileContext(root.toUri(), files.getConf());
    }
    return context;
  }

  @Override
  public boolean renameIfFree(String from, String to) throws IOException {
    try {
      return call(() -> files.rename(path(from), path(to)));
    } catch (FileAlreadyExistsException e) {
      return false; // S3A throws where HDFS returns false.
    }
  }

  @Override
  public void delete(String name) throws IOException {
    try {
      if (isFile(name) || list(name).isEmpty()) {
        var unused = call(() -> files.delete(path(name), false));
      }
    } catch (PathIsNotEmptyDirectoryException e) {
      // Another driver has just written to it.
    }
  }

  @Override
  public void deleteTree(String name) throws IOException {
    var unused = call(() -> files.delete(path(name), true));
  }
}
