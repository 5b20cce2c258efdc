package cavity.quantity;

import cavity.interval.Enclosure;
import java.util.List;

/**
 * Recognises a kink of the pressure, where phases with different slopes coexist. It decides a note
 * and when to stop, and no bound.
 */
public final class Coexistence {
  private static final String NOTE =
      "Phases coexist here, or too near to tell, and the bounds span their values. A small field,"
          + " or a small μ for one spin, picks one phase.";

  /**
   * The part of the gap that a kink keeps as the step falls to a sixteenth or less. At the critical
   * point of the Ising plane the gap goes as the step's 15th root, and keeps 0.83 at most.
   */
  private static final double KEPT = 0.9;

  /** Two rounds whose widths agree so well have no field between them worth a deeper round. */
  private static final double SETTLED = 1e-9;

  private Coexistence() {}

  /** Takes the gaps between the two secants, at a coarse step and at a fine one. */
  static boolean isShownBy(Enclosure coarse, Enclosure fine) {
    return fine.toInterval().lower() > KEPT * Math.abs(coarse.toInterval().upper());
  }

  /** Whether a kink that a round saw at one width still accounts for the best width. */
  public static boolean explains(double seen, double best) {
    return best > KEPT * KEPT * seen;
  }

  /** Whether the widths of the rounds that saw a kink have stopped moving. */
  public static boolean hasSettled(List<Double> widths) {
    List<Double> sorted = widths.stream().sorted().toList();
    return sorted.size() > 1 && sorted.get(1) <= (1 + SETTLED) * sorted.get(0);
  }

  /** Whether a bound's note tells of a kink. */
  public static boolean isNoted(String note) {
    return note.contains(NOTE);
  }

  /** The bound with the note, or without. */
  public static Findings.Bound noted(Findings.Bound bound, boolean isKink) {
    return isKink ? bound.noting(NOTE) : bound.without(NOTE);
  }
}
