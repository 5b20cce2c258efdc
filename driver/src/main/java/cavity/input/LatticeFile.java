package cavity.input;

import cavity.lattice.Lattice;
import cavity.lattice.LatticeKeys;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads a lattice such as {@code {"dim": 1, "sites": ["A"], "bonds": [["A", "A", [1]]]}}. {@link
 * LatticeKeys} knows the keys.
 */
public final class LatticeFile {
  private LatticeFile() {}

  /** A lattice without a name takes the file's, less its folder and its endings. */
  public static Lattice read(String file, Consumer<String> warn) {
    String name = file.replaceAll("(?s).*[/\\\\]", "").replaceAll("(?i)(\\.lattice)?\\.json$", "");
    String text = JsonFile.withLists(TextFile.read(file));
    return LatticeKeys.read(
        name, ModelFile.entries(JsonFile.parse(text), "dim, sites and bonds"), warn);
  }

  /** The lattice of this dimension that a part of another file describes. */
  public static Lattice described(JsonNode description, int dim) {
    Map<String, Object> keys = new HashMap<>(ModelFile.entries(description, "sites and bonds"));
    keys.put("dim", dim);
    return LatticeKeys.read("", keys, warning -> {});
  }
}
