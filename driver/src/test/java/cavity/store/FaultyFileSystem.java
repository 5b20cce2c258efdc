package cavity.store;

import cavity.Settings;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Local folders under the scheme {@code faulty}, where a test can step in before each change to the
 * disk, as no real server allows. No rename replaces a file, which is the hardest case for a run.
 */
public final class FaultyFileSystem extends RawLocalFileSystem {
  private static volatile Consumer<String> beforeChange = change -> {};

  /** Stands for the end of a process. Nothing in the product catches it. */
  public static final class Killed extends Error {}

  /** Makes the scheme known until the result is closed. */
  public static Settings install() {
    watch(change -> {});
    return new Settings("spark.hadoop.fs.faulty.impl=" + FaultyFileSystem.class.getName());
  }

  /** The watcher hears each change before it is made, as a verb and a path. */
  public static void watch(Consumer<String> watcher) {
    beforeChange = watcher;
  }

  public static String uri(java.nio.file.Path folder) {
    return "faulty://" + folder.toAbsolutePath();
  }

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  @Override
  public String getScheme() {
    return "faulty";
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    beforeChange.accept("rename " + to);
    if (!exists(from)) {
      throw new FileNotFoundException(from.toString());
    }
    File target = pathToFile(to);
    if (target.isFile()) {
      throw new FileAlreadyExistsException(to + " is a file");
    }
    return pathToFile(from).renameTo(target);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    if (exists(path)) {
      beforeChange.accept("delete " + path);
    }
    return super.delete(path, recursive);
  }

  @Override
  protected OutputStream createOutputStreamWithMode(Path path, boolean append, FsPermission mode)
      throws IOException {
    beforeChange.accept("create " + path);
    return super.createOutputStreamWithMode(path, append, mode);
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}
}
