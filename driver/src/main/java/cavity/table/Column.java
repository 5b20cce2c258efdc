package cavity.table;

import java.util.Arrays;
import java.util.List;

/** A column. Every column may hold nulls. */
public record Column(String name, Type type) {
  /** The plain types. */
  public enum Type {
    TEXT,
    INTEGER,
    DOUBLE
  }

  /** Reads a list such as "model:TEXT dim:INTEGER". */
  public static List<Column> list(String declaration) {
    return Arrays.stream(declaration.strip().split("\\s+", -1))
        .map(each -> each.split(":", -1))
        .map(parts -> new Column(parts[0], Type.valueOf(parts[1])))
        .toList();
  }
}
