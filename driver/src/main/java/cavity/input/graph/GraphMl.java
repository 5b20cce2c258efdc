package cavity.input.graph;

import cavity.limit.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * GraphML, by the JDK's streaming parser with no DTD and no external entity. JGraphT's importers
 * offer no way to turn those off. A site's name is its node's id.
 */
final class GraphMl {
  private static final int DEEPEST = 1000;

  private final XMLStreamReader xml;
  private final GraphDraft draft;

  /** The elements that are open, the innermost first. All within data count as data. */
  private final Deque<String> open = new ArrayDeque<>();

  private boolean hasGraph;

  private GraphMl(XMLStreamReader xml, GraphDraft draft) {
    this.xml = xml;
    this.draft = draft;
  }

  static void read(GraphText text, GraphDraft draft) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    text.skipSpace();
    int before = text.number() - 1;
    try {
      new GraphMl(factory.createXMLStreamReader(text), draft).read();
    } catch (XMLStreamException e) {
      String where =
          e.getLocation() == null ? "" : " at line " + (before + e.getLocation().getLineNumber());
      String fault = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new Refusal("it is not valid XML" + where + ": " + fault.replaceAll("\\s+", " "));
    }
  }

  private void read() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        open.push("data".equals(open.peek()) ? "data" : start(xml.getLocalName()));
        if (open.size() > DEEPEST) {
          throw new Refusal("its elements lie more than " + DEEPEST + " deep");
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      }
    }
    if (!hasGraph) {
      throw new Refusal("it is GraphML with no graph");
    }
    draft.requireDeclared();
  }

  private String start(String element) {
    if (open.isEmpty() && !element.equals("graphml")) {
      throw new Refusal("it is XML, but not GraphML; save it as " + GraphFormat.KNOWN);
    }
    switch (element) {
      case "graph" -> graph();
      case "node" -> {
        var unused = draft.declare(attribute("id"));
      }
      case "edge" -> {
        draft.edge(draft.site(attribute("source")), draft.site(attribute("target")));
        ignoreDirections("directed", "true");
      }
      case "hyperedge", "locator" ->
          throw new Refusal("it has a " + element + ", which is not read");
      default -> {
        if ("edge".equals(open.peek())) {
          draft.ignore("the edges' data");
        }
      }
    }
    return element;
  }

  private void graph() {
    if (open.size() > 1) {
      draft.ignore("the nesting, in which a group counts as a site");
    } else if (hasGraph) {
      throw new Refusal("it has several graphs, and a file may hold only one");
    }
    hasGraph = true;
    ignoreDirections("edgedefault", "directed");
  }

  private void ignoreDirections(String attribute, String value) {
    if (value.equals(xml.getAttributeValue(null, attribute))) {
      draft.ignore("the directions");
    }
  }

  private String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    if (value == null) {
      throw new Refusal(
          "the "
              + xml.getLocalName()
              + " in line "
              + xml.getLocation().getLineNumber()
              + " has no "
              + name);
    }
    return value.strip();
  }
}
