package cavity.transfer.search;

import cavity.transfer.spectrum.Rehearsal;
import cavity.transfer.spectrum.Rung;
import java.util.ArrayList;
import java.util.List;

/** The search for a ladder of rings. */
public final class Route {
  private Route() {}

  /**
   * Rehearses rings of every size from the small one, and returns a rung that is about the best.
   */
  public static Rehearsal.Step best(Rehearsal rehearsal, Rung seed, int small, int last) {
    List<Rehearsal.Step> steps = new ArrayList<>(List.of(rehearsal.seed(seed)));
    for (int ring = small; ring <= last; ring += 2 + ring / 24 * 2) {
      rehearsal.reach(steps, ring, false).ifPresent(steps::add);
      if (!rehearsal.isSymmetric()) {
        rehearsal.reach(steps, ring, true).ifPresent(steps::add);
      }
    }
    double least = steps.stream().mapToDouble(Rehearsal.Step::width).min().orElseThrow();
    return steps.stream()
        .filter(step -> step.width() <= least + 0.01 * Math.abs(least))
        .findFirst()
        .orElseThrow();
  }
}
