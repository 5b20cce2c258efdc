package cavity.transfer.layers.check;

import cavity.plan.Cancellation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The model's tensors above one site of a network, as a sum of terms. With the trial tensor b at
 * both ends it makes that network's tensor.
 *
 * @param legs the states of each of its four legs in the plane
 */
public record Pillar(int legs, List<Term> terms) {
  /**
   * A part of one entry.
   *
   * @param below the state that it shows to the b below it
   * @param sides the states of the legs left, up, right and down
   */
  public record Term(int below, int above, List<Integer> sides, BigInteger weight) {}

  /** The states of a leg (h, σ, h′) of the network: a hidden state of each b, and its own. */
  public int networkLegs(int hidden) {
    return hidden * legs * hidden;
  }

  /** The network's tensor, exactly. The last of the legs left, up, right, down runs fastest. */
  BigInteger[] between(TrialLayer below, TrialLayer b) {
    int hidden = b.hidden();
    int q = below.hidden() * legs * hidden;
    int[] lower = offsets(below.hidden(), legs * hidden, q);
    int[] upper = offsets(hidden, 1, q);
    BigInteger[] tensor = new BigInteger[q * q * q * q];
    Arrays.fill(tensor, BigInteger.ZERO);
    for (Term term : terms) {
      Cancellation.poll();
      int own = offset(term.sides(), hidden, q);
      for (int i = 0; i < lower.length; i++) {
        BigInteger part = term.weight().multiply(below.at(i, term.below()));
        for (int j = 0; j < upper.length; j++) {
          int entry = lower[i] + own + upper[j];
          tensor[entry] = tensor[entry].add(part.multiply(b.at(j, term.above())));
        }
      }
    }
    return tensor;
  }

  /** What four digits add to an entry's index, if each counts {@code unit} in a leg of q states. */
  public static int offset(List<Integer> sides, int unit, int q) {
    return unit * Square.index(sides, q);
  }

  /** The {@link #offset} of every four hidden states. */
  public static int[] offsets(int hidden, int unit, int q) {
    return Square.all(hidden).mapToInt(sides -> offset(sides, unit, q)).toArray();
  }
}
