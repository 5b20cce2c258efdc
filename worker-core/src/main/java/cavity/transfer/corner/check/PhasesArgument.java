package cavity.transfer.corner.check;

import cavity.limit.Limits;
import cavity.quantity.Witness;
import cavity.transfer.network.Cost;
import cavity.transfer.network.Squarings;
import cavity.transfer.network.State;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A witness with several phases or whole traces, read into its parts. docs/phases-proof.md defines
 * the lists.
 *
 * @param joined whether it speaks of 2×2 tensors as one
 * @param seed the ring that is written out, in tensors that are not joined; or 0 with no ladder
 * @param ladder the rungs of coarse states
 * @param finest the first gives the lower bound, and together they may take the last rung
 * @param small the ring up to which their channels E₀ are squared
 * @param last that of their rung, or 0
 * @param cylinder a further upper bound
 */
public record PhasesArgument(
    boolean joined,
    int seed,
    List<Mixture> ladder,
    List<State> finest,
    int small,
    int last,
    @Nullable CylinderSizes cylinder) {
  /** The most states of a tier, and the most tiers. */
  public static final int STATES = 16;

  /** The bits of a coefficient. */
  private static final int BITS = 64;

  private static final int SCALE = 10_000_000;

  private static final Set<String> LADDER =
      Set.of("seed", "squarings", "rings", "tiers", "tops", "scales", "vectors", "last");
  private static final Set<String> CYLINDER = Set.of("turned", "ring", "steps");

  /** A cylinder of tensors that are not joined. */
  public record CylinderSizes(boolean turned, int ring, int steps) {}

  /** Whether a witness of the corner method is of this kind. */
  public static boolean suits(Witness witness) {
    return witness.has("C1");
  }

  /** Whether a rung is of the turned network. They take turns, and the last of all is not. */
  boolean isTurned(int rung) {
    return (ladder.size() - rung) % 2 == (last == 0 ? 0 : 1);
  }

  public Witness toWitness() {
    Map<String, List<BigInteger>> lists = new TreeMap<>();
    List<Tier> tiers = ladder.stream().map(Mixture::tier).distinct().toList();
    write(finest, "", lists);
    IntStream.range(0, tiers.size()).forEach(i -> write(tiers.get(i).states(), i + 1 + ".", lists));
    lists.put("joined", Argument.whole(joined ? 1 : 0));
    lists.put("small", Argument.whole(small));
    lists.put("last", Argument.whole(last));
    lists.put("seed", Argument.whole(seed));
    lists.put("squarings", Witness.listOf(tiers.stream().map(Tier::squarings).toList()));
    lists.put("rings", ofRungs(rung -> List.of(rung.ring())));
    lists.put("tiers", ofRungs(rung -> List.of(tiers.indexOf(rung.tier()) + 1)));
    lists.put("tops", ofRungs(rung -> List.of(rung.vectors().size())));
    lists.put("scales", ofRungs(Mixture::scales));
    lists.put(
        "vectors",
        ladder.stream().flatMap(rung -> rung.vectors().stream()).flatMap(List::stream).toList());
    if (cylinder != null) {
      lists.put("turned", Argument.whole(cylinder.turned ? 1 : 0));
      lists.put("ring", Argument.whole(cylinder.ring));
      lists.put("steps", Argument.whole(cylinder.steps));
    }
    lists.values().removeIf(List::isEmpty);
    return new Witness(lists);
  }

  private static void write(List<State> states, String tier, Map<String, List<BigInteger>> lists) {
    IntStream.range(0, states.size())
        .forEach(i -> lists.putAll(states.get(i).lists(tier + (i + 1))));
  }

  private List<BigInteger> ofRungs(Function<Mixture, List<Integer>> numbers) {
    return Witness.listOf(ladder.stream().map(numbers).flatMap(List::stream).toList());
  }

  /** Reads a witness, or refuses it. What depends on the model is verified later. */
  public static PhasesArgument of(Witness witness) {
    boolean hasCylinder = CYLINDER.stream().anyMatch(witness::has);
    boolean climbs = !hasCylinder || LADDER.stream().anyMatch(witness::has);
    PhasesArgument argument =
        new PhasesArgument(
            Argument.flag(witness, "joined"),
            climbs ? Argument.size(witness, "seed", Cost.RING) : 0,
            climbs ? ladder(witness) : List.of(),
            states(witness, "", witness.has("last") ? STATES : 1),
            power("small", Argument.size(witness, "small", Argument.LAST_RING), Squarings.MOST),
            witness.has("last") ? Argument.size(witness, "last", Argument.LAST_RING) : 0,
            hasCylinder ? cylinder(witness) : null);
    witness.requireOnly("corner", argument.names()::contains);
    return argument;
  }

  /** Those of its lists. A list B that equals its A may be there or not. */
  private Set<String> names() {
    return toWitness().lists().keySet().stream()
        .flatMap(name -> Stream.of(name, name.replace('A', 'B')))
        .collect(Collectors.toSet());
  }

  private static CylinderSizes cylinder(Witness witness) {
    return new CylinderSizes(
        Argument.flag(witness, "turned"),
        Argument.size(witness, "ring", Cost.RING),
        witness.number("steps", 1, Argument.STEPS));
  }

  /** The states that are numbered from 1 on. */
  private static List<State> states(Witness witness, String tier, int most) {
    return IntStream.rangeClosed(1, most)
        .takeWhile(i -> i == 1 || witness.has("C" + tier + i))
        .mapToObj(i -> State.read(witness, tier + i))
        .toList();
  }

  private static int power(String name, int ring, int squarings) {
    if (!Squarings.powers(squarings).contains(ring)) {
      throw Witness.refusal(name, "has the ring " + ring + ", which the squarings do not give");
    }
    return ring;
  }

  private static List<Tier> tiers(Witness witness) {
    int count = Limits.check("the number of tiers", witness.list("squarings").size(), 1, STATES);
    List<Integer> squarings = witness.numbers("squarings", count, 1, Squarings.MOST);
    return IntStream.range(0, count)
        .mapToObj(i -> new Tier(states(witness, i + 1 + ".", STATES), squarings.get(i)))
        .toList();
  }

  private static List<Mixture> ladder(Witness witness) {
    int length =
        Limits.check("the length of the ladder", witness.list("rings").size(), 1, Argument.RUNGS);
    List<Tier> all = tiers(witness);
    List<Tier> tiers =
        witness.numbers("tiers", length, 1, all.size()).stream().map(i -> all.get(i - 1)).toList();
    if (!tiers.stream().distinct().toList().equals(all)) {
      throw Witness.refusal("tiers", "must come to each tier, first in their order");
    }
    List<Integer> rings = witness.sizes("rings", length, Argument.LAST_RING);
    List<Integer> tops = witness.numbers("tops", length, 1, STATES);
    IntUnaryOperator states = i -> tiers.get(i).states().size();
    Iterator<Integer> scales =
        witness
            .numbers("scales", IntStream.range(0, length).map(states).sum(), -SCALE, SCALE)
            .iterator();
    Iterator<BigInteger> coefficients =
        coefficients(
            witness, IntStream.range(0, length).map(i -> tops.get(i) * states.applyAsInt(i)).sum());
    List<Mixture> ladder = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      Tier tier = tiers.get(i);
      int size = tier.states().size();
      ladder.add(
          new Mixture(
              tier,
              power("rings", rings.get(i), tier.squarings()),
              Stream.generate(scales::next).limit(size).toList(),
              Stream.generate(() -> Stream.generate(coefficients::next).limit(size).toList())
                  .limit(tops.get(i))
                  .toList()));
    }
    return ladder;
  }

  private static Iterator<BigInteger> coefficients(Witness witness, int count) {
    List<BigInteger> all = witness.list("vectors");
    if (all.size() != count || all.stream().anyMatch(c -> c.abs().bitLength() > BITS)) {
      throw Witness.refusal("vectors", "must hold " + count + " numbers below 2^" + BITS);
    }
    return all.iterator();
  }
}
