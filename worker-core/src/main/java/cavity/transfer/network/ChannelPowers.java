package cavity.transfer.network;

import cavity.interval.Real;
import cavity.plan.Crew;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The mixed moment φᵀ·T_nᵏ·ψ of two trial states on many rings, as whole traces of the channel E_k
 * that has one of them at each end. Each state counts as its integers over 2^bits.
 *
 * @param upper the matrices A of one state, and {@code lower} those of the other
 */
record ChannelPowers(Network network, Integers upper, Integers lower, int k, int squarings)
    implements WholeTraces {
  private int chi(Integers edge) {
    return (int) Math.sqrt((double) edge.size() / network.pattern().vertical().states());
  }

  @Override
  public double rowWork() {
    return Cost.of(network.pattern()).channel(Math.max(chi(upper), chi(lower)), k);
  }

  private int length() {
    Cost.require("a trial state", rowWork());
    return chi(upper)
        * chi(lower)
        * (int) StrictMath.pow(network.pattern().horizontal().states(), k);
  }

  private UnaryOperator<Dense> channel(UnaryOperator<Dense> entries) {
    Dense top = entries.apply(upper.scaled(false)).inColumns(chi(upper));
    Dense bottom = entries.apply(lower.scaled(false)).inColumns(chi(lower));
    Channel channel =
        new Channel(top, network.pattern().down(entries.apply(network.values().scaled(false))));
    return x -> channel.apply(x, k, bottom);
  }

  /**
   * The rows of the channel that have a product in them. Those of faces are mostly zero, since
   * their spins disagree. No integer of a state underflows, and the tensor counts as ones.
   */
  private int[] liveRows() {
    Dense ones = ones(network.pattern().size());
    Dense top = upper.scaled(false).abs().inColumns(chi(upper));
    Dense bottom = lower.scaled(false).abs().inColumns(chi(lower));
    double[] sums =
        new Channel(top, network.pattern().down(ones)).apply(ones(length()), k, bottom).entries();
    return IntStream.range(0, sums.length).filter(i -> i == 0 || sums[i] > 0).toArray();
  }

  private static Dense ones(int length) {
    return Dense.of(1, DoubleStream.generate(() -> 1).limit(length).toArray());
  }

  @Override
  public int order() {
    return liveRows().length;
  }

  /** Row by row, as the images of unit vectors. */
  @Override
  public Dense writeOut(UnaryOperator<Dense> entries) {
    int[] live = liveRows();
    int length = length();
    UnaryOperator<Dense> channel = channel(entries);
    Dense matrix = Dense.zeros(live.length, live.length, false);
    Crew.share(
        live.length,
        i -> {
          Dense unit = Dense.zeros(1, length, false);
          unit.entries()[live[i]] = 1;
          double[] image = channel.apply(unit).entries();
          for (int j = 0; j < live.length; j++) {
            matrix.entries()[i * live.length + j] = image[live[j]];
          }
        });
    return matrix;
  }

  @Override
  public Real unit() {
    return network.unit(DIGITS).pow(k);
  }

  @Override
  public Real error(double ofMagnitude) {
    return Channel.rounding(network.pattern(), Math.max(chi(upper), chi(lower)), k)
        .error(ofMagnitude, DIGITS);
  }
}
