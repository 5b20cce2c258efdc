package cavity.transfer.network;

import cavity.interval.Real;
import cavity.plan.Task;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Modulus;
import cavity.transfer.matrix.Sparse;
import cavity.transfer.spectrum.VectorMoments;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.LongStream;

/**
 * The moments xᵀ·E_kʲ·x of the vector x that a trial state gives, from exact integers. Each prime
 * is a task. The state's A and the tensor are each taken over the power of two just above their
 * entries.
 */
record ExactMoments(Network network, State state, int k, int digits)
    implements Measurement<VectorMoments> {
  @Override
  public String kind() {
    return "channels";
  }

  @Override
  public List<Task<double[]>> tasks() {
    Cost cost = Cost.of(network.pattern());
    Cost.require("the trial state", cost.channel(state.chi(), k));
    Price price = Prices.residues(cost, state.chi(), k);
    return moduli().stream().map(p -> price.task(place -> residues(p))).toList();
  }

  /** Each factor adds its own bits, and each index that is summed over those of its range. */
  private List<Modulus> moduli() {
    int chi = bits(state.chi());
    int across = bits(network.pattern().horizontal().states());
    int along = bits(network.pattern().vertical().states());
    int vector = 2 * state.corner().bits() + k * state.left().bits() + (k + 1) * chi;
    int image = vector + scale() + 2 * chi + k * across + (k + 1) * along;
    return Modulus.covering(2 * image + 2 * chi + k * across);
  }

  /** The bits of the integers that make up the channel. */
  private int scale() {
    return 2 * state.top().bits() + k * network.values().bits();
  }

  static int bits(int range) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(range - 1);
  }

  private double[] residues(Modulus p) {
    int chi = state.chi();
    Sparse down = network.pattern().down(network.values().modulo(p));
    if (network.pattern().termsDown() > Modulus.TERMS) {
      throw new IllegalArgumentException("the tensor has too many entries for exact sums");
    }
    Channel channel = new Channel(state.top().modulo(p).inColumns(chi), down, p::reduce);
    Dense x =
        channel.vector(
            state.corner().modulo(p).inRows(chi), state.left().modulo(p).inColumns(chi), k);
    return products(p, x, channel.apply(x, k));
  }

  /** The residues of the three moments, from those of a vector and of its image. */
  static double[] products(Modulus p, Dense x, Dense y) {
    return LongStream.of(p.dot(x, x), p.dot(x, y), p.dot(y, y))
        .mapToDouble(sum -> (double) (sum % p.prime()))
        .toArray();
  }

  @Override
  public Map<Measurement<VectorMoments>, VectorMoments> read(List<double[]> values) {
    return Map.of(this, solve(moduli(), values, scale(), digits));
  }

  /**
   * The moments of a matrix of integers over 2^scale, from the {@link #products} for each prime.
   */
  static VectorMoments solve(List<Modulus> moduli, List<double[]> values, int scale, int digits) {
    IntFunction<Real> moment =
        j ->
            Real.of(
                Modulus.solve(
                    moduli, values.stream().mapToLong(residues -> (long) residues[j]).toArray()),
                digits);
    Real unit = Real.of(2, digits).pow(scale);
    return new VectorMoments(
        moment.apply(0), moment.apply(1).over(unit), moment.apply(2).over(unit.pow(2)));
  }
}
