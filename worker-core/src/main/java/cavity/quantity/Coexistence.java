package cavity.quantity;

import cavity.interval.Enclosure;
import java.util.stream.Stream;

/**
 * What secants show of a kink in the pressure, where phases with different slopes coexist. It
 * decides a note and when to stop, and no bound. The note is all that a stored round keeps of it.
 */
public enum Coexistence {
  NONE(""),

  /** A deeper round may yet tell the model from a kink beside it. */
  NEAR("Phases coexist here, or too near to tell, and the bounds span their values."),

  /** The kink is nearer than any field that is worth a deeper round. */
  HERE("Phases coexist here, as far as any step can tell, and the bounds span their values.");

  private static final String CURE = " A small field, or a small μ for one spin, picks one phase.";

  /**
   * The part of the gap that a kink keeps as the step falls to a sixteenth or less. At the critical
   * point of the Ising plane the gap goes as the step's 15th root, and keeps 0.83 at most.
   */
  private static final double KEPT = 0.9;

  /** The distance of a kink that counts as none, as a part of the greatest step. */
  private static final double NO_DISTANCE = 1e-12;

  private final String note;

  Coexistence(String finding) {
    note = finding.isEmpty() ? "" : finding + CURE;
  }

  /**
   * From the gaps between the two secants, at a coarse step and at a fine one. A kink at the
   * distance d takes the part d/step off the gap, so what the fine gap has lost tells how near it
   * is.
   *
   * @param step the fine one, as a part of the greatest
   */
  static Coexistence shownBy(Enclosure coarse, Enclosure fine, double step) {
    double kept = fine.toInterval().lower() / coarse.toInterval().upper();
    if (coarse.toInterval().lower() > 0 && kept > KEPT) {
      return (1 - kept) * step <= NO_DISTANCE ? HERE : NEAR;
    }
    return NONE;
  }

  /** What a note says. */
  public static Coexistence in(String note) {
    return Stream.of(NEAR, HERE).filter(each -> note.contains(each.note)).findFirst().orElse(NONE);
  }

  /** What a round saw, unless the best interval has since become much narrower than its own. */
  public static Coexistence left(Findings.Bound seen, Findings.Bound best) {
    Coexistence shown = in(seen.note());
    return shown != NONE && best.width() > KEPT * KEPT * seen.width() ? shown : NONE;
  }

  /** The one that says more. */
  public Coexistence or(Coexistence other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** The bound with this note, in place of any other on coexistence. */
  public Findings.Bound noted(Findings.Bound bound) {
    return bound.without(NEAR.note).without(HERE.note).noting(note);
  }
}
