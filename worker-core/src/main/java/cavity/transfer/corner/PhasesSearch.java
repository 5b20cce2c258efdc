package cavity.transfer.corner;

import static java.util.Objects.requireNonNull;

import cavity.interval.Real;
import cavity.model.Model;
import cavity.plan.Stage;
import cavity.transfer.corner.check.Argument;
import cavity.transfer.corner.check.PhasesArgument;
import cavity.transfer.corner.check.PhasesProof;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.corner.check.RingSizes;
import cavity.transfer.network.JoinedTensors;
import cavity.transfer.network.Legs;
import cavity.transfer.network.Measurements;
import cavity.transfer.network.Network;
import cavity.transfer.network.State;
import cavity.transfer.search.Corners;
import cavity.transfer.search.Settling;
import cavity.transfer.search.Tensor;
import cavity.transfer.spectrum.Rung;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The search for a witness with several phases or whole traces. Coarse states, one for each phase,
 * grow until their ladder climbs high or their work is spent. Fine states then take the last rung.
 */
final class PhasesSearch {
  /** The size at which the starts are told apart. Sides need two rows for each spin. */
  private static final int FIRST = 4;

  /** What the first states take the correlation length to be. */
  private static final int FIRST_LENGTH = 16;

  /** Each size costs about ten times the one before. */
  private static final double GROWTH = 1.45;

  private static final double LEAST_GROWTH = 1.3;

  /** All but the largest states get so many sweeps for each entry of a matrix. */
  private static final int YOUNG = 2;

  /** A state is plain if its lesser eigenvalues have no more than this share on a small ring. */
  private static final double PLAIN = 0.1;

  /** Eigenvalues that keep that share on this ring are as great as the first. */
  private static final int ENDLESS = 1024;

  /** Joined tensors that raise the pressure by this much have found another phase. */
  private static final double GAIN = 1e-4;

  private static final int HAND_OVERS = 2;

  /** A cylinder is measured again if that gains this share of its width. */
  private static final double WORTHWHILE = 0.1;

  private final PhasesProof proof;
  private final Settler settler;
  private final TraceSizes sizes;
  private final Tensor tensor;
  private final String name;

  /** The coarse states, the best first. There may be none. */
  private List<Corners> phases;

  private int chi;
  private int tiers;
  private int handOvers;
  private @Nullable CoarseLadder latest;
  private @Nullable Conclusion best;

  private PhasesSearch(PhasesProof proof, Budget budget, Settler settler) {
    this.proof = proof;
    this.settler = settler;
    sizes = new TraceSizes(budget, proof.network());
    tensor = Tensor.of(proof.network(), false);
    name = proof.isJoined() ? "joined phases" : "phases";
    Legs legs = proof.network().pattern().vertical();
    int first = Math.min(sizes.coarse(1), legs.areSides() ? 2 * legs.letters() : FIRST);
    phases = first == 0 ? List.of() : Phases.everyStart(proof.network(), tensor);
    resize(first);
  }

  /** Faces are joined if that shows more phases or a better one, or if a state holds several. */
  static PhasesSearch of(Model model, Budget budget, Settler settler, Measurements table) {
    PhasesSearch own = new PhasesSearch(new PhasesProof(model, false, table), budget, settler);
    Network network = own.proof.network();
    if (!network.pattern().vertical().areSides() || !JoinedTensors.canJoin(network)) {
      return own;
    }
    PhasesSearch joined = new PhasesSearch(new PhasesProof(model, true, table), budget, settler);
    boolean isPeriodic =
        joined.phases.size() > own.phases.size()
            || (!joined.phases.isEmpty()
                && (own.excess(ENDLESS) > PLAIN || joined.pressure() > own.pressure() + GAIN));
    return isPeriodic ? joined : own;
  }

  /** The lower bound on the pressure from the best state. */
  private double pressure() {
    Real f = proof.lower(proof.fine(List.of(coarse(phases.get(0))), ENDLESS));
    return proof.pressure(f).lower().doubleValue();
  }

  private void resize(int size) {
    chi = size;
    tiers++;
    int length = Math.max(FIRST_LENGTH, latest == null ? 0 : latest.length());
    boolean isYoung = latest == null || chi < largest();
    List<Settling> settled =
        (isYoung ? settler.atMost(YOUNG * chi * chi) : settler.waiting(length))
            .coarse(name + ", tier " + tiers, phases, tensor, chi);
    phases = Phases.distinct(Settler.corners(settled), tensor, 2 * length);
  }

  private static State coarse(Corners phase) {
    return phase.rounded(Proof.COARSE - 1);
  }

  /** Whether there is one phase, whose correlations are short enough for a small ring. */
  boolean isPlain() {
    return phases.size() == 1 && excess(Integer.highestOneBit(sizes.small())) < PLAIN;
  }

  private double excess(int ring) {
    return phases.isEmpty()
        ? Double.POSITIVE_INFINITY
        : CoarseLadder.excess(proof, coarse(phases.get(0))).applyAsDouble(ring);
  }

