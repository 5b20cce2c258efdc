package cavity.transfer.corner.check;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.quantity.Witness;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.Cost;
import cavity.transfer.network.Dominance;
import cavity.transfer.network.State;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A witness of the corner method, read into its parts. docs/corner-proof.md defines the lists.
 *
 * @param turned whether it speaks of the turned network
 */
public record Argument(boolean turned, State state, RingSizes sizes) {
  static final int RUNGS = 200;
  static final int STEPS = 1000;

  /** The largest ring of a ladder. */
  public static final int LAST_RING = 10_000;

  private static final Set<String> NAMES =
      Set.of("A", "B", "C", "X", "c", "turned", "small", "ring", "length", "steps", "ladder");

  public Witness toWitness() {
    Map<String, List<BigInteger>> lists = state.lists("");
    lists.put("turned", turned ? whole(1) : List.of());
    lists.put("small", whole(sizes.small()));
    lists.put("ring", whole(sizes.ring()));
    lists.put("length", whole(sizes.length()));
    lists.put("steps", whole(sizes.steps()));
    lists.put("ladder", Witness.listOf(sizes.ladder()));
    Dominance dominance = sizes.dominance();
    if (dominance != null) {
      lists.put("X", dominance.matrix().values());
      lists.put("c", List.of(dominance.bound()));
    }
    lists.values().removeIf(List::isEmpty);
    return new Witness(lists);
  }

  static List<BigInteger> whole(int size) {
    return size == 0 ? List.of() : List.of(BigInteger.valueOf(size));
  }

  /** Reads a witness, or refuses it. What depends on the model is verified later. */
  public static Argument of(Witness witness) {
    witness.requireOnly("corner", NAMES::contains);
    State state = State.read(witness, "");
    int ring = size(witness, "ring", Cost.RING);
    RingSizes sizes =
        new RingSizes(
            witness.has("small") ? size(witness, "small", Cost.RING) : 0,
            ring,
            witness.has("length") ? size(witness, "length", ring) : 0,
            witness.has("steps") ? witness.number("steps", 1, STEPS) : 0,
            witness.has("ladder") ? ladder(witness) : List.of(),
            witness.has("X") || witness.has("c") ? dominance(witness) : null);
    verify(sizes);
    return new Argument(flag(witness, "turned"), state, sizes);
  }

  static boolean flag(Witness witness, String name) {
    return witness.has(name) && witness.number(name, 1, 1) == 1;
  }

  static int size(Witness witness, String name, int most) {
    return witness.sizes(name, 1, most).get(0);
  }

  private static List<Integer> ladder(Witness witness) {
    int length = Limits.check("the length of the ladder", witness.list("ladder").size(), 0, RUNGS);
    return witness.sizes("ladder", length, LAST_RING);
  }

  private static Dominance dominance(Witness witness) {
    Integers matrix = new Integers(witness.list("X"));
    if (witness.list("c").size() != 1) {
      throw Witness.refusal("c", "must have a length of 1");
    }
    return new Dominance(matrix, witness.list("c").get(0));
  }

  private static void verify(RingSizes sizes) {
    if (sizes.length() == 0 && sizes.steps() == 0) {
      throw new Refusal("the ring needs a length or steps");
    }
    if (!sizes.ladder().isEmpty() && (sizes.small() == 0 || sizes.length() == 0)) {
      throw new Refusal("a ladder needs a small ring and a length");
    }
    List<Integer> chain =
        Stream.concat(Stream.of(sizes.length(), sizes.ring()), sizes.ladder().stream()).toList();
    for (int i = 2; i < chain.size(); i++) {
      int least = Math.max(sizes.small(), chain.get(i - 2));
      Limits.check("ring " + (i - 1) + " of the ladder", chain.get(i), least, LAST_RING);
    }
  }
}
