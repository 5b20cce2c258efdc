package cavity.transfer.wall;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.model.EdgeWeights;
import cavity.model.Family;
import cavity.model.Model;
import java.util.List;

/** What the reader of a surface pressure should know. */
public final class WallNotes {
  private static final String STRIPS =
      "The corner method bounds the surface pressure of long strips. That boxes have the same is"
          + " not proven for this model.";

  private static final String ONE_END =
      "The corner method gives only the upper end. The lower one needs a single phase, and it"
          + " could show none, as at a critical point, where phases coexist or at too small a depth.";

  /** Below this activity, hard-core has strong spatial mixing on Z² by Weitz's theorem. */
  private static final Rational MIXING = Rational.of(27).over(Rational.of(16));

  private WallNotes() {}

  public static String on(Model model, Enclosure surface) {
    String limit = hasLimitOverBoxes(model) ? "" : STRIPS;
    return surface.lower() == null ? (ONE_END + " " + limit).strip() : limit;
  }

  private static boolean hasLimitOverBoxes(Model model) {
    if (model.weights() instanceof EdgeWeights edges) {
      return !edges.atSite(0, 0, 0, 0).isZero();
    }
    List<Exact> single = model.weights().single();
    return model.is(Family.HARD_CORE)
        && single.get(1).over(single.get(0)).compareRoughly(MIXING) < 0;
  }
}
