package cavity.transfer.layers.check;

import cavity.limit.Limits;
import cavity.model.Model;
import cavity.quantity.Witness;
import cavity.transfer.network.Cost;
import cavity.transfer.network.State;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The names of the lists in a witness, and their reading within the stated limits. */
public record Lists(Witness witness) {
  public static final String HIDDEN = "hidden";
  public static final String BITS = "bits";
  public static final String CLASSES = "classes";
  public static final String LAYER = "layer";
  public static final String SMALL = "small";
  public static final String TORI = "tori";
  public static final String CYLINDER = "cylinder";
  public static final String SEED = "seed";

  static final int MAX_HIDDEN = 4;
  static final int MAX_BITS = 60;
  public static final int MAX_LEGS = 36;
  static final int MAX_CHI = 64;
  static final int MAX_STEPS = 100;
  static final int MAX_TORI = 8;

  /** Refuses a witness with a list that has no meaning here. */
  public Lists {
    Set<String> names = Set.of(HIDDEN, BITS, CLASSES, LAYER, SMALL, TORI, CYLINDER, SEED);
    witness.requireOnly("layers", name -> names.contains(name) || name.matches("[ABC][012]"));
  }

  /** The model with its weights rounded. */
  Stack stack(Model model) {
    List<Integer> classes =
        witness.numbers(CLASSES, model.typed().spins().size(), Lumps.NONE, Lumps.MOST - 1);
    return Stack.of(model, classes, witness.number(BITS, 1, MAX_BITS));
  }

  TrialLayer layer(Stack stack) {
    return TrialLayer.checked(
        stack, witness.number(HIDDEN, 1, MAX_HIDDEN), entries(witness, LAYER));
  }

  /** The ring and the length of each small torus of network 0, in turn. */
  List<Integer> tori() {
    int count = Limits.check("the number of tori", witness.list(TORI).size() / 2, 1, MAX_TORI);
    return witness.sizes(TORI, 2 * count, Cost.RING);
  }

  /** The entries of a trial tensor. */
  private static List<BigInteger> entries(Witness witness, String name) {
    List<BigInteger> entries = witness.list(name);
    if (entries.stream().anyMatch(entry -> entry.bitLength() > MAX_BITS)) {
      throw Witness.refusal(name, "must hold numbers of at most " + MAX_BITS + " bits");
    }
    return entries;
  }

  /** The last network that has a trial state, or needs one. */
  int lastNetwork() {
    return Stream.of("A2", "B2", "C2", SEED).anyMatch(witness::has) ? 2 : 1;
  }

  /** The trial state of network k. */
  State state(int k) {
    return state(witness, "" + k);
  }

  /** The trial state whose lists end so. */
  static State state(Witness witness, String suffix) {
    Stream.of("A" + suffix, "B" + suffix, "C" + suffix)
        .filter(witness::has)
        .forEach(name -> entries(witness, name));
    State state = State.read(witness, suffix);
    Limits.check("the size of a trial state's matrices", state.chi(), 1, MAX_CHI);
    return state;
  }
}
