package cavity.cli;

import static java.util.Objects.requireNonNull;

import cavity.limit.Refusal;
import cavity.store.WorkingDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** A file that a command is to write, checked before any work is done. */
final class OutputFile {
  private OutputFile() {}

  /** Refuses a file that is one of those that the command reads, under any name. */
  static void checkApart(Path file, List<String> inputs) {
    for (String input : inputs) {
      try {
        if (Files.exists(file) && Files.isSameFile(file, WorkingDirectory.resolve(input))) {
          throw new Refusal("the job reads that file, and would overwrite it; name another");
        }
      } catch (IOException | InvalidPathException e) {
        // An input that came with the job from another machine is not on this disk.
      }
    }
  }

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
