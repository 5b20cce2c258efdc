package cavity.input.graph;

import cavity.limit.Refusal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * GML: keys with values, of which some are lists in square brackets. JGraphT's importer drops an
 * edge without a word if an end is missing or is no int, and holds a tree of the whole file.
 *
 * <p>Sites are named by their labels if all have one of their own, and otherwise by their ids.
 */
final class Gml {
  private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|amp|quot|lt|gt);");

  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">");

  private static final Set<String> KEPT = Set.of("id", "label", "source", "target");

  private final GraphText text;
  private final GraphDraft draft;
  private final Map<Integer, String> labels = new HashMap<>();
  private int ahead = ' ';

  private Gml(GraphText text, GraphDraft draft) {
    this.text = text;
    this.draft = draft;
  }

  static void read(GraphText text, GraphDraft draft) {
    new Gml(text, draft).read();
  }

  private void read() {
    int graphs = 0;
    for (String key = word(); key != null; key = word()) {
      String value = next();
      if (!key.equalsIgnoreCase("graph") || !value.equals("[")) {
        skip(value);
      } else if (++graphs > 1) {
        throw new Refusal("it has several graphs, and a file may hold only one");
      } else {
        graph();
      }
    }
    if (graphs == 0) {
      throw new Refusal("it is not valid GML: a key before the graph has no value");
    }
    draft.requireDeclared();
    if (Set.copyOf(labels.values()).size() == draft.names().size()) {
      labels.forEach(draft.names()::set);
    }
  }

  private void graph() {
    for (String key = key(); !key.equals("]"); key = key()) {
      String value = next();
      if (key.equals("node") && value.equals("[")) {
        node(fields(key));
      } else if (key.equals("edge") && value.equals("[")) {
        Map<String, String> edge = fields(key);
        draft.edge(draft.site(field(edge, "source")), draft.site(field(edge, "target")));
      } else if (key.equals("directed") && !value.equals("0")) {
        draft.ignore("the directions");
      } else {
        skip(value);
      }
    }
  }

  private void node(Map<String, String> node) {
    int site = draft.declare(field(node, "id"));
    String label = node.getOrDefault("label", "");
    if (!label.isBlank() && label.indexOf(GraphText.INVALID) < 0) {
      labels.put(site, label);
    }
  }

  private Map<String, String> fields(String owner) {
    Map<String, String> fields = new HashMap<>();
    for (String key = key(); !key.equals("]"); key = key()) {
      String value = next();
      skip(value);
      if (!KEPT.contains(key) || value.equals("[")) {
        if (owner.equals("edge")) {
          draft.ignore("the edges' data");
        }
      } else if (fields.put(key, unquoted(value)) != null) {
        throw text.refusal("gives the " + key + " of one " + owner + " twice");
      }
    }
    return fields;
  }

  private String field(Map<String, String> fields, String key) {
    String value = fields.get(key);
    if (value == null) {
      throw text.refusal("ends a node or an edge that has no " + key);
    }
    return value;
  }

  private static String unquoted(String value) {
    return value.startsWith("\"")
        ? ENTITY.matcher(value.substring(1)).replaceAll(found -> character(found.group(1)))
        : value;
  }

  private static String character(String entity) {
    return Matcher.quoteReplacement(
        ENTITIES.containsKey(entity)
            ? ENTITIES.get(entity)
            : Character.toString(Integer.parseInt(entity.substring(1))));
  }

  /** Reads to the end of the list that this value opens, if it opens one. */
  private void skip(String value) {
    if (value.equals("]")) {
      throw text.refusal("has a key with no value");
    }
    for (int depth = value.equals("[") ? 1 : 0; depth > 0; ) {
      String next = next();
      depth += next.equals("[") ? 1 : next.equals("]") ? -1 : 0;
    }
  }

  /** A key in small letters, or the end of the list. */
  private String key() {
    String key = next();
    if (!key.equals("]") && !Character.isLetter(key.charAt(0)) && key.charAt(0) != '_') {
      throw text.refusal("has " + Refusal.quote(key) + " where GML has a key");
    }
    return key.toLowerCase(Locale.ROOT);
  }

  private String next() {
    String word = word();
    if (word == null) {
      throw new Refusal("it ends in the middle of its GML, so it is damaged or cut short");
    }
    return word;
  }

  /** A bracket, a bare word, or a string with only its opening quote; or null at the end. */
  private @Nullable String word() {
    for (boolean isComment = false; ahead >= 0; ahead = text.read()) {
      isComment = ahead == '#' || (isComment && ahead != '\n');
      if (!isComment && ahead > ' ') {
        break;
      }
    }
    if (ahead < 0) {
      return null;
    }
    int first = ahead;
    StringBuilder word = new StringBuilder().append((char) first);
    for (ahead = text.read(); ahead >= 0 && continues(first); ahead = text.read()) {
      text.append(word, ahead);
    }
    ahead = first == '"' && ahead == '"' ? ' ' : ahead;
    return word.toString();
  }

  private boolean continues(int first) {
    return first == '"'
        ? ahead != '"'
        : first != '[' && first != ']' && ahead > ' ' && "[]\"".indexOf(ahead) < 0;
  }
}
