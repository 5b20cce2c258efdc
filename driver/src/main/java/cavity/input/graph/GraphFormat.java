package cavity.input.graph;

import cavity.limit.Refusal;
import java.io.Reader;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The formats, each known by how its text starts, whatever the file is called. Some are here only
 * to be refused, since they would pass for lists of edges.
 */
public enum GraphFormat {
  MATRIX_MARKET("(?i)\\A\\s*+%%? ?MatrixMarket", MatrixMarket::read),
  GRAPHML("\\A\\s*+<(\\?xml|!|(\\w+:)?graphml|gexf|html)", GraphMl::read),
  GRAPH6(
      "\\A\\s*+(>>(graph|sparse)6<<|:?[?-~]++\\s*+\\z|(:?[?-{}~]++ *+(\\n\\s*+|\\z)){2})",
      Graph6::read),
  GML("(?im)^ *+(creator\\s++\"[^\"]*+\"\\s*+)?(version\\s++\\S++\\s*+)?graph\\s*+\\[", Gml::read),
  DIMACS("(?im)^[ \\t]*+p[ \\t]++[a-z]++[ \\t]++\\d++[ \\t]++\\d", Dimacs::read),
  DOT("(?im)^[ \\t]*+(strict )?(di)?graph\\b[^\\n{]*+\\s*+\\{", refusing("DOT")),
  PAJEK("(?im)^\\*vertices\\b", refusing("Pajek's format")),
  JSON("\\A\\s*+(\\{\\s*+[\"']|\\[\\s*+[\\[{])", refusing("JSON")),
  MOLFILE("(?m) V[23]000 *+$", refusing("a molfile's format")),
  EDGE_LIST("", EdgeList::read);

  /** For a refusal. */
  static final String KNOWN = "an edge list, DIMACS, Matrix Market, graph6, GraphML or GML";

  private final Pattern start;

  @SuppressWarnings("ImmutableEnumChecker") // A function with no state.
  private final BiConsumer<GraphText, GraphDraft> reader;

  GraphFormat(String start, BiConsumer<GraphText, GraphDraft> reader) {
    this.start = Pattern.compile(start);
    this.reader = reader;
  }

  private static BiConsumer<GraphText, GraphDraft> refusing(String format) {
    return (text, draft) -> {
      throw new Refusal("it is in " + format + "; save it as " + KNOWN);
    };
  }

  /** Reads a text in the first format that it fits. */
  public static GraphDraft read(Reader source) {
    GraphText text = new GraphText(source);
    String head = text.head();
    GraphDraft draft = new GraphDraft();
    Stream.of(values())
        .filter(format -> format.start.matcher(head).find())
        .findFirst()
        .orElseThrow()
        .reader
        .accept(text, draft);
    return draft;
  }
}
