package cavity.marginal.tree.spin;

import cavity.lattice.Ball;
import cavity.lattice.Directions;
import cavity.lattice.Site;
import cavity.marginal.Probe;
import cavity.plan.Cancellation;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Evaluates subtrees of {@link SpinRecursion} without allocating.
 *
 * <p>Each site keeps its numbers of free neighbours and of neighbours pinned to each spin as one
 * number, its <b>tally</b>. A subtree of the last levels is determined by its nodes' tallies in
 * order, and few such lists are common. So their factors are remembered, which saves nearly all the
 * divisions.
 */
final class SpinKernel implements Plan.Worker<double[]> {
  private final SpinRule rule;
  private final int dim;
  private final int states;
  private final Probe probe;
  private final Ball ball;
  private final int[] edges;
  private final byte[] pins;
  private final long[] tallies;

  /** What a neighbour pinned to each spin adds to a tally. A free one adds 1. */
  private final long[] radix;

  /** Subtrees with up to this many levels are remembered: none, if a tally could overflow. */
  private final int cachedLevels;

  /** By levels left, less one. */
  private final FactorCache[] caches;

  private final double[][] boxes;
  private final double[] scratch;

  SpinKernel(SpinRule rule, int dim, Probe probe) {
    // Beyond the plane, subtrees of three levels are too many to meet again.
    this(rule, dim, probe, dim <= 2 ? 3 : 2);
  }

  /** Remembers subtrees of up to so many levels. With 0 it is the plain recursion. */
  SpinKernel(SpinRule rule, int dim, Probe probe, int levelsToCache) {
    this.rule = rule;
    this.dim = dim;
    this.probe = probe;
    states = rule.states;
    ball = Ball.of(dim, probe.depth() - 1);
    edges = ball.freeEdges(probe.region());
    pins = new byte[edges.length * states];
    tallies = new long[edges.length];
    boxes = new double[probe.depth() + 1][2 * states];
    scratch = new double[2 * states];
    radix = new long[states];
    Arrays.setAll(radix, b -> BigInteger.valueOf(2 * dim + 1).pow(b + 1).longValue());
    boolean fits = BigInteger.valueOf(2 * dim + 1).pow(states + 1).bitLength() < Long.SIZE;
    cachedLevels = fits ? levelsToCache : 0;
    caches = new FactorCache[cachedLevels];
    Arrays.setAll(caches, i -> new FactorCache(dim, states, i + 1, probe.depth()));
    for (int site = 0; site < ball.size(); site++) {
      int[] x = ball.coordinates(site);
      tallies[site] = Integer.bitCount(edges[site]);
      for (int direction = 0; direction < 2 * dim; direction++) {
        pin(site, 0, probe.region().beside(x, direction) == Site.PINNED ? 1 : 0);
      }
    }
  }

  @Override
  public double[] evaluate(Subtree subtree) {
    follow(subtree, 0, ball.origin());
    return boxes[probe.depth() - subtree.level()].clone();
  }

  /** Replays the moves to the subtree, evaluates it, and leaves the lattice as it was. */
  private void follow(Subtree subtree, int level, int v) {
    if (level == subtree.level()) {
      node(v, probe.depth() - level);
      return;
    }
    int edge = 1 << SpinRecursion.direction(subtree.move(level));
    int a = SpinRecursion.spin(subtree.move(level));
    int earlier = edges[v] & (edge - 1);
    int later = SpinRecursion.isOpen(probe, level) ? 0 : edges[v] & -(2 * edge);
    link(v, edges[v], -1);
    pinAll(v, earlier, a, 1);
    pinAll(v, later, 0, 1);
    follow(subtree, level + 1, first(v, edge));
    pinAll(v, later, 0, -1);
    pinAll(v, earlier, a, -1);
    link(v, edges[v], 1);
  }

