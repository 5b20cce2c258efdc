package cavity.transfer.helix;

import cavity.interval.Real;
import cavity.model.SiteWeights;
import java.util.Arrays;

/**
 * The chain of any two spins. A state is the last c spins, where c is the largest offset. Each site
 * keeps one bit of the index, and hands it to its neighbour c sites on, so a step works in place.
 *
 * <p>A site's weight is shared among its 2d bonds, and the greatest bond is scaled to 1. If
 * swapping the two spins changes no weight, a state and its complement are merged, and the one
 * whose top bit is 0 stands for both.
 */
final class SpinChain implements Chain {
  private final int steps;
  private final int states;
  private final Real logScale;
  private final SpinStep kernel;
  private final TileOrder tiling;

  SpinChain(SiteWeights spins, Offsets offsets, boolean merged, boolean vectors) {
    int dim = offsets.dim();
    steps = offsets.largest();
    states = Math.toIntExact(1L << (merged ? steps - 1 : steps));
    Real[] shares = new Real[2];
    for (int a = 0; a < 2; a++) {
      shares[a] = spins.single().get(a).enclose(DIGITS).root(2 * dim);
    }
    Real[][] bond = new Real[2][2];
    Real greatest = Real.of(0, DIGITS);
    for (int a = 0; a < 2; a++) {
      for (int b = 0; b < 2; b++) {
        bond[a][b] = spins.bond(0).at(a, b).enclose(DIGITS).times(shares[a]).times(shares[b]);
        greatest = greatest.max(bond[a][b]);
      }
    }
    Real scale = greatest.top().pow(dim);
    logScale = scale.log();
    float[] weights = new float[4 * dim];
    for (int ones = 0; ones < dim; ones++) {
      for (int fresh = 0; fresh < 2; fresh++) {
        Real others = bond[1][fresh].pow(ones).times(bond[0][fresh].pow(dim - 1 - ones));
        for (int old = 0; old < 2; old++) {
          weights[SpinStep.place(ones, old) + (old ^ fresh)] =
              Chain.weight(others.times(bond[old][fresh]).over(scale));
        }
      }
    }
    int[] neighbours = new int[steps];
    Arrays.setAll(
        neighbours, step -> offsets.lesser(step).map(c -> 1 << ((step + c) % steps)).sum());
    kernel = SpinStep.of(states, weights, neighbours, vectors);
    tiling = new TileOrder(states, steps, kernel::flip);
  }

  /** Whether swapping the two spins changes no weight. */
  static boolean isSymmetric(SiteWeights spins) {
    return spins.single().get(0).equals(spins.single().get(1))
        && spins.bond(0).at(0, 0).equals(spins.bond(0).at(1, 1));
  }

  @Override
  public int states() {
    return states;
  }

  @Override
  public int steps() {
    return steps;
  }

  /** The weight, its product with an entry, and the sum of two products. */
  @Override
  public int roundings() {
    return 3;
  }

  @Override
  public Real logScale() {
    return logScale;
  }

  @Override
  public void turn(float[] from, float[] to) {
    tiling.turn(kernel, from, to);
  }
}
