package cavity.transfer.layers.check;

import static cavity.transfer.layers.check.Rounded.number;

import cavity.interval.Real;
import cavity.plan.Cancellation;
import cavity.transfer.matrix.Dense;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * Monomer-dimer. A state of T is the set of vertical dimers between two layers.
 *
 * @param monomer the weight of a bare site, which T has as a factor for each site
 * @param root √λ, where λ is the weight of a dimer against two monomers
 */
record DimerMixing(Real monomer, Real root) implements Mixing {
  /** Up to this √λ, nothing below overflows. */
  private static final long MAX_ROOT = 4_000_000;

  /**
   * Keeps the vector positive, and so large that underflow is lost in the margin. Only √λ < 1 lets
   * a term underflow, and then T has less than 8^area terms in a row, and a norm of at least 1. So
   * underflow moves the greatest ratio by a share below 10⁻¹⁹⁰.
   */
  private static final double FLOOR = 1e-100;

  /** From the site's tensor with no dimer, and with one. */
  static Optional<Mixing> of(BigInteger bare, BigInteger covered) {
    return bare.signum() == 0 || covered.compareTo(bare.multiply(BigInteger.valueOf(MAX_ROOT))) > 0
        ? Optional.empty()
        : Optional.of(new DimerMixing(number(bare), number(covered).over(number(bare))));
  }

  /**
   * Below its root, the tree of paths has at most 5 children at a node. Two of its levels then
   * contract the log of a marginal by κ = 1 − 2/(√(1 + 5λ) + 1), and the rate is √κ.
   */
  @Override
  public Real rate() {
    Real one = number(1);
    Real sum = one.plus(root.pow(2).times(5)).sqrt().plus(one);
    return one.minus(number(2).over(sum)).top().sqrt().top().min(one);
  }

  @Override
  public int maxArea() {
    return 24;
  }

  /**
   * T grows with λ, which is rounded up. All terms are positive. For each site a term passes
   * through two sums over dimers and the last step, and through one more rounding: the site's √λ,
   * or half of its dimer's two products. The ratio adds one in all, and the margin counts 20 a
   * site.
   */
  @Override
  public Real smallTorus(int rows, int columns) {
    int area = rows * columns;
    double[] vector = new double[1 << area];
    double[] image = new double[1 << area];
    Arrays.fill(vector, 1);
    double best = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      System.arraycopy(vector, 0, image, 0, vector.length);
      apply(image, rows, columns, root.toInterval().upper());
      double ratio = 0;
      double before = 0;
      double after = 0;
      for (int state = 0; state < vector.length; state++) {
        ratio = Math.max(ratio, image[state] / vector[state]);
        before += vector[state];
        after += image[state];
      }
      best = Math.min(best, ratio);
      if (ratio * before < SETTLED * after) {
        break;
      }
      for (int state = 0; state < vector.length; state++) {
        double next = (1 - INERTIA) * image[state] / after + INERTIA * vector[state] / before;
        vector[state] = Math.max(FLOOR, next);
      }
    }
    Real margin = number(1 + 20 * area * 0x1p-53);
    return number(best).times(margin).log().over(area).plus(monomer.log());
  }

  /**
   * An upper bound on ‖Tᵏb‖² on a square torus, for the wall b that has no dimer, unless doubles
   * overflow. It is rounded as {@link #smallTorus} is, and is at least 1 before the monomers'
   * factor.
   */
  Optional<Real> wall(int side, int k) {
    int area = side * side;
    Dense state = Dense.zeros(1, 1 << area, false);
    state.entries()[0] = 1;
    for (int row = 0; row < k; row++) {
      apply(state.entries(), side, side, root.toInterval().upper());
    }
    double square = state.dot(state);
    Real margin = number(1 + 2 * k * 20 * area * 0x1p-53);
    return Double.isFinite(square)
        ? Optional.of(number(square).times(margin).times(monomer.pow(2 * k * area)).top())
        : Optional.empty();
  }

  /** Applies T in place. Until the last step, a bit says that its site is covered. */
  static void apply(double[] vector, int rows, int columns, double root) {
    int area = rows * columns;
    for (int site = 0; site < area; site++) {
      int bit = 1 << site;
      for (int state = bit; state < vector.length; state = (state + 1) | bit) {
        vector[state] *= root;
      }
    }
    for (int site = 0; site < area; site++) {
      Cancellation.poll();
      int right = site - site % columns + (site + 1) % columns;
      for (int neighbour : new int[] {right, (site + columns) % area}) {
        int dimer = 1 << site | 1 << neighbour;
        for (int state = dimer; state < vector.length; state = (state + 1) | dimer) {
          vector[state] += root * root * vector[state ^ dimer];
        }
      }
    }
    for (int site = 0; site < area; site++) {
      int bit = 1 << site;
      for (int state = bit; state < vector.length; state = (state + 1) | bit) {
        double free = vector[state ^ bit];
        vector[state ^ bit] = free + vector[state];
        vector[state] = root * free;
      }
    }
  }
}