  /** The narrowest conclusion, if any gap shows. */
  Optional<Conclusion> run() {
    grow(Double.POSITIVE_INFINITY, high -> handOvers++ < HAND_OVERS && handOver(high));
    CoarseLadder ladder = latest;
    if (ladder != null && !gains(ladder)) {
      ladder.argument().ifPresent(argument -> offer(argument, !ladder.isHigh()));
    }
    return Optional.ofNullable(best);
  }

  /** Runs the tiers that take no more than this work, and says what the rest of the search will. */
  List<Stage> forecast(double most) {
    grow(most, ladder -> true);
    if (latest == null) {
      return List.of();
    }
    int count = phases.size();
    List<Stage> stages = new ArrayList<>();
    boolean grows = !latest.isHigh() && !latest.isStuck() && chi < largest();
    if (grows) {
      stages.add(sizes.coarseStage(count));
    }
    if (grows || latest.isHigh()) {
      int small = latest.handOver().map(Itinerary.Stop::ring).orElse(2);
      stages.addAll(sizes.fineStages(count, grows ? Math.max(small, 2 * latest.length()) : small));
    }
    return stages;
  }

  /** Adds tiers up to some work, until a high ladder is the end. */
  private void grow(double most, Predicate<CoarseLadder> isEnd) {
    while (phases.size() > 1 && sizes.coarse(phases.size()) < Math.min(chi, 2)) {
      phases = phases.subList(0, phases.size() - 1);
    }
    if (!phases.isEmpty() && largest() < chi) {
      resize(largest());
    }
    while (!phases.isEmpty()) {
      CoarseLadder ladder = climb();
      boolean isHigh = ladder.isHigh();
      boolean isOver =
          (isHigh && isEnd.test(ladder))
              || ladder.isStuck()
              || chi >= largest()
              || sizes.coarseWork(next(), phases.size()) > most;
      if (isOver) {
        return;
      }
      resize(next());
    }
  }

  private int largest() {
    return sizes.coarse(phases.size());
  }

  /** A size that is nearly the largest is left out. */
  private int next() {
    return chi * GROWTH * LEAST_GROWTH > largest() ? largest() : (int) Math.ceil(GROWTH * chi);
  }

  private CoarseLadder climb() {
    int seed = sizes.seed(2 * proof.side(), chi, phases.size());
    List<State> states = phases.stream().map(PhasesSearch::coarse).toList();
    if (latest == null) {
      latest = new CoarseLadder(proof, states, seed);
    } else {
      latest.add(states, seed);
    }
    return latest;
  }

  /** Whether fine states gain on the coarse ones. */
  private boolean handOver(CoarseLadder ladder) {
    Itinerary.Stop stop = ladder.handOver().orElseThrow();
    int count = Math.min(phases.size(), stop.tops().size());
    if (sizes.fine(count) <= chi) {
      return false;
    }
    List<State> states =
        settler
            .waiting(ladder.length())
            .fine(
                "fine " + name + " after tier " + tiers,
                phases.subList(0, count),
                tensor,
                () -> Tensor.of(proof.network(), true),
                sizes.fine(count));
    int small = proof.network().isSymmetric() ? stop.ring() : requireNonNull(stop.before()).ring();
    PhasesArgument open = ladder.argument(stop, states, small, Argument.LAST_RING);
    lastRing(2 * stop.ring(), proof.handOver(open, proof.climb(open), proof.fine(states, small)))
        .ifPresent(last -> offer(ladder.argument(stop, states, small, last), false));
    return gains(ladder);
  }

  /** Whether the best conclusion is narrower than the coarse states alone could make it. */
  private boolean gains(CoarseLadder ladder) {
    return best != null && best.pressure().width() < ladder.width();
  }

  /** Tries rings that are each half as long again, until the bound stops falling. */
  private static OptionalInt lastRing(int first, IntFunction<Optional<Rung>> rungs) {
    OptionalInt last = OptionalInt.empty();
    Real least = null;
    for (int ring = first; ring <= Argument.LAST_RING; ring += ring / 4 * 2) {
      Real upper = rungs.apply(ring).map(Rung::upper).orElse(null);
      if (upper != null && (least == null || upper.isBelow(least))) {
        last = OptionalInt.of(ring);
        least = upper;
      } else if (least != null) {
        break;
      }
    }
    return last;
  }

  /** Keeps its conclusion if that is the narrowest so far. */
  private void offer(PhasesArgument argument, boolean gapless) {
    Conclusion found = new Conclusion(proof.conclude(argument), gapless, argument.toWitness());
    best = best == null ? found : best.orNarrower(found);
  }

  /**
   * The narrowest of all that has {@linkplain #run run} and of a conclusion with one phase. Where
   * that has a cylinder and a poor state, the best phase's state takes the place of its own.
   */
  Conclusion orBetter(Conclusion plain) {
    Argument argument = Argument.of(plain.witness());
    RingSizes rings = argument.sizes();
    if (latest != null && rings.length() == 0) {
      double gain = latest.pressure().toInterval().lower() - plain.pressure().toInterval().lower();
      if (gain > WORTHWHILE * plain.pressure().width()) {
        offer(
            latest.argument(
                new PhasesArgument.CylinderSizes(argument.turned(), rings.ring(), rings.steps())),
            true);
      }
    }
    return best == null ? plain : plain.orNarrower(best);
  }
}
