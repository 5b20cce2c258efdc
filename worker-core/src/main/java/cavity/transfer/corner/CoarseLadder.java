package cavity.transfer.corner;

import static java.util.Objects.requireNonNull;

import cavity.interval.Real;
import cavity.transfer.corner.check.Mixture;
import cavity.transfer.corner.check.PhasesArgument;
import cavity.transfer.corner.check.PhasesProof;
import cavity.transfer.corner.check.Tier;
import cavity.transfer.network.CoarseStates;
import cavity.transfer.network.Squarings;
import cavity.transfer.network.State;
import cavity.transfer.network.WholeTraces;
import cavity.transfer.spectrum.Gram;
import cavity.transfer.spectrum.Rehearsal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The best ladders that ever larger tiers of coarse states climb, each from where the others got.
 */
final class CoarseLadder {
  private static final int MOST_SQUARINGS = 11;
  private static final int LEAST_SQUARINGS = 4;

  /** On a ring where E₀'s lesser eigenvalues have this share, the state has forgotten its start. */
  private static final double FORGOTTEN = 1e-7;

  /** A tier's longest ring is no less than so many correlation lengths. */
  private static final int LENGTHS = 8;

  /** A ladder has got far if a ring is so many times its seed's. */
  private static final int BEYOND = 4;

  /** From a shorter seed, a ladder may fail that a longer one would start. */
  private static final int FAIR_SEED = 6;

  /** A ladder is high if its error over the square torus of its last ring is below this. */
  private static final double HIGH = 5e-3;

  /** Fine states start from the shortest ring that is within this factor of the best width. */
  private static final double NEAR = 8;

  private final PhasesProof proof;
  private final boolean symmetric;
  private final Itinerary itinerary;

  /** The ring of the seed of each tier. */
  private final Map<Tier, Integer> seeds = new HashMap<>();

  private Tier latest;

  /** The tier whose first state gives the best lower bound on f, and that bound. */
  private Tier lowest;

  private Real lower;

  CoarseLadder(PhasesProof proof, List<State> states, int seed) {
    this.proof = proof;
    symmetric = proof.network().isSymmetric();
    latest = tier(proof, states);
    lowest = latest;
    lower = lower(proof, latest);
    itinerary = new Itinerary(lower, symmetric);
    climb(seed);
  }

  /** Goes on with another tier. Its seed is left out if the ladder has got far beyond it. */
  void add(List<State> states, int seed) {
    int known = requireNonNull(seeds.get(latest));
    latest = tier(proof, states);
    climb(itinerary.stops().stream().anyMatch(stop -> stop.ring() > BEYOND * seed) ? known : seed);
    Real its = lower(proof, latest);
    if (lower.isBelow(its)) {
      lowest = latest;
      lower = its;
    }
  }

  private static Real lower(PhasesProof proof, Tier tier) {
    return proof.lower(proof.fine(tier.states(), tier.longest()));
  }

  private void climb(int seed) {
    seeds.put(latest, seed);
    List<Boolean> directions = symmetric ? List.of(false) : List.of(false, true);
    List<CoarseStates> moments =
        directions.stream().map(turned -> proof.coarse(latest, turned)).toList();
    List<WholeTraces> all = new ArrayList<>();
    moments.forEach(each -> all.addAll(each.measurements()));
    directions.forEach(turned -> all.add(proof.tori(seed, !turned)));
    proof.table().take(all);
    for (int ring : Squarings.powers(latest.squarings())) {
      for (boolean turned : directions) {
        Gram gram = moments.get(turned ? 1 : 0).at(ring);
        itinerary.visit(latest, ring, turned, gram, proof.seed(seed, ring, !turned));
      }
    }
  }

  /** With squarings for rings of twice the length over which its correlations die out. */
  private static Tier tier(PhasesProof proof, List<State> states) {
    IntToDoubleFunction excess = excess(proof, states.get(0));
    return new Tier(
        states,
        IntStream.range(LEAST_SQUARINGS, MOST_SQUARINGS)
            .filter(count -> excess.applyAsDouble(1 << count) < FORGOTTEN)
            .findFirst()
            .orElse(MOST_SQUARINGS));
  }

  /** About the share of E₀'s lesser eigenvalues in its trace, on a ring of 2, 4, 8, …. */
  static IntToDoubleFunction excess(PhasesProof proof, State state) {
    CoarseStates own = proof.coarse(new Tier(List.of(state), MOST_SQUARINGS), false);
    return ring ->
        Rehearsal.log(
                own.moment(0, 0, 0, ring).top().pow(2).over(own.moment(0, 0, 0, 2 * ring).top()))
            / 2;
  }

  /** About the correlation length, as far as its states have seen it. */
  int length() {
    return latest.longest() / LENGTHS;
  }

  /** A lower bound on the pressure. */
  Real pressure() {
    return proof.pressure(lower);
  }

  /** About the width of the pressure that it gives by itself. */
  double width() {
    return least(false) / proof.sites();
  }

  private double least(boolean turned) {
    return stops(turned)
        .mapToDouble(itinerary.widths(lower))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Stream<Itinerary.Stop> stops(boolean turned) {
    return itinerary.stops().stream().filter(stop -> stop.turned() == turned);
  }

  /** The shortest rung of a direction that is within a factor of the best there. */
  private Optional<Itinerary.Stop> near(double factor, boolean turned) {
    double enough = Math.max(least(turned), factor * least(turned));
    ToDoubleFunction<Itinerary.Stop> widths = itinerary.widths(lower);
    return stops(turned)
        .filter(stop -> widths.applyAsDouble(stop) <= enough)
        .min(Comparator.comparing(Itinerary.Stop::ring).thenComparingDouble(widths));
  }

  /** The rung from which fine states go on. */
  Optional<Itinerary.Stop> handOver() {
    return near(NEAR, !symmetric).filter(stop -> symmetric || stop.before() != null);
  }

  /** Whether its states limit the width, and not its rings. Finer ones can then take over. */
  boolean isHigh() {
    return handOver()
        .filter(stop -> least(!symmetric) * stop.ring() * stop.ring() < HIGH)
        .isPresent();
  }

  /**
   * Whether several tiers from a fair seed got nowhere, though correlations reach far beyond it.
   * That is a critical model with no order, such as ice, where larger states will do no better.
   */
  boolean isStuck() {
    int seed = requireNonNull(seeds.get(latest)) / proof.side();
    return seeds.size() > 1
        && seed >= FAIR_SEED
        && length() > LENGTHS * seed
        && itinerary.stops().stream().noneMatch(stop -> stop.ring() > BEYOND * seed);
  }

  /** The witness of the coarse states alone, if any gap shows. */
  Optional<PhasesArgument> argument() {
    return near(1.01, false)
        .map(stop -> argument(stop, lowest.states().subList(0, 1), lowest.longest(), 0));
  }

  PhasesArgument argument(Itinerary.Stop stop, List<State> finest, int small, int last) {
    List<Mixture> ladder = stop.ladder();
    int seed = requireNonNull(seeds.get(ladder.get(0).tier()));
    return new PhasesArgument(proof.isJoined(), seed, ladder, finest, small, last, null);
  }

  /** The witness of its lower bound, and of a cylinder. */
  PhasesArgument argument(PhasesArgument.CylinderSizes cylinder) {
    return new PhasesArgument(
        proof.isJoined(),
        0,
        List.of(),
        lowest.states().subList(0, 1),
        lowest.longest(),
        0,
        cylinder);
  }
}
