package cavity.lattice;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A box of cells of an infinite lattice, with free ends or closed to a torus. A torus has every
 * bond of every cell, so a side of 2 doubles bonds and a side of 1 makes loops.
 */
public record Piece(Lattice whole, List<Integer> sides, boolean isTorus) implements Serializable {
  public Piece {
    sides = List.copyOf(sides);
    if (sides.size() != whole.dim()) {
      throw new Refusal(
          whole + " has dimension " + whole.dim() + ", but " + sides.size() + " sides are given");
    }
    sides.forEach(side -> Limits.check("a side", side, 1, Limits.GRAPH_SITES));
    double cells = sides.stream().mapToDouble(side -> side).reduce(1, (a, b) -> a * b);
    FiniteGraph.checkSize(cells * whole.sites().size(), cells * whole.bonds().size());
  }

  /** Reads sides such as "8x8". */
  public static List<Integer> sides(String text) {
    List<String> words =
        List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s*(?:[x×*]|by)\\s*", -1));
    if (!words.stream().allMatch(word -> word.matches("0*[1-9][0-9]{0,8}"))) {
      throw new Refusal(Refusal.quote(text) + " is not a size such as 8x8 or 4x4x6");
    }
    Limits.check("the number of sides", words.size(), 1, Limits.DIM);
    return words.stream().map(Integer::valueOf).toList();
  }

  /** The piece as a finite lattice. A bond keeps its kind and its direction. */
  public Lattice lattice() {
    int inCell = whole.sites().size();
    int cells = cells();
    int[] ends = new int[2 * cells * whole.bonds().size()];
    int[] firstOfKind = new int[whole.bonds().size() + 1];
    int edges = 0;
    for (int kind = 0; kind < whole.bonds().size(); kind++) {
      Lattice.Bond bond = whole.bonds().get(kind);
      for (int cell = 0; cell < cells; cell++) {
        int other = shifted(cell, bond.offset());
        if (other >= 0) {
          ends[2 * edges] = cell * inCell + bond.from();
          ends[2 * edges++ + 1] = other * inCell + bond.to();
        }
      }
      firstOfKind[kind + 1] = edges;
    }
    FiniteGraph graph =
        new FiniteGraph(
            cells * inCell, new Names(this), Arrays.copyOf(ends, 2 * edges), firstOfKind);
    return Lattice.finite(toString(), graph, this);
  }

  /** The same box of another lattice. */
  public Piece of(Lattice other) {
    return new Piece(other, sides, isTorus);
  }

  /** The number of its faces, if it is a piece of Z². */
  public long faces() {
    return sides.stream().mapToLong(side -> isTorus ? side : side - 1).reduce(1, (a, b) -> a * b);
  }

  public boolean isEvenTorus() {
    return isTorus && sides.stream().allMatch(side -> side % 2 == 0);
  }

  /** Its sites slice by slice across its longest side, and row by row within a slice. */
  public int[] inSlices() {
    int[] sites = IntStream.range(0, whole.sites().size()).toArray();
    List<Integer> axes =
        IntStream.range(0, sides.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(sides::get)
                    .thenComparing(Comparator.reverseOrder()))
            .toList();
    for (int axis : axes) {
      int stride = sides.stream().skip(axis + 1L).reduce(whole.sites().size(), (a, b) -> a * b);
      int[] slice = sites;
      sites = new int[slice.length * sides.get(axis)];
      Arrays.setAll(sites, i -> slice[i % slice.length] + i / slice.length * stride);
    }
    return sites;
  }

  private int cells() {
    return sides.stream().reduce(1, (a, b) -> a * b);
  }

  /** The cell at an offset from another, or −1 if that is outside. The last axis runs fastest. */
  public int shifted(int cell, List<Integer> offset) {
    int shifted = 0;
    int stride = 1;
    for (int axis = sides.size() - 1; axis >= 0; axis--) {
      int side = sides.get(axis);
      int x = cell / stride % side + offset.get(axis);
      if (!isTorus && (x < 0 || x >= side)) {
        return -1;
      }
      shifted += Math.floorMod(x, side) * stride;
      stride *= side;
    }
    return shifted;
  }

  @Override
  public String toString() {
    return sides.stream().map(String::valueOf).collect(Collectors.joining("x"))
        + (isTorus ? " torus of " : " box of ")
        + whole;
  }

  /** A site is called by its name in the cell, or v on Z^d, and the cell's place: A(0,3). */
  private static final class Names extends AbstractList<String> implements Serializable {
    private final List<String> inCell;
    private final int[] sides;

    Names(Piece piece) {
      inCell = piece.whole.isHypercubic() ? List.of("v") : piece.whole.sites();
      sides = piece.sides.stream().mapToInt(side -> side).toArray();
    }

    @Override
    public String get(int site) {
      StringBuilder place = new StringBuilder(")");
      int cell = site / inCell.size();
      for (int axis = sides.length - 1; axis >= 0; axis--) {
        place.insert(0, cell % sides[axis]).insert(0, axis == 0 ? '(' : ',');
        cell /= sides[axis];
      }
      return inCell.get(site % inCell.size()) + place;
    }

    @Override
    public int size() {
      return IntStream.of(sides).reduce(inCell.size(), (a, b) -> a * b);
    }
  }
}
