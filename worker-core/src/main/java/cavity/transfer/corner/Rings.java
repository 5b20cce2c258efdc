package cavity.transfer.corner;

import cavity.interval.Real;
import cavity.transfer.corner.check.Argument;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.corner.check.RingSizes;
import cavity.transfer.network.Channels;
import cavity.transfer.network.Cost;
import cavity.transfer.network.Cylinder;
import cavity.transfer.search.FixedPoint;
import cavity.transfer.search.Route;
import cavity.transfer.spectrum.Rehearsal;
import cavity.transfer.spectrum.RingMoments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The search for the sizes that go with a trial state. It spends more and more on the small ring,
 * the torus and the cylinder, until the width is that of the state itself or the budget is used up.
 */
final class Rings {
  private static final double GROWTH = 4;
  private static final double FIRST_WORK = 1e5;

  private static final double CHANNEL_PASSES = 16;
  private static final double WIDE_GAP = 0.55;

  /** A cylinder whose top is within this share of the truth gains nothing from more tensors. */
  private static final double CYLINDER_FLOOR = 1e-11;

  /**
   * The outcome.
   *
   * @param work what the last try was allowed
   * @param closed whether the trial state limits the width, and not the rings
   */
  record Choice(RingSizes sizes, double work, boolean closed) {}

  private final Proof proof;
  private final Cost cost;
  private final Cost turnedCost;
  private final boolean ladders;
  private final double estimate;
  private final double variance;
  private final Map<Integer, Cylinder> cylinders = new HashMap<>();

  /** The least excess of a cylinder's log top over the estimate, so far. */
  private double excess = 1;

  private Rings(Proof proof, Budget budget) {
    this.proof = proof;
    cost = Cost.of(proof.network().pattern());
    turnedCost = Cost.of(proof.network().pattern().turned());
    int chi = proof.state().chi();
    boolean affords = budget.affordsLadder(cost, chi) && budget.affordsLadder(turnedCost, chi);
    Channels rows = proof.rows();
    proof
        .table()
        .take(
            affords
                ? proof.directions().stream()
                    .flatMap(each -> Stream.of(2, 1, 0).map(each::ofMoments))
                    .toList()
                : List.of(rows.ofMoments(1), rows.ofMoments(0)));
    boolean sound = rows.low(1).signum() > 0 && rows.low(0).signum() > 0;
    ladders = sound && affords;
    estimate = sound ? rows.estimate() : 0;
    variance = ladders ? rows.variance(2) : 0;
  }

  /**
   * Starts with about so much work, and ends at the first try that has {@code most} or the budget.
   */
  static Choice choose(Proof proof, Budget budget, double from, double most) {
    double work = budget.rings();
    while (work / GROWTH >= Math.max(from, FIRST_WORK)) {
      work /= GROWTH;
    }
    return new Rings(proof, budget).choose(work, Math.min(most, budget.rings()));
  }

  private Choice choose(double first, double most) {
    for (double work = first; ; work *= GROWTH) {
      int small = small(work / 2);
      int ring = Budget.largest(m -> Budget.cylinder(cost, m), work);
      Optional<RingSizes> ladder = ladders ? ladder(small, ring, work / 2) : Optional.empty();
      if (ladder.isPresent()) {
        return new Choice(ladder.get(), work, true);
      }
      steps(ring);

      if (work >= most || (ring >= 8 && excess < CYLINDER_FLOOR)) {
        RingSizes sizes = withoutLadder(small, ring);
        return new Choice(sizes, work, sizes.dominance() == null && excess / ring < 4 * variance);
      }
    }
  }

  /**
   * The least small ring that shows a wide gap, or else the largest that the work allows. A narrow
   * gap inflates Temple's bound, so it may always cost as much as the channels did.
   */
  private int small(double work) {
    int chi = proof.state().chi();
    int largest =
        Budget.largest(
            ring -> smallCost(chi, ring),
            Math.max(work, ladders ? CHANNEL_PASSES * cost.channel(chi, 2) : 0));
    for (int ring = 2; ladders && ring < largest; ring += 2) {
      if (rehearsal(ring).filter(rehearsal -> rehearsal.ratio() < WIDE_GAP).isPresent()) {
        return ring;
      }
    }
    return largest;
  }

