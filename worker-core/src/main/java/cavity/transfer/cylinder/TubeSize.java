package cavity.transfer.cylinder;

import cavity.sweep.GraphSweep;

/**
 * What planning needs to know of a tube's matrix.
 *
 * @param states its rows
 * @param mostStates those between two of its steps
 * @param seconds of one product with a vector
 */
record TubeSize(double states, double mostStates, int steps, double seconds) {
  /** That of a matrix which is too large even to describe. */
  static final TubeSize ENDLESS =
      new TubeSize(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);

  static TubeSize of(GraphSweep sweep) {
    return new TubeSize(sweep.statesAtStart(), sweep.states(), sweep.stepCount(), sweep.seconds());
  }
}
