package cavity.transfer.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Rungs of ever larger rings, of which each shows the gap of the next. */
public final class Ladder {
  private Ladder() {}

  /**
   * The last rung of these rings that is reached. They belong to the turned network and to the
   * seed's own in turn, and the ladder ends where a gap does not show.
   */
  public static Rung follow(
      Rung seed, List<Integer> rings, Optional<RingMoments> own, Optional<RingMoments> turned) {
    List<Rung> rungs = rungs(seed, rings, own, turned);
    return rungs.get(rungs.size() - 1);
  }

  /** The seed and all the rungs that {@link #follow} passes. */
  public static List<Rung> rungs(
      Rung seed, List<Integer> rings, Optional<RingMoments> own, Optional<RingMoments> turned) {
    List<Rung> rungs = new ArrayList<>(List.of(seed));
    for (int i = 0; i < rings.size(); i++) {
      Optional<RingMoments> psi = i % 2 == 0 ? turned : own;
      Optional<Rung> next =
          psi.isEmpty() ? Optional.empty() : psi.get().climb(rungs.get(i), rings.get(i));
      if (next.isEmpty()) {
        break;
      }
      rungs.add(next.get());
    }
    return rungs;
  }

  /**
   * The rungs of a symmetric network, by ring: the seeds, and each even ring from the small one up
   * to {@code last} whose gap shows. Where a ring has two, the one with the lower norm is kept.
   */
  public static Map<Integer, Rung> everyRing(
      List<Rung> seeds, Optional<RingMoments> psi, int last) {
    List<Rung> all = new ArrayList<>(seeds);
    psi.filter(moments -> moments.low().signum() > 0)
        .ifPresent(moments -> extend(all, moments, last));
    all.sort(Comparator.comparing(rung -> rung.spectrum().norm().upper()));
    Map<Integer, Rung> best = new TreeMap<>();
    all.forEach(rung -> best.putIfAbsent(rung.ring(), rung));
    return best;
  }

  private static void extend(List<Rung> rungs, RingMoments psi, int last) {
    Rehearsal rehearsal = new Rehearsal(List.of(psi));
    List<Rehearsal.Step> steps = new ArrayList<>(rungs.stream().map(rehearsal::seed).toList());
    for (int ring = psi.zero().exponent(); ring <= last; ring += 2) {
      Rehearsal.Step step = rehearsal.reach(steps, ring, false).orElse(null);
      if (step != null) {
        Optional<Rung> rung = psi.climb(rungs.get(steps.indexOf(step.before())), ring);
        rung.ifPresent(rungs::add);
        rung.ifPresent(any -> steps.add(step));
      }
    }
  }
}
