package cavity.cli;

import static java.util.Objects.requireNonNull;

import cavity.limit.Refusal;
import cavity.store.WorkingDirectory;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A file that a command is to write, checked before any work is done. */
final class OutputFile {
  private OutputFile() {}

  static Path checked(String name) {
    try {
      Path file = WorkingDirectory.resolve(name);
      if (Files.isDirectory(file) || !Files.isDirectory(requireNonNull(file.getParent()))) {
        throw new Refusal("it must name a file in a folder that exists");
      }
      if (!Files.isWritable(Files.exists(file) ? file : requireNonNull(file.getParent()))) {
        throw new Refusal("there is no permission to write it");
      }
      return file;
    } catch (InvalidPathException e) {
      throw new Refusal("it is not a usable path: " + e.getReason());
    }
  }
}
