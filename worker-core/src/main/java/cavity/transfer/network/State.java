package cavity.transfer.network;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.quantity.Witness;
import cavity.transfer.matrix.Integers;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A trial state, in χ×χ matrices of integers, each row by row. It is untrusted.
 *
 * @param corner C. Its rows meet the top edge, and its columns the left edge
 * @param top A[s] for each state s of a vertical leg. On a ring, ψ(s₁…sₙ) = Tr A[s₁]…A[sₙ]
 * @param left B[s] for each state s of a horizontal leg
 */
public record State(int chi, Integers corner, Integers top, Integers left) implements Serializable {
  public static final int CHI = 256;
  public static final int BITS = 128;

  public State {
    Limits.check("the size of a trial state's matrices", chi, 1, CHI);
    for (Integers part : new Integers[] {corner, top, left}) {
      Limits.check("the bits of a trial state's greatest entry", part.bits(), 1, BITS);
    }
  }

  /** Reads the lists C, A and B of a witness, whose names end so. Without its list, B is A. */
  public static State read(Witness witness, String suffix) {
    Integers corner = new Integers(witness.list("C" + suffix));
    int chi = (int) Math.sqrt(corner.size());
    if (chi * chi != corner.size()) {
      throw Witness.refusal("C" + suffix, "must be a square matrix");
    }
    Integers top = new Integers(witness.list("A" + suffix));
    return new State(
        chi,
        corner,
        top,
        witness.has("B" + suffix) ? new Integers(witness.list("B" + suffix)) : top);
  }

  /** The lists that {@link #read} takes, in a map that may be added to. */
  public Map<String, List<BigInteger>> lists(String suffix) {
    Map<String, List<BigInteger>> lists = new TreeMap<>();
    lists.put("C" + suffix, corner.values());
    lists.put("A" + suffix, top.values());
    if (!left.values().equals(top.values())) {
      lists.put("B" + suffix, left.values());
    }
    return lists;
  }

  /** A state that fits the pattern, and is of no other use. */
  public static State any(Pattern pattern) {
    return new State(
        2, anyEdge(Legs.plain(1)), anyEdge(pattern.vertical()), anyEdge(pattern.horizontal()));
  }

  private static Integers anyEdge(Legs legs) {
    BigInteger[] entries = new BigInteger[4 * legs.states()];
    Arrays.fill(entries, BigInteger.ZERO);
    entries[1] = BigInteger.ONE;
    entries[4 * legs.image(0) + 2] = BigInteger.ONE;
    return new Integers(List.of(entries));
  }

  /** The state of the turned network. */
  public State turned() {
    Integers transposed =
        new Integers(
            IntStream.range(0, chi * chi)
                .mapToObj(i -> corner.get(i % chi * chi + i / chi))
                .toList());
    return new State(chi, transposed, /* top= */ left, /* left= */ top);
  }

  /** Refuses the state unless it fits the legs, and A[πs] is exactly the transpose of A[s]. */
  void verify(Pattern pattern) {
    Legs legs = pattern.vertical();
    if (corner.size() != chi * chi
        || top.size() != legs.states() * chi * chi
        || left.size() != pattern.horizontal().states() * chi * chi) {
      throw new Refusal("the trial state does not have one matrix for each state of a leg");
    }
    int[] spins = new int[chi];
    Arrays.fill(spins, -1);
    for (int at = 0; at < top.size(); at++) {
      int s = at / (chi * chi);
      int i = at / chi % chi;
      if (!top.get(at).equals(top.get((legs.image(s) * chi + at % chi) * chi + i))) {
        throw new Refusal("the trial state is not symmetric");
      }
      if (legs.areSides() && top.get(at).signum() != 0) {
        if (spins[i] >= 0 && spins[i] != legs.letter(s)) {
          throw new Refusal("a row of the trial state belongs to two spins");
        }
        spins[i] = legs.letter(s);
      }
    }
  }
}
