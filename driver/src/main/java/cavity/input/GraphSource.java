package cavity.input;

import cavity.lattice.Lattice;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * The file of {@code --graph}, at a path where it can be read a second time, for a run's copy.
 *
 * @param name without its folder
 */
public record GraphSource(String name, Path path) {
  /** What comes through a pipe, or with the job from another machine, goes to a temporary file. */
  public static GraphSource open(String typed) {
    String file = typed.equals("-") ? "/dev/stdin" : typed;
    String name = file.replaceAll("(?s).*[/\\\\]", "");
    try {
      Path path = Path.of(file);
      if (Files.isRegularFile(path) && !CarriedFiles.concerns(file)) {
        return new GraphSource(name, path);
      }
      byte[] bytes = TextFile.bytes(file, Limits.GRAPH_BYTES);
      Path folder = Files.createTempDirectory("cavity");
      Path copy = folder.resolve(name);
      folder.toFile().deleteOnExit();
      copy.toFile().deleteOnExit();
      return new GraphSource(name, Files.write(copy, bytes));
    } catch (IOException | InvalidPathException e) {
      throw new Refusal("it cannot be read: " + e.getMessage());
    }
  }

  /** The graph, named as its file is without the endings. */
  public Lattice read(Consumer<String> warn) {
    GraphFile file = GraphFile.read(path);
    file.notes().forEach(warn);
    return Lattice.finite(name.replaceFirst("(?i)(?<=.)(\\.\\w+)?(\\.gz)?$", ""), file.graph());
  }
}
