package cavity.transfer.helix;

import java.util.Arrays;

/**
 * The search: turn after turn of the power method, each of which {@link GrowthBound} checks.
 *
 * <p>The chain is bipartite, so its slowest mode favours one sublattice. That mode changes sign
 * with each turn, and in an ordered phase never dies. Adding the old vector to the new one, on
 * every third turn, removes it.
 */
final class Iteration {
  /** A bound that moves by less than this a site has settled, as far as floats can show. */
  private static final double SETTLED = 5e-8;

  /** The size of the alternating mode's eigenvalue, against the greatest, that is removed fully. */
  private static final float ALTERNATING = 0.9f;

  private static final int CYCLE = 3;

  private final Chain chain;
  private final float[] vector;
  private final float[] image;
  private GrowthBound best = new GrowthBound(Double.POSITIVE_INFINITY, 1);
  private GrowthBound last = best;
  private int turns;

  /** For how many turns in a row the bound has stood still, and the greatest entry kept pace. */
  private int calmTurns;

  /** Starts from a sketch, or from ones if it is empty. */
  Iteration(Chain chain, byte[] sketch) {
    this.chain = chain;
    vector = chain.vector();
    image = chain.vector();
    if (sketch.length == 0) {
      Arrays.fill(vector, 1);
    } else {
      Sketch.expand(sketch, vector);
    }
  }

  void turn() {
    GrowthBound growth = GrowthBound.of(chain, vector, image);
    boolean calm = isNear(growth.ratio(), last.ratio()) && isNear(growth.ratio(), growth.top());
    calmTurns = calm ? calmTurns + 1 : 0;
    best = best.min(growth);
    last = growth;
    float old = ++turns % CYCLE == 0 ? ALTERNATING / (1 + ALTERNATING) : 0;
    float fresh = (1 - old) / growth.top();
    Stripes.share(chain.states(), (i, start, end) -> mix(old, fresh, start, end));
  }

  /** Leaves no entry much above 1, so that the next turn cannot overflow. */
  private void mix(float old, float fresh, int start, int end) {
    for (int i = start; i < end; i++) {
      vector[i] = Math.max(Chain.FLOOR, old * vector[i] + fresh * image[i]);
    }
  }

  private boolean isNear(double one, double other) {
    return Math.abs(other / one - 1) < SETTLED * chain.steps();
  }

  /** Whether more turns would gain nothing. */
  boolean isSettled() {
    return calmTurns >= 2;
  }

  /** The least growth so far. */
  GrowthBound best() {
    return best;
  }

  /** The present vector, in short. */
  byte[] sketch() {
    return Sketch.of(vector);
  }
}
