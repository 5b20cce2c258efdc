package cavity.input;

import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.model.Description;
import cavity.model.Weights;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads a model such as {@code {"spins": ["empty", "full"], "H": [[0, 0], [0, "inf"]], "h": [0,
 * 0.5]}}. {@link Description} knows the keys.
 */
public final class ModelFile {
  private static final String KEYS = "spins, H and h";

  private ModelFile() {}

  /** The weights in a user's file. */
  public static Weights read(String name, Lattice lattice, Consumer<String> warn) {
    String text = TextFile.read(name);
    Map<String, Object> entries = entries(JsonFile.parse(text), KEYS);
    Optional<String> doubt =
        JsonFile.lists(text).flatMap(list -> Commas.doubt(list).stream()).findFirst();
    doubt.ifPresent(warn);
    return Commas.explaining(doubt, () -> Description.typed(entries, lattice, warn));
  }

  /** The weights that {@link Weights#describe} gave this JSON for. */
  public static Weights described(JsonNode description, Lattice lattice) {
    return Description.printed(entries(description, KEYS), lattice);
  }

  /** The entries of a file's one object, whose usual keys a refusal names. */
  static Map<String, Object> entries(JsonNode root, String keys) {
    if (!root.isObject()) {
      throw new Refusal("it must hold one JSON object, with keys such as " + keys);
    }
    Map<String, Object> entries = new LinkedHashMap<>();
    root.fieldNames().forEachRemaining(key -> entries.put(key, plain(root.get(key))));
    return entries;
  }

  /** Texts in nested lists. Anything else stays a node, which is refused where it matters. */
  private static Object plain(JsonNode node) {
    if (node.isArray()) {
      List<Object> parts = new ArrayList<>();
      for (JsonNode part : node) {
        parts.add(plain(part));
      }
      return parts;
    }
    return node.isTextual() || node.isIntegralNumber() ? node.asText() : node;
  }
}
