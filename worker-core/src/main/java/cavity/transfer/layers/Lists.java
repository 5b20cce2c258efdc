package cavity.transfer.layers;


import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.quantity.Witness;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.Cost;
import cavity.transfer.network.State;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The names of the lists in a witness, and their reading within the stated limits. */
record Lists(Witness witness) {
  static final String HIDDEN = "hidden";
  static final String BITS = "bits";
  static final String CLASSES = "classes";
  static final String LAYER = "layer";
  static final String SMALL = "small";
  static final String TORI = "tori";
  static final String CYLINDER = "cylinder";
  static final String SEED = "seed";

  static final int MAX_HIDDEN = 4;
  static final int MAX_BITS = 60;
  static final int MAX_LEGS = 36;
  static final int MAX_CHI = 64;
  static final int MAX_STEPS = 100;
  static final int MAX_TORI = 8;

  /** Refuses a witness with a list that has no meaning here. */
  Lists {
    Set<String> names = Set.of(HIDDEN, BITS, CLASSES, LAYER, SMALL, TORI, CYLINDER, SEED);
    for (String name : witness.lists().keySet()) {
      if (!names.contains(name) && !name.matches("[ABC][012]")) {
        throw new Refusal("the layers method has no list " + Refusal.quote(name));
      }
    }
  }

  /** The lists of the trial state of network k. */
  static Map<String, List<BigInteger>> of(State state, int k) {
    Map<String, List<BigInteger>> lists = new TreeMap<>();
    lists.put("C" + k, state.corner().values());
    lists.put("A" + k, state.top().values());
    if (!state.left().values().equals(state.top().values())) {
      lists.put("B" + k, state.left().values());
    }
    return lists;
  }

  static List<BigInteger> of(List<Integer> numbers) {
    return numbers.stream().map(BigInteger::valueOf).toList();
  }

  boolean has(String name) {
    return witness.lists().containsKey(name);
  }

  /** A list of one number. */
  int number(String name, int least, int most) {
    return numbers(name, 1, least, most).get(0);
  }

  List<Integer> numbers(String name, int length, int least, int most) {
    List<BigInteger> list = witness.list(name);
    if (list.size() != length) {
      throw refusal(name, "must have a length of " + length + ", not " + list.size());
    }
    if (list.stream()
        .anyMatch(n -> n.bitLength() > 30 || n.intValue() < least || n.intValue() > most)) {
      throw refusal(name, "must hold numbers from " + least + " to " + most);
    }
    return list.stream().map(BigInteger::intValue).toList();
  }

  /** Sides of rings and tori, which are even. */
  List<Integer> sizes(String name, int length, int most) {
    List<Integer> sizes = numbers(name, length, 2, most);
    if (sizes.stream().anyMatch(size -> size % 2 != 0)) {
      throw refusal(name, "must hold even numbers, not " + sizes);
    }
    return sizes;
  }

  /** The ring and the length of each small torus of network 0, in turn. */
  List<Integer> tori() {
    int count = Limits.check("the number of tori", witness.list(TORI).size() / 2, 1, MAX_TORI);
    return sizes(TORI, 2 * count, Cost.RING);
  }

  /** The entries of a trial tensor. */
  List<BigInteger> entries(String name) {
    List<BigInteger> entries = witness.list(name);
    if (entries.stream().anyMatch(entry -> entry.bitLength() > MAX_BITS)) {
      throw refusal(name, "must hold numbers of at most " + MAX_BITS + " bits");
    }
    return entries;
  }

  /** The last network that has a trial state, or needs one. */
  int lastNetwork() {
    return Stream.of("A2", "B2", "C2", SEED).anyMatch(this::has) ? 2 : 1;
  }

  /** The trial state of network k. */
  State state(int k) {
    Integers corner = new Integers(entries("C" + k));
    int chi = (int) Math.sqrt(corner.size());
    if (chi * chi != corner.size() || chi > MAX_CHI) {
      throw refusal("C" + k, "must be a square matrix of at most " + MAX_CHI + " rows");
    }
    Integers top = new Integers(entries("A" + k));
    return new State(chi, corner, top, has("B" + k) ? new Integers(entries("B" + k)) : top);
  }

  static Refusal refusal(String name, String fault) {
    return new Refusal("the list " + Refusal.quote(name) + " " + fault);
  }
}
