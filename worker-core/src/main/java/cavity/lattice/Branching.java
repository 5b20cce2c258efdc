package cavity.lattice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * How a tree of walks branches on a periodic graph. A site's steps fall into <em>groups</em>, which
 * are taken one after another. A set of steps is a mask with a bit for each.
 *
 * <p>Self-avoiding walks have one group. In the hard-core tree, which <em>excludes</em>, a group is
 * a clique of neighbours, and a walk also avoids the rest of its group and all the earlier ones.
 */
public final class Branching {
  private static final int WALKS = 200;
  private static final int LENGTH = 16;

  private final Graph graph;
  private final boolean excludes;
  private final int[][] groups;

  /** By length: the estimated mean number of walks from a site. */
  private final double[] counts = new double[LENGTH + 1];

  Branching(Graph graph, boolean excludes) {
    this.graph = graph;
    this.excludes = excludes;
    groups = new int[graph.sites()][];
    Arrays.setAll(groups, j -> excludes ? cliques(j) : new int[] {(1 << graph.degree(j)) - 1});
    sample();
  }

  /** The steps of a mask, ascending. */
  public static IntStream steps(int mask) {
    return IntStream.range(0, Integer.SIZE).filter(step -> (mask >>> step & 1) != 0);
  }

  /** Covers the neighbours with few cliques, greedily: those with the least choice go first. */
  private int[] cliques(int site) {
    int[] adjacent = new int[graph.degree(site)];
    Arrays.setAll(adjacent, step -> adjacent(site, step));
    IntStream.Builder cliques = IntStream.builder();
    for (int left = (1 << adjacent.length) - 1; left != 0; ) {
      int clique = 0;
      for (int candidates = left; candidates != 0; ) {
        int among = candidates;
        int sign = clique == 0 ? 1 : -1;
        int step =
            steps(among)
                .boxed()
                .min(Comparator.comparing(s -> sign * Integer.bitCount(adjacent[s] & among)))
                .orElseThrow();
        clique |= 1 << step;
        candidates &= adjacent[step];
      }
      cliques.add(clique);
      left ^= clique;
    }
    return cliques
        .build()
        .boxed()
        .sorted(Comparator.comparing(Integer::lowestOneBit))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The steps of a site whose ends are neighbours of this step's end. */
  private int adjacent(int site, int step) {
    Place end = graph.step(site, step).to();
    int mask = 0;
    for (int further = 0; further < graph.degree(end.site()); further++) {
      Place beyond = graph.neighbour(end, further);
      for (int other = 0; other < graph.degree(site); other++) {
        mask |= graph.step(site, other).to().equals(beyond) ? 1 << other : 0;
      }
    }
    return mask;
  }

  public Graph graph() {
    return graph;
  }

  public boolean excludes() {
    return excludes;
  }

  public int[] groups(int site) {
    return groups[site].clone();
  }

  /** The other neighbours that go out when a walk takes this step. */
  public int excluded(int site, int step) {
    int mask = 0;
    for (int i = 0; excludes && (mask >> step & 1) == 0; i++) {
      mask |= groups[site][i];
    }
    return mask & ~(1 << step);
  }

  /** Rosenbluth's estimate: a random walk stands for the product of its numbers of choices. */
  private void sample() {
    Random random = new Random(0);
    for (int i = 0; i < WALKS; i++) {
      Walk walk = new Walk(new Rooted(graph, Bulk.FULL, random.nextInt(graph.sites())));
      double weight = 1.0 / WALKS;
      for (int length = 0; length <= LENGTH && weight > 0; length++) {
        counts[length] += weight;
        int[] open = walk.openSteps();
        weight *= open.length;
        if (open.length > 0) {
          int step = open[random.nextInt(open.length)];
          walk.step(step, excluded(walk.site(), step));
        }
      }
    }
  }

  /** About how many walks of this length leave a site of the full graph. For planning only. */
  public double walks(int length) {
    if (length <= LENGTH || counts[LENGTH] == 0) {
      return counts[Math.min(length, LENGTH)];
    }
    double growth = Math.max(1, counts[LENGTH] / counts[LENGTH / 2]);
    return counts[LENGTH] * StrictMath.pow(growth, 2.0 * (length - LENGTH) / LENGTH);
  }

  /** The most levels, from 1 to {@code most}, of which none has more than about so many walks. */
  public int levelsWithin(double walks, int most) {
    int levels = 0;
    while (levels < most && (levels == 0 || walks(levels + 1) <= walks)) {
      levels++;
    }
    return levels;
  }

  /** About how many nodes a tree of this depth has in the region, as {@link Growth} counts them. */
  public double nodes(Region region, int depth) {
    return nodes(region, depth, 1);
  }

  /** The same if each node that is over three levels above the leaves has so many copies. */
  public double nodes(Region region, int depth, double copies) {
    double sum = 0;
    double each = 1;
    for (int length = 1; length <= depth && walks(length) > 0 && sum < 1e300; length++) {
      each *= length + 3 <= depth ? copies : 1;
      sum += each * walks(length);
    }
    return 1 + sum * (region == Bulk.FULL ? 1 : region == Bulk.SLIT ? 0.6 : 0.25);
  }
}
