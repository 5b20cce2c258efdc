package cavity.input;

import cavity.lattice.FiniteGraph;
import cavity.limit.Refusal;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.IntStream;

/**
 * The graph of a file that lists one edge on each line, as the names of its two sites.
 *
 * @param notes what the user should know of how it was read
 */
public record GraphFile(FiniteGraph graph, List<String> notes) {
  /** Reads a file. A refusal does not name it. */
  public static GraphFile read(Path file) {
    try (BufferedReader lines = Files.newBufferedReader(file)) {
      return read(lines);
    } catch (NoSuchFileException e) {
      throw new Refusal("there is no such file");
    } catch (IOException e) {
      throw new Refusal("it cannot be read: " + e.getMessage());
    }
  }

  private static GraphFile read(BufferedReader lines) throws IOException {
    Map<String, Integer> sites = new LinkedHashMap<>();
    IntStream.Builder ends = IntStream.builder();
    int listed = 0;
    int number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      StringTokenizer words = new StringTokenizer(line, " \t,;");
      if (words.countTokens() != 2) {
        throw new Refusal("line " + number + " must name the two sites of an edge");
      }
      while (words.hasMoreTokens()) {
        ends.add(sites.computeIfAbsent(words.nextToken(), name -> sites.size()));
      }
      FiniteGraph.checkSize(sites.size(), ++listed);
    }
    FiniteGraph graph =
        FiniteGraph.of(sites.size(), List.copyOf(sites.keySet()), ends.build().toArray());
    int dropped = listed - graph.edges();
    return new GraphFile(
        graph, dropped == 0 ? List.of() : List.of("dropped " + dropped + " loops or repeats"));
  }
}
