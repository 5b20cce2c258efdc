package cavity.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.UnsupportedFileSystemException;

/** A folder whose files appear whole or not at all. */
final class Storage {
  /** The start of the names of files and folders that are still being written. */
  static final String UNFINISHED = ".cavity-tmp-";

  final FileSystem files;
  final Path root;

  Storage(String location) throws IOException {
    Configuration configuration = new Configuration();
    for (String key : System.getProperties().stringPropertyNames()) {
      if (key.startsWith("spark.hadoop.")) {
        configuration.set(key.substring("spark.hadoop.".length()), System.getProperty(key));
      }
    }
    // The state of an interrupted run is written while the JVM shuts down.
    configuration.setBoolean("fs.automatic.close", false);
    Path path = new Path(location);
    String scheme = path.toUri().getScheme();
    if ("file"
        .equals(scheme == null ? FileSystem.getDefaultUri(configuration).getScheme() : scheme)) {
      // The raw file system renames atomically, and leaves no checksum files beside the data.
      files = new RawLocalFileSystem();
      files.initialize(URI.create("file:///"), configuration);
    } else {
      files = FileSystem.newInstance(path.toUri(), configuration);
    }
    root = files.makeQualified(path);
  }

  boolean isLocal() {
    return files instanceof RawLocalFileSystem;
  }

  Path path(String name) {
    return new Path(root, name);
  }

  /** The entries of a folder; none if it does not exist. */
  List<Path> list(Path folder) throws IOException {
    try {
      return Arrays.stream(files.listStatus(folder)).map(FileStatus::getPath).sorted().toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  byte[] read(Path file) throws IOException {
    try (InputStream in = files.open(file)) {
      return in.readAllBytes();
    }
  }

  Path temporary() {
    return path(UNFINISHED + UUID.randomUUID());
  }

  /** Writes a file, in place of any that is there. */
  void write(Path file, byte[] bytes) throws IOException {
    Path temporary = temporary();
    try {
      fill(temporary, bytes);
      replace(temporary, file);
    } finally {
      files.delete(temporary, false);
    }
  }

  /** Writes a file unless it exists. Of two processes that try at once, one succeeds. */
  boolean create(Path file, byte[] bytes) throws IOException {
    Path temporary = temporary();
    try {
      fill(temporary, bytes);
      return files instanceof RawLocalFileSystem local
          ? link(local, temporary, file)
          : files.rename(temporary, file);
    } finally {
      files.delete(temporary, false);
    }
  }

  private static boolean link(RawLocalFileSystem local, Path from, Path to) throws IOException {
    try {
      Files.createLink(local.pathToFile(to).toPath(), local.pathToFile(from).toPath());
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    } catch (IOException | UnsupportedOperationException e) {
      return !local.exists(to) && local.rename(from, to); // A disk without hard links.
    }
  }

  private void fill(Path file, byte[] bytes) throws IOException {
    try (FSDataOutputStream out = files.create(file, false)) {
      out.write(bytes);
      if (out.hasCapability("hsync")) {
        out.hsync();
      }
    }
  }

  void replace(Path from, Path to) throws IOException {
    if (!files.mkdirs(to.getParent())) {
      throw new IOException("cannot make the folder " + to.getParent());
    }
    if (files instanceof RawLocalFileSystem local) {
      Files.move(
          local.pathToFile(from).toPath(),
          local.pathToFile(to).toPath(),
          StandardCopyOption.ATOMIC_MOVE);
    } else if (!files.rename(from, to)) {
      replaceExisting(from, to);
    }
  }

  private void replaceExisting(Path from, Path to) throws IOException {
    try {
      FileContext.getFileContext(root.toUri(), files.getConf())
          .rename(from, to, Options.Rename.OVERWRITE);
    } catch (UnsupportedFileSystemException e) {
      if (!files.delete(to, false) || !files.rename(from, to)) {
        throw new IOException("cannot replace " + to, e);
      }
    }
  }

  void deleteIfEmpty(Path folder) throws IOException {
    if (list(folder).isEmpty()) {
      files.delete(folder, false);
    }
  }
}
