package cavity.transfer.helix;

import cavity.model.Model;
import java.io.Serializable;

/**
 * One model's helix, as far as planning needs it. Nothing here depends on the machine.
 *
 * <p>A long search is cut into <i>legs</i>, each of which hands a {@link Sketch} of its vector to
 * the next. A broken run then loses one leg at most.
 *
 * @param largest the largest offset
 * @param states about how many its chain has
 * @param turns the most that a leg takes
 */
record Helix(Model model, Form form, int largest, double states, int legs, int turns)
    implements Serializable {
  /** Indices are ints, and a sketch must fit in the result of a task. */
  static final double MOST_STATES = 0x1p29;

  /** A shorter leg would spend too much of its time on setting up. */
  private static final double LEG_SECONDS = 45;

  private static final int LEAST_LEG_TURNS = 7;

  /** The turns that a leg needs to get back the precision that a sketch has lost. */
  private static final int RECOVERY = 1;

  /** A small chain may go on for so many steps of one state, or so many turns, until it settles. */
  private static final double FREE_WORK = 2e7;

  private static final int MOST_TURNS = 300;

  private static final double OVERHEAD_SECONDS = 2e-3;

  /**
   * The error of the search falls with each turn as that of the helix does with its girth. So the
   * turns keep ahead of the girth, and leave about a hundredth of the gap.
   */
  static Helix of(Model model, int largest) {
    Form form = Form.of(model);
    double states = form.states(model.lattice().maxDegree() / 2, largest);
    int needed = (int) (11 + 1.5 * Offsets.girth(model.dim(), largest));
    int turns = Math.max(needed, (int) Math.min(MOST_TURNS, FREE_WORK / (states * largest)));
    Helix whole = new Helix(model, form, largest, states, 1, turns);
    double legs =
        Math.min(turns * whole.turnSeconds() / LEG_SECONDS, turns / (double) LEAST_LEG_TURNS);
    return whole.inLegs((int) Math.round(legs));
  }

  /** The same search, cut into so many legs. */
  Helix inLegs(int count) {
    return count <= 1
        ? this
        : new Helix(model, form, largest, states, count, (turns + count - 1) / count + RECOVERY);
  }

  /** The kinds of site in the chain. Two make a turn twice as long, and have a table each. */
  private int kinds() {
    return model.lattice().sites().size();
  }

  double setUpSeconds() {
    return OVERHEAD_SECONDS + 1e-9 * form.setUp * states * kinds();
  }

  double turnSeconds() {
    return 1e-9 * form.step(model.lattice().maxDegree() / 2) * states * largest * kinds();
  }

  double legSeconds() {
    return setUpSeconds() + turns * turnSeconds();
  }

  /** The size of what one leg hands to the next. */
  double sketchBytes() {
    return legs > 1 ? states : 0;
  }

  double bytes() {
    return states > MOST_STATES
        ? Double.POSITIVE_INFINITY
        : 1e6
            + form.bytesPerState * states * (form == Form.EXCLUSION ? kinds() : 1)
            + 2 * sketchBytes();
  }
}
