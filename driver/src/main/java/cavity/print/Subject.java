package cavity.print;

import cavity.model.Family;
import cavity.table.Line;
import java.util.Optional;
import java.util.stream.Stream;

/** Names the model of a row, for a heading. */
public final class Subject {
  private Subject() {}

  /** Such as "Ising on Z^2", or "kings.json on Z^2". */
  public static String of(Line line) {
    return line.has("model_file")
        ? line.text("model_file") + " on " + line.lattice()
        : of(line.text("model"), line.lattice());
  }

  public static String of(String model, String lattice) {
    Optional<Family> family =
        Stream.of(Family.values()).filter(each -> each.toString().equals(model)).findFirst();
    return family.map(Family::title).orElse(model) + " on " + lattice;
  }
}
