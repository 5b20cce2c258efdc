package cavity.transfer.helix;

import cavity.interval.Real;
import cavity.model.Model;
import cavity.plan.Simd;
import cavity.plan.Task;
import cavity.plan.Workplace;
import java.io.Serializable;

/**
 * One leg of one helix, before it is run.
 *
 * @param leg how many legs have gone before
 * @param sketch where it starts
 */
@SuppressWarnings("ArrayRecordComponent") // Plain data that is never compared.
record Stretch(Helix helix, int leg, byte[] sketch) implements Serializable {
  /** A chain with no more states is one tile, which one thread takes. */
  private static final double TILE = 1 << 17;

  /** A plan with no more seconds is done before the vector code would be compiled. */
  private static final double WARM_UP = 0.08;

  /** Enough to place the pressure of a model whose energies are 1e12. */
  private static final int SCALE_DIGITS = Chain.DIGITS + 15;

  static Stretch first(Helix helix) {
    return new Stretch(helix, 0, new byte[0]);
  }

  /** As one of so many tasks of a plan. */
  Task<Leg> task(int tasks) {
    double seconds = helix.legSeconds();
    return new Task<>(
        seconds,
        helix.bytes(),
        helix.states() > TILE ? 1 : 0,
        place -> run(tasks * seconds > WARM_UP, place));
  }

  private Leg run(boolean isLong, Workplace place) {
    Model model = helix.model();
    Offsets offsets = Wrapping.best(model.lattice(), helix.largest());
    Chain chain = helix.form().chain(model.normalised(), offsets, Simd.AVAILABLE && isLong);
    Iteration iteration = new Iteration(chain, sketch);
    place.advance(helix.setUpSeconds());
    for (int turn = 0; turn < helix.turns() && !iteration.isSettled(); turn++) {
      iteration.turn();
      place.advance(helix.turnSeconds());
    }
    Real pressure = iteration.best().pressure(chain).plus(model.logScale().enclose(SCALE_DIGITS));
    boolean goesOn = leg + 1 < helix.legs() && !iteration.isSettled();
    return new Leg(pressure.upper(), goesOn ? iteration.sketch() : new byte[0]);
  }
}
