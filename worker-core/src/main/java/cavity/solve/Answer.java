package cavity.solve;

import cavity.lattice.Bulk;
import cavity.quantity.Findings;

/**
 * What one round proved of one model.
 *
 * @param point the model's place in the sweep
 * @param seconds the wall time of the whole round
 */
public record Answer(
    int point, String method, int depth, Bulk pattern, Findings findings, double seconds) {
  public double width() {
    return findings.widest().width();
  }

  Answer with(Findings other) {
    return new Answer(point, method, depth, pattern, other, seconds);
  }
}
