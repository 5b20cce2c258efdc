package cavity.lattice;

import java.io.Serializable;
import java.util.Arrays;

/** One site of the infinite graph: a site of the cell, in some cell. Immutable. */
public final class Place implements Comparable<Place>, Serializable {
  private final int site;
  private final int[] cell;

  Place(int site, int[] cell) {
    this.site = site;
    this.cell = cell;
  }

  /** Its number within its cell. */
  public int site() {
    return site;
  }

  int coordinate(int axis) {
    return cell[axis];
  }

  /** Where {@code other} lies, if the origin's cell is moved to this one's. */
  Place plus(Place other) {
    return other.shifted(this, 1);
  }

  /** Where this lies, if the cell of {@code other} is moved to the origin's. */
  public Place seenFrom(Place other) {
    return shifted(other, -1);
  }

  private Place shifted(Place by, int times) {
    int[] moved = new int[cell.length];
    for (int axis = 0; axis < cell.length; axis++) {
      moved[axis] = cell[axis] + times * by.cell[axis];
    }
    return new Place(site, moved);
  }

  /** By cell, with the last coordinate first, and within a cell by number. */
  @Override
  public int compareTo(Place other) {
    for (int axis = cell.length - 1; axis >= 0; axis--) {
      if (cell[axis] != other.cell[axis]) {
        return Integer.compare(cell[axis], other.cell[axis]);
      }
    }
    return Integer.compare(site, other.site);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Place place && site == place.site && Arrays.equals(cell, place.cell);
  }

  /** Not {@link Arrays#hashCode}, whose small multiplier makes near cells collide. */
  @Override
  public int hashCode() {
    int hash = site;
    for (int coordinate : cell) {
      hash = hash * 0x9E3779B1 + coordinate;
    }
    return hash;
  }

  @Override
  public String toString() {
    return site + Arrays.toString(cell);
  }
}
