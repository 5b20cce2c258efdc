package cavity.transfer.network;

import cavity.limit.Limits;
import cavity.transfer.matrix.Integers;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Joins each 2×2 tensors of a network into one, whose f is four times as large. A phase that
 * repeats after two sites is then invariant.
 *
 * <p>A joined side keeps only its first spin as its head. That is enough for channels, but its
 * rings cannot be written out: they are those of the network itself.
 */
public final class JoinedTensors {
  /** The most entries of a tensor that is joined. */
  public static final int ENTRIES = 256;

  private JoinedTensors() {}

  public static boolean canJoin(Network network) {
    return network.pattern().size() <= ENTRIES && 4 * network.values().bits() + 8 <= Integers.BITS;
  }

  /** The entries are exact sums of products. */
  public static Network of(Network network) {
    Limits.check("the entries of a tensor that is joined", network.pattern().size(), 1, ENTRIES);
    return sideBySide(sideBySide(network).turned()).turned();
  }

  /**
   * Two tensors in a row as one. Its vertical legs are the pairs that occur, in ascending order.
   */
  private static Network sideBySide(Network network) {
    Pattern p = network.pattern();
    Legs legs = p.vertical();
    int q = legs.states();
    Map<List<Integer>, BigInteger> sums = new LinkedHashMap<>();
    for (int left = 0; left < p.size(); left++) {
      for (int right = 0; right < p.size(); right++) {
        if (p.r[left] == p.l[right]) {
          sums.merge(
              List.of(
                  p.l[left], p.u[left] * q + p.u[right], p.r[right], p.d[left] * q + p.d[right]),
              network.values().get(left).multiply(network.values().get(right)),
              BigInteger::add);
        }
      }
    }
    List<Integer> pairs =
        sums.keySet().stream().map(key -> key.get(1)).distinct().sorted().toList();
    Legs joined =
        new Legs(
            pairs.stream()
                .map(pair -> pairs.indexOf(legs.image(pair % q) * q + legs.image(pair / q)))
                .toList(),
            legs.areSides()
                ? pairs.stream().map(pair -> legs.letter(pair / q)).toList()
                : List.of());
    IntFunction<int[]> leg =
        i ->
            sums.keySet().stream()
                .mapToInt(key -> i % 2 == 0 ? key.get(i) : pairs.indexOf(key.get(i)))
                .toArray();
    return Network.of(
        new Pattern(p.horizontal(), joined, leg.apply(0), leg.apply(1), leg.apply(2), leg.apply(3)),
        new Integers(List.copyOf(sums.values())),
        2 * network.shift());
  }
}
