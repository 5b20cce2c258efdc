package cavity.transfer.cylinder;

import cavity.model.Weights;
import cavity.sweep.GraphSweep;
import cavity.transfer.cylinder.check.Tube;

/**
 * What planning needs to know of a tube's matrix.
 *
 * @param states its rows
 * @param mostStates those between two of its steps
 * @param seconds of one product with a vector
 */
record TubeSize(double states, double mostStates, int steps, double seconds) {
  /** That of a matrix which is too large even to describe. */
  private static final TubeSize ENDLESS =
      new TubeSize(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);

  static TubeSize of(Tube tube, Weights weights) {
    return tube.sweep(weights).map(chain -> of(chain.sweep())).orElse(ENDLESS);
  }

  static TubeSize of(GraphSweep sweep) {
    return new TubeSize(sweep.statesAtStart(), sweep.states(), sweep.stepCount(), sweep.seconds());
  }

  /** A guess for a tube with so many times the sites. */
  TubeSize toPower(double times) {
    double growth = StrictMath.pow(mostStates, times - 1);
    return new TubeSize(
        growth * states, growth * mostStates, (int) (times * steps), times * growth * seconds);
  }
}
