package cavity.transfer.search;

import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.Channel;
import cavity.transfer.network.Dominance;
import cavity.transfer.network.State;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The search for a {@link Dominance}: the leading eigenvector X of E₀, by power iteration. X is
 * about C·Cᵀ, whose eigenvalues span many digits. So the search works in a basis that is scaled by
 * powers of two, in which X is near the identity.
 */
public final class FixedPoint {
  private static final int BITS = 52;
  private static final int ROUND = 32;
  private static final int ROUNDS = 100;

  /** Keeps X positive definite where the state has parts that carry no weight. */
  private static final double SOURCE = 1e-15;

  private final State state;
  private final int chi;
  private final int[] scales;
  private final Dense top;
  private final Dense transposes;

  private FixedPoint(State state) {
    this.state = state;
    chi = state.chi();
    Dense corner = state.corner().scaled(false).inRows(chi);
    int bits = state.corner().bits();
    scales =
        IntStream.range(0, chi)
            .map(i -> Math.max(0, bits + Math.getExponent(corner.select(i).norm())))
            .toArray();
    top = state.top().scaled(false).inColumns(chi);
    for (int at = 0; at < top.size(); at++) {
      top.entries()[at] = Math.scalb(top.entries()[at], scales[at % chi] - scales[at / chi % chi]);
    }
    transposes = top.swapped(top.rows() / chi, chi, chi, 1);
  }

  /** One that holds, and is within about this share of the best; or none. */
  public static Optional<Dominance> find(State state, double tolerance) {
    return state.chi() > Dominance.CHI ? Optional.empty() : new FixedPoint(state).find(tolerance);
  }

  private Optional<Dominance> find(double tolerance) {
    Dense identity = Dense.zeros(chi, chi, false);
    IntStream.range(0, chi).forEach(i -> identity.entries()[i * chi + i] = 1);
    Dense x = identity;
    double bound = bound(x);
    for (int round = 0; round < ROUNDS; round++) {
      Dense next = x;
      for (int i = 0; i < ROUND; i++) {
        // Some of the old X stays, or a state of period two would swing for ever.
        Dense image = image(next);
        next = next.times(image.largest() / next.largest() / 4).plus(image).normalised();
        next = next.plus(next.transposed()).plus(identity.times(SOURCE)).normalised();
      }
      double gain = 1 - bound(next) / bound;
      if (gain > 0) {
        x = next;
        bound = bound(x);
      }
      if (!(gain > tolerance / 16)) {
        break;
      }
    }
    for (double margin = 1e-13; margin < 1 && Double.isFinite(bound); margin *= 30) {
      Dominance found = rounded(x, bound * (1 + margin));
      if (found.norm(state, 20).isPresent()) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  private Dense image(Dense x) {
    return Channel.sideBySide(top.times(x)).times(transposes);
  }

  /** About the least c for this X, by bisection. */
  private double bound(Dense x) {
    Dense negated = image(x).times(-1);
    double low = 0;
    double high = 1;
    while (Double.isFinite(high) && !seemsPositive(x.times(high).plus(negated))) {
      high *= 4;
    }
    for (int i = 0; i < BITS; i++) {
      double middle = (low + high) / 2;
      boolean serves = seemsPositive(x.times(middle).plus(negated));
      low = serves ? low : middle;
      high = serves ? middle : high;
    }
    return high;
  }

  private boolean seemsPositive(Dense matrix) {
    double[] m = matrix.entries();
    for (int k = 0; k < chi; k++) {
      if (!(m[k * chi + k] > 0)) {
        return false;
      }
      for (int i = k + 1; i < chi; i++) {
        double factor = m[k * chi + i] / m[k * chi + k];
        for (int j = i; j < chi; j++) {
          m[i * chi + j] -= factor * m[k * chi + j];
        }
      }
    }
    return true;
  }

  private Dominance rounded(Dense x, double bound) {
    Integers whole = Integers.rounding(x, BITS);
    BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(2 * state.top().bits()));
    return new Dominance(
        new Integers(
            IntStream.range(0, chi * chi)
                .mapToObj(at -> whole.get(at).shiftLeft(scales[at / chi] + scales[at % chi]))
                .toList()),
        new BigDecimal(bound).multiply(unit).toBigInteger().add(BigInteger.ONE));
  }
}
