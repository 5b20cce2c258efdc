package cavity.transfer.corner;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.quantity.Witness;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.Cost;
import cavity.transfer.network.Dominance;
import cavity.transfer.network.State;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A witness of the corner method, read into its parts. docs/corner-proof.md defines the lists.
 *
 * @param turned whether it speaks of the turned network
 */
record Argument(boolean turned, State state, RingSizes sizes) {
  static final int RUNGS = 200;
  static final int STEPS = 1000;

  /** The largest ring of a ladder. */
  static final int LAST_RING = 10_000;

  private static final Set<String> NAMES =
      Set.of("A", "B", "C", "X", "c", "turned", "small", "ring", "length", "steps", "ladder");

  Witness toWitness() {
    Map<String, List<BigInteger>> lists = new HashMap<>();
    lists.put("C", state.corner().values());
    lists.put("A", state.top().values());
    if (!state.left().values().equals(state.top().values())) {
      lists.put("B", state.left().values());
    }
    lists.put("turned", turned ? whole(1) : List.of());
    lists.put("small", whole(sizes.small()));
    lists.put("ring", whole(sizes.ring()));
    lists.put("length", whole(sizes.length()));
    lists.put("steps", whole(sizes.steps()));
    lists.put("ladder", sizes.ladder().stream().map(BigInteger::valueOf).toList());
    Dominance dominance = sizes.dominance();
    if (dominance != null) {
      lists.put("X", dominance.matrix().values());
      lists.put("c", List.of(dominance.bound()));
    }
    lists.values().removeIf(List::isEmpty);
    return new Witness(lists);
  }

  private static List<BigInteger> whole(int size) {
    return size == 0 ? List.of() : List.of(BigInteger.valueOf(size));
  }

  /** Reads a witness, or refuses it. What depends on the model is verified later. */
  static Argument of(Witness witness) {
    for (String name : witness.lists().keySet()) {
      if (!NAMES.contains(name)) {
        throw new Refusal("the corner method has no list " + Refusal.quote(name));
      }
    }
    Integers corner = new Integers(witness.list("C"));
    Integers top = new Integers(witness.list("A"));
    Integers left = has(witness, "B") ? new Integers(witness.list("B")) : top;
    State state = new State((int) Math.round(Math.sqrt(corner.size())), corner, top, left);
    int ring = even("ring", single(witness, "ring"), Cost.RING);
    List<BigInteger> rungs = witness.lists().getOrDefault("ladder", List.of());
    Limits.check("the length of the ladder", rungs.size(), 0, RUNGS);
    RingSizes sizes =
        new RingSizes(
            has(witness, "small") ? even("small", single(witness, "small"), Cost.RING) : 0,
            ring,
            has(witness, "length") ? even("length", single(witness, "length"), ring) : 0,
            has(witness, "steps") ? within("steps", single(witness, "steps"), STEPS) : 0,
            rungs.stream().map(rung -> even("ladder", rung, LAST_RING)).toList(),
            has(witness, "X") || has(witness, "c")
                ? new Dominance(new Integers(witness.list("X")), single(witness, "c"))
                : null);
    verify(sizes);
    return new Argument(
        has(witness, "turned") && within("turned", single(witness, "turned"), 1) == 1,
        state,
        sizes);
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

  private static boolean has(Witness witness, String name) {
    return witness.lists().containsKey(name);
  }

  private static BigInteger single(Witness witness, String name) {
    List<BigInteger> list = witness.list(name);
    if (list.size() != 1) {
      throw new Refusal("the list '" + name + "' must have one entry, not " + list.size());
    }
    return list.get(0);
  }

  private static int within(String name, BigInteger size, int most) {
    if (size.signum() <= 0 || size.compareTo(BigInteger.valueOf(most)) > 0) {
      throw new Refusal("an entry of the list '" + name + "' is not from 1 to " + most);
    }
    return size.intValue();
  }

  private static int even(String name, BigInteger size, int most) {
    if (within(name, size, most) % 2 != 0) {
      throw new Refusal("the list '" + name + "' has the odd size " + size);
    }
    return size.intValue();
  }
}
