package cavity.lattice;

import java.util.Comparator;
import java.util.stream.IntStream;

/** How fast the balls of a periodic graph grow. */
public final class Spread {
  private static final int SITES = 4_000;
  private static final int RADIUS = 64;

  /** A ball that still grows like a tree is counted further, to see how that growth slows. */
  private static final int SITES_OF_A_TREE = 30_000;

  private final int dim;
  private final int maskRadius;
  private final boolean isTreeLike;

  /** As much of a ball as is quickly counted, in the part of the graph where it is largest. */
  private final Patch counted;

  Spread(Graph graph) {
    dim = graph.dim();
    maskRadius =
        IntStream.range(0, graph.sites())
            .mapToObj(site -> new Patch(graph, site, RADIUS, Long.SIZE))
            .mapToInt(ball -> ball.radius() - (ball.size() > Long.SIZE ? 1 : 0))
            .min()
            .orElseThrow();
    Patch small =
        graph.parts().stream()
            .map(part -> new Patch(graph, part.get(0), RADIUS, SITES))
            .max(Comparator.comparing((Patch ball) -> -ball.radius()).thenComparing(Patch::size))
            .orElseThrow();
    isTreeLike = small.radius() < RADIUS && power(small) > dim + 0.5;
    counted = isTreeLike ? new Patch(graph, small.site(0), RADIUS, SITES_OF_A_TREE) : small;
  }

  /** The power of the radius with which a ball has grown over its last two steps. */
  private static double power(Patch ball) {
    return 2 * growth(ball, ball.radius()) / StrictMath.log(ball.radius() / (ball.radius() - 2.0));
  }

  /** The mean log of the factor by which a step enlarges a ball, over two up to this radius. */
  private static double growth(Patch ball, int radius) {
    return StrictMath.log((double) ball.within(radius) / ball.within(radius - 2)) / 2;
  }

  /** The greatest radius, up to 64, at which no ball has more sites than a long has bits. Exact. */
  public int maskRadius() {
    return maskRadius;
  }

  /**
   * About the sites of a ball, for planning. Beyond the radius that was counted, they mostly grow
   * as a power.
   */
  public double sites(int radius) {
    int known = counted.radius();
    if (radius <= known) {
      return counted.within(radius);
    }
    if (isTreeLike) {
      return likeATree(radius);
    }
    // A ball that was cut short may not show the graph's dimension yet.
    double power = known < RADIUS ? Math.max(power(counted), dim) : power(counted);
    return counted.size() * StrictMath.pow((double) radius / known, power);
  }

  /**
   * With long bonds, walks seldom meet until they have filled the space that they reach. The growth
   * is taken to slow at its last pace, down to that of the dimension. The true pace quickens, so
   * this errs upward.
   */
  private double likeATree(int radius) {
    int known = counted.radius();
    double growth = growth(counted, known);
    double slowing = Math.max(0, growth(counted, known - 1) - growth);
    double log = 0;
    for (int r = known + 1; r <= radius; r++) {
      log += Math.max(growth - slowing * (r - known + 0.5), dim * StrictMath.log(r / (r - 1.0)));
    }
    return counted.size() * StrictMath.exp(log);
  }
}
