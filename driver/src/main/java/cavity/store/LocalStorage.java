package cavity.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder on this machine. Hadoop's local file system would be slow to load, ignore the umask, and
 * throw an {@code Error} on a full disk.
 */
final class LocalStorage implements Storage {
  private static final int SLICE_BYTES = 1 << 20;

  private final Path root;

  LocalStorage(String path) {
    root = WorkingDirectory.resolve(path).normalize();
  }

  @Override
  public String uri(String name) {
    return "file:" + root.resolve(name); // Hadoop does not decode escapes.
  }

  @Override
  public Optional<String> localPath(String name) {
    return Optional.of(root.resolve(name).toString());
  }

  @Override
  public boolean exists(String name) {
    return Files.exists(root.resolve(name));
  }

  @Override
  public boolean isFile(String name) {
    return Files.isRegularFile(root.resolve(name));
  }

  @Override
  public List<String> list(String folder) throws IOException {
    if (!Files.isDirectory(root.resolve(folder))) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(root.resolve(folder))) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }

  @Override
  public Optional<InputStream> open(String file) throws IOException {
    Path path = root.resolve(file);
    if (Files.isDirectory(path) || !Files.isDirectory(parent(file))) {
      return Optional.empty();
    }
    try {
      return Optional.of(sliced(Files.newInputStream(path)));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  @Override
  public void fill(String file, Content content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(below(file), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      content.writeTo(sliced(Channels.newOutputStream(channel)));
      channel.force(false);
    }
  }

  private static InputStream sliced(InputStream channel) {
    return new FilterInputStream(channel) {
      @Override
      public int read(byte[] bytes, int start, int length) throws IOException {
        return in.read(bytes, start, Math.min(SLICE_BYTES, length));
      }
    };
  }

  /** A channel copies all that it is given at once into one native buffer. */
  private static OutputStream sliced(OutputStream channel) {
    return new FilterOutputStream(channel) {
      @Override
      public void write(byte[] bytes, int start, int length) throws IOException {
        for (int done = 0; done < length; done += SLICE_BYTES) {
          out.write(bytes, start + done, Math.min(SLICE_BYTES, length - done));
        }
      }
    };
  }

  @Override
  public void makeFolder(String folder) throws IOException {
    Files.createDirectories(root.resolve(folder));
  }

  /** The file's path, once its folder is there. */
  private Path below(String file) throws IOException {
    if (!Files.isDirectory(parent(file))) {
      Files.createDirectories(parent(file));
    }
    return root.resolve(file);
  }

  private Path parent(String file) {
    return requireNonNull(root.resolve(file).getParent());
  }

  @Override
  public void replace(String from, String to) throws IOException {
    Files.move(root.resolve(from), below(to), StandardCopyOption.ATOMIC_MOVE);
    // After a power cut the new name must not be lost while a later deletion is kept.
    try (FileChannel folder = FileChannel.open(parent(to))) {
      folder.force(true);
    } catch (IOException e) {
      // Not every system can do this for a folder.
    }
  }

  @Override
  public boolean renameIfFree(String from, String to) throws IOException {
    try {
      try {
        Files.createLink(below(to), root.resolve(from));
      } catch (IOException | UnsupportedOperationException e) {
        Files.move(root.resolve(from), below(to)); // The name is taken, or there are no hard links.
      }
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  @Override
  public void delete(String name) throws IOException {
    try {
      Files.deleteIfExists(root.resolve(name));
    } catch (DirectoryNotEmptyException e) {
      // It stays.
    }
  }

  @Override
  public void deleteTree(String name) throws IOException {
    if (Files.isDirectory(root.resolve(name), NOFOLLOW_LINKS)) {
      for (String entry : list(name)) {
        deleteTree(name + "/" + entry);
      }
    }
    delete(name);
  }
}
