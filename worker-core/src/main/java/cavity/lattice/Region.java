package cavity.lattice;

import java.io.Serializable;

/** A part of Z^d that holds the origin. */
public interface Region extends Serializable {
  Site at(int[] x);

  default boolean isFree(int[] x) {
    return at(x) == Site.FREE;
  }

  /** What the region does with the neighbour of {@code x}, which is left as it was. */
  default Site beside(int[] x, int direction) {
    int axis = Directions.axis(x.length, direction);
    int sign = Directions.sign(x.length, direction);
    x[axis] += sign;
    Site site = at(x);
    x[axis] -= sign;
    return site;
  }

  /** The directions from {@code x} to its free neighbours, one bit each. */
  default int freeEdges(int[] x) {
    int edges = 0;
    for (int direction = 0; direction < 2 * x.length; direction++) {
      edges |= beside(x, direction) == Site.FREE ? 1 << direction : 0;
    }
    return edges;
  }

  /** The axes after this many can be permuted and reflected without changing the region. */
  default int fixedAxes(int dim) {
    return dim;
  }
}
