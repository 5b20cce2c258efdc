package cavity.lattice;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A short walk from the origin and the sites that it has taken out of a region. It needs no map of
 * the lattice, so it suits the few steps at the top of a tree.
 */
public final class Trail {
  private final Region region;
  private final int dim;
  private final int[] head;
  private long headKey;
  private long[] taken = new long[32];
  private int count;

  public Trail(Region region, int dim) {
    this.region = region;
    this.dim = dim;
    head = new int[dim];
  }

  /** Takes the head out and moves on. */
  public void step(int direction) {
    take(headKey);
    head[Directions.axis(dim, direction)] += Directions.sign(dim, direction);
    headKey += Directions.keyStep(dim, direction);
  }

  /** Takes a neighbour of the head out. */
  public void takeNeighbour(int direction) {
    take(headKey + Directions.keyStep(dim, direction));
  }

  /** How many sites were taken out before this neighbour of the head, or −1 if it never was. */
  public int whenTaken(int direction) {
    long key = headKey + Directions.keyStep(dim, direction);
    for (int i = 0; i < count; i++) {
      if (taken[i] == key) {
        return i;
      }
    }
    return -1;
  }

  /** What the region, without the walk, does with a neighbour of the head. */
  public Site beside(int direction) {
    return region.beside(head, direction);
  }

  /** The directions in which the walk can go on, ascending. */
  public int[] openDirections() {
    return IntStream.range(0, 2 * dim)
        .filter(direction -> beside(direction) == Site.FREE && whenTaken(direction) < 0)
        .toArray();
  }

  private void take(long key) {
    if (count == taken.length) {
      taken = Arrays.copyOf(taken, 2 * count);
    }
    taken[count++] = key;
  }
}
