package cavity.input.graph;

import cavity.limit.Refusal;
import java.io.StringReader;
import java.util.Objects;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;

/**
 * McKay's graph6 and sparse6, by JGraphT. That passes over further lines and surplus characters,
 * which are refused here.
 */
final class Graph6 {
  private Graph6() {}

  static void read(GraphText text, GraphDraft draft) {
    String line =
        Objects.requireNonNull(text.line()).strip().replaceFirst("^>>(graph|sparse)6<<", "");
    if (text.line() != null) {
      throw text.refusal("follows a graph in graph6, and a file may hold only one");
    }
    Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
    importer.addVertexCountConsumer(
        sites -> {
          if (!line.startsWith(":") && line.length() != length(sites)) {
            throw damaged();
          }
          draft.number(sites, 0);
        });
    importer.addEdgeConsumer(edge -> draft.edge(edge.getFirst(), edge.getSecond()));
    if (line.isEmpty() || line.equals(":")) {
      throw damaged();
    }
    try {
      importer.importInput(new StringReader(line));
    } catch (ImportException e) {
      throw damaged();
    }
  }

  /** The characters for the number of sites, and six bits of the triangle in each of the rest. */
  private static long length(long sites) {
    return (sites < 63 ? 1 : 4) + (sites * (sites - 1) / 2 + 5) / 6;
  }

  private static Refusal damaged() {
    return new Refusal("it is one word, but not a whole graph in graph6 or sparse6");
  }
}