  /** Leaves the box of v in {@code boxes[levels]}. */
  private void node(int v, int levels) {
    double[] box = boxes[levels];
    rule.start(box, pins, v * states);
    if (levels == 1) {
      rule.multiplyByLeaves(box, Integer.bitCount(edges[v]));
    } else if (levels <= SpinRecursion.UNPINNED_LEVELS) {
      for (int rest = edges[v]; rest != 0; rest &= rest - 1) {
        link(v, Integer.lowestOneBit(rest), -1);
        multiplyByChild(first(v, rest), levels);
        link(v, Integer.lowestOneBit(rest), 1);
      }
    } else {
      Cancellation.poll();
      multiplyByPinnedChildren(v, levels);
    }
    rule.finish(box);
  }

  private void multiplyByPinnedChildren(int v, int levels) {
    int all = edges[v];
    link(v, all, -1);
    pinAll(v, all, 0, 1);
    for (int rest = all; rest != 0; rest &= rest - 1) {
      int u = first(v, rest);
      pin(u, 0, -1);
      if (rest == all) {
        multiplyByChild(u, levels);
        continue;
      }
      for (int a = 1; a < states; a++) {
        pinAll(v, all ^ rest, a, 1);
        multiplyByChild(u, levels, a);
        pinAll(v, all ^ rest, a, -1);
      }
    }
    link(v, all, 1);
  }

  /** Multiplies the box of the node with this many levels left by all the factors of its child. */
  private void multiplyByChild(int u, int levels) {
    if (levels - 1 <= cachedLevels) {
      rule.multiply(boxes[levels], caches[levels - 2].factors, lookUp(u, levels - 1));
    } else {
      node(u, levels - 1);
      rule.multiplyByChild(boxes[levels], boxes[levels - 1], scratch);
    }
  }

  /** The same for spin {@code a} alone. */
  private void multiplyByChild(int u, int levels, int a) {
    if (levels - 1 <= cachedLevels) {
      rule.multiply(boxes[levels], a, caches[levels - 2].factors, lookUp(u, levels - 1));
    } else {
      node(u, levels - 1);
      rule.multiplyByChild(boxes[levels], a, boxes[levels - 1], scratch);
    }
  }

  /** Where the factors of v are in the cache of its level. They are worked out if need be. */
  private int lookUp(int v, int levels) {
    FactorCache cache = caches[levels - 1];
    if (!cache.find(spell(v, levels, cache.key))) {
      node(v, levels);
      Arrays.fill(boxes[0], 1);
      rule.multiplyByChild(boxes[0], boxes[levels], scratch);
      System.arraycopy(boxes[0], 0, cache.factors, cache.found(), 2 * states);
    }
    return cache.found();
  }

  /** Lists the tallies of a subtree of at most three levels, and returns how many there are. */
  private int spell(int v, int levels, long[] key) {
    int length = 0;
    key[length++] = tallies[v];
    for (int rest = levels > 1 ? edges[v] : 0; rest != 0; rest &= rest - 1) {
      int u = first(v, rest);
      key[length++] = tallies[u];
      if (levels > 2) {
        int back = 1 << Directions.opposite(dim, Integer.numberOfTrailingZeros(rest));
        for (int below = edges[u] & ~back; below != 0; below &= below - 1) {
          key[length++] = tallies[first(u, below)];
        }
      }
    }
    return length;
  }

  /** Cuts (−1) or mends (+1) these edges of v, as its neighbours see them. */
  private void link(int v, int which, int sign) {
    for (int rest = which; rest != 0; rest &= rest - 1) {
      int direction = Integer.numberOfTrailingZeros(rest);
      int u = ball.neighbour(v, direction);
      edges[u] ^= 1 << Directions.opposite(dim, direction);
      tallies[u] += sign;
    }
  }

  private void pinAll(int v, int which, int spin, int sign) {
    for (int rest = which; rest != 0; rest &= rest - 1) {
      pin(first(v, rest), spin, sign);
    }
  }

  private void pin(int u, int spin, int count) {
    pins[u * states + spin] += (byte) count;
    tallies[u] += count * radix[spin];
  }

  private int first(int v, int which) {
    return ball.neighbour(v, Integer.numberOfTrailingZeros(which));
  }
}
