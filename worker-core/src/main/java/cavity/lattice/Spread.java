package cavity.lattice;

import java.util.Comparator;

/** How fast the balls of a periodic graph grow. These are estimates for planning. */
public final class Spread {
  private static final int SITES = 4_000;
  private static final int RADIUS = 64;

  private final int dim;

  /** As much of a ball as is quickly counted, in the part of the graph where it is largest. */
  private final Patch counted;

  Spread(Graph graph) {
    dim = graph.dim();
    counted =
        graph.parts().stream()
            .map(part -> new Patch(graph, part.get(0), RADIUS, SITES))
            .max(Comparator.comparing((Patch ball) -> -ball.radius()).thenComparing(Patch::size))
            .orElseThrow();
  }

  /** The greatest radius at which a ball has at most so many sites. */
  public int radiusWithin(int sites) {
    int radius = 0;
    while (radius < counted.radius() && counted.within(radius + 1) <= sites) {
      radius++;
    }
    return radius;
  }

  /** The sites of a ball. Beyond the radius that was counted, they grow as a power. */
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
