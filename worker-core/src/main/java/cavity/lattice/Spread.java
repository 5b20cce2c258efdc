package cavity.lattice;

import java.util.Comparator;
import java.util.stream.IntStream;

/** How fast the balls of a periodic graph grow. */
public final class Spread {
  private static final int SITES = 4_000;
  private static final int RADIUS = 64;

  private final int dim;
  private final int maskRadius;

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
    counted =
        graph.parts().stream()
            .map(part -> new Patch(graph, part.get(0), RADIUS, SITES))
            .max(Comparator.comparing((Patch ball) -> -ball.radius()).thenComparing(Patch::size))
            .orElseThrow();
  }

  /** The greatest radius, up to 64, at which no ball has more sites than a long has bits. Exact. */
  public int maskRadius() {
    return maskRadius;
  }

  /**
   * About the sites of a ball, for planning. Beyond the radius that was counted, they grow as a
   * power.
   */
  public double sites(int radius) {
    int known = counted.radius();
    if (radius <= known) {
      return counted.within(radius);
    }
    double power =
        StrictMath.log((double) counted.size() / counted.within(known - 2))
            / StrictMath.log(known / (known - 2.0));
    // A ball that was cut short may not show the graph's dimension yet.
    power = known < RADIUS ? Math.max(power, dim) : power;
    return counted.size() * StrictMath.pow((double) radius / known, power);
  }
}
