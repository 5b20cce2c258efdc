package cavity.print;

import cavity.table.Line;
import java.util.Map;

/** Names the model of a row, for a heading. */
public final class Subject {
  private static final Map<String, String> PROPER =
      Map.of("ising", "Ising", "potts", "Potts", "widom-rowlinson", "Widom-Rowlinson");

  private Subject() {}

  /** Such as "Ising on Z^2", or "kings.json on Z^2". */
  public static String of(Line line) {
    return line.has("model_file")
        ? line.text("model_file") + " on " + line.lattice()
        : of(line.text("model"), line.lattice());
  }

  public static String of(String model, String lattice) {
    return PROPER.getOrDefault(model, model) + " on " + lattice;
  }
}