  /**
   * It is empty unless the small ring shows the gaps of the channels in each direction. Where the
   * trace of E₂ adds little to that of E₀, it is measured before it is known to be of use.
   */
  private Optional<Rehearsal> rehearsal(int small) {
    int chi = proof.state().chi();
    int k = cost.smallRing(chi, small, 2) < 2 * cost.smallRing(chi, small, 0) ? 2 : 0;
    proof.table().take(proof.directions().stream().map(each -> each.ofTrace(k, small)).toList());
    List<RingMoments> moments = new ArrayList<>();
    for (Channels channels : proof.directions()) {
      Optional<RingMoments> psi = channels.onRings(small).filter(each -> each.low().signum() > 0);
      if (psi.isEmpty()) {
        return Optional.empty();
      }
      moments.add(psi.get());
    }
    return Optional.of(new Rehearsal(moments));
  }

  private double smallCost(int chi, int ring) {
    return Math.max(cost.smallRing(chi, ring, 2), turnedCost.smallRing(chi, ring, 2));
  }

  /** A ladder that reaches the state's own width: from a square torus, or else from a cylinder. */
  private Optional<RingSizes> ladder(int small, int ring, double work) {
    int side = Budget.largest(m -> turnedCost.torus(m, m), work);
    int length = Budget.largest(m -> m > ring ? work + 1 : turnedCost.torus(m, ring), work);
    return rehearsal(small)
        .flatMap(
            any -> climb(small, side, side, 0).or(() -> climbFromCylinder(small, ring, length)));
  }

  private Optional<RingSizes> climbFromCylinder(int small, int ring, int length) {
    proof.table().take(List.of(cylinder(ring), proof.torus(ring, length)));
    return climb(small, ring, length, steps(ring));
  }

  private Optional<RingSizes> climb(int small, int ring, int length, int count) {
    Rehearsal rehearsal = rehearsal(small).orElseThrow();
    Rehearsal.Step best =
        Route.best(rehearsal, proof.seed(ring, length, count), small, Argument.LAST_RING);
    List<Integer> rings = best.rings();
    double floor = Math.scalb(1.0, -2 * proof.state().top().bits());
    return rings.size() > 1 && best.width() <= 100 * rehearsal.variance() + floor
        ? Optional.of(
            new RingSizes(small, ring, length, count, rings.subList(1, rings.size()), null))
        : Optional.empty();
  }

  /** A cylinder is iterated until it is far closer to its limit than the last one was to f. */
  private Cylinder cylinder(int ring) {
    return cylinders.computeIfAbsent(
        ring, key -> proof.cylinder(ring, 2 * ring, Math.max(1e-14, 1e-3 * Math.min(1, excess))));
  }

  /** The steps that this cylinder takes. Rings only grow, so it is the one that sets the excess. */
  private int steps(int ring) {
    Cylinder.Bound bound = proof.table().get(cylinder(ring));
    excess = Math.abs(bound.norm().withDigits(20).log().upper().doubleValue() - ring * estimate);
    return bound.steps();
  }

  /** The sizes when there is no ladder, with the least small ring that serves, or else X. */
  private RingSizes withoutLadder(int largestSmall, int ring) {
    for (int small = 2; small <= largestSmall; small += 2) {
      if (proof.rows().spectrum(0, small).isPresent()) {
        Real loss = proof.rows().spectrum(0, small).get().norm().over(proof.rows().low(0));
        if (loss.upper().doubleValue() - 1 < 1e-12 + 0.01 * excess / ring) {
          return new RingSizes(small, ring, 0, steps(ring), List.of(), null);
        }
      }
    }
    double tolerance = Math.max(1e-14, 1e-3 * excess / ring);
    return FixedPoint.find(proof.state(), tolerance)
        .map(dominance -> new RingSizes(0, ring, 0, steps(ring), List.of(), dominance))
        .orElseGet(() -> new RingSizes(largestSmall, ring, 0, steps(ring), List.of(), null));
  }
}
