package cavity.marginal.walk;

import cavity.lattice.Branching;
import cavity.lattice.Patch;
import cavity.lattice.Place;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The at most 64 sites near a site of the cell, each with a bit of a <b>mask</b>. Bit 0 is the site
 * itself. The mask of the sites that are present is all that a short subtree depends on.
 */
final class Frame {
  final Patch ball;

  /** By bit and group: the bits of its neighbours in the order of the steps, and their mask. */
  final int[][][] groups;

  final long[][] groupMasks;

  /** By bit: a neighbour that is nearer to the centre, and the step from there. */
  final int[] parent;

  final int[] step;

  private final long[] adjacent;
  private final Map<Place, Long> bits = new HashMap<>();

  Frame(Branching branching, int site, int radius) {
    ball = new Patch(branching.graph(), site, radius);
    int inner = ball.within(radius - 1);
    groups = new int[inner][][];
    groupMasks = new long[inner][];
    adjacent = new long[inner];
    parent = new int[ball.size()];
    step = new int[ball.size()];
    IntStream.range(0, ball.size()).forEach(v -> bits.put(ball.place(v), 1L << v));
    for (int v = inner - 1; v >= 0; v--) {
      int from = v;
      groups[v] =
          IntStream.of(branching.groups(ball.site(v)))
              .mapToObj(group -> Branching.steps(group).map(s -> ball.neighbour(from, s)).toArray())
              .toArray(int[][]::new);
      groupMasks[v] =
          Arrays.stream(groups[v])
              .mapToLong(group -> IntStream.of(group).mapToLong(u -> 1L << u).sum())
              .toArray();
      adjacent[v] = Arrays.stream(groupMasks[v]).sum();
      for (int s = 0; s < branching.graph().degree(ball.site(v)); s++) {
        parent[ball.neighbour(v, s)] = v;
        step[ball.neighbour(v, s)] = s;
      }
    }
  }

  /** Those sites of a mask that a walk within it reaches before it can leave the frame. */
  long reachable(long present) {
    long reached = 1;
    long rim = 1;
    for (int steps = ball.radius(); steps > 0; steps--) {
      long beside = 0;
      for (; rim != 0; rim &= rim - 1) {
        beside |= adjacent[Long.numberOfTrailingZeros(rim)];
      }
      rim = beside & present & ~reached;
      reached |= rim;
    }
    return reached;
  }

  /** The bit of a place as the centre sees it, or 0 if it is too far. */
  long bit(Place place) {
    return bits.getOrDefault(place, 0L);
  }
}
