package cavity.transfer.network;

import cavity.interval.Real;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Modulus;
import cavity.transfer.matrix.Sparse;
import java.math.BigInteger;
import java.util.function.UnaryOperator;

/**
 * Encloses m_j = xᵀ·E_kʲ·x for the vector x that a trial state gives. The state's A and the tensor
 * are each taken over the power of two just above their entries.
 */
record ChannelMoments(Real m0, Real m1, Real m2) {
  /** From exact integers, found modulo enough primes. */
  static ChannelMoments exact(Network network, State state, int k, int digits) {
    Pattern pattern = network.pattern();
    int chi = state.chi();
    int across = bits(pattern.horizontal().states());
    int along = bits(pattern.vertical().states());
    // Each factor adds its own bits, and each index that is summed over those of its range.
    int vector = 2 * state.corner().bits() + k * state.left().bits() + (k + 1) * bits(chi);
    int scale = 2 * state.top().bits() + k * network.values().bits();
    int image = vector + scale + 2 * bits(chi) + k * across + (k + 1) * along;
    BigInteger[] m =
        Modulus.solve(
            3, 2 * image + 2 * bits(chi) + k * across, p -> residues(network, state, k, p));
    Real unit = Real.of(2, digits).pow(scale);
    return new ChannelMoments(
        Real.of(m[0], digits),
        Real.of(m[1], digits).over(unit),
        Real.of(m[2], digits).over(unit.pow(2)));
  }

  private static int bits(int range) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(range - 1);
  }

  private static long[] residues(Network network, State state, int k, Modulus p) {
    int chi = state.chi();
    Sparse down = network.pattern().down(network.values().modulo(p));
    if (down.longestRow() > Modulus.TERMS) {
      throw new IllegalArgumentException("the tensor has too many entries for exact sums");
    }
    Channel column = new Channel(state.top().modulo(p).inColumns(chi), down, p::reduce);
    Dense x =
        column.vector(
            state.corner().modulo(p).inRows(chi), state.left().modulo(p).inColumns(chi), k);
    Dense y = column.apply(x, k);
    return new long[] {p.dot(x, x), p.dot(x, y), p.dot(y, y)};
  }

  /** From doubles, to about 12 digits. Any x serves, so only its image has an error. */
  static ChannelMoments rounded(Network network, State state, int k, int digits) {
    int chi = state.chi();
    Dense top = state.top().scaled(false).inColumns(chi);
    Dense values = network.values().scaled(false);
    Channel column = new Channel(top, network.pattern().down(values), UnaryOperator.identity());
    Dense corner = state.corner().scaled(false).inRows(chi);
    Dense x = column.vector(corner, state.left().scaled(false).inColumns(chi), k).normalised();
    Dense y = column.applyInSlices(x, k);
    Dense magnitude =
        new Channel(top.abs(), network.pattern().down(values.abs()), UnaryOperator.identity())
            .applyInSlices(x.abs(), k);
    int terms = column.down().longestRow();
    Real error =
        new Rounding(
                chi + top.rows() + 4 + k * (terms + 2L),
                Rounding.log2(chi * top.rows()) + k * Rounding.log2(terms))
            .error(magnitude, digits);
    return new ChannelMoments(
        Rounding.dot(x, x, digits),
        Rounding.dot(x, y, digits).plus(error.times(Rounding.length(x, digits))),
        Rounding.length(y, digits).plus(error).pow(2));
  }
}
