package cavity.transfer.helix;

import cavity.lattice.Lattice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Wraps a lattice into a chain, by a linear form f with whole coefficients.
 *
 * <p>With one site in a cell, that of the cell x becomes f(x), as on Z^d and BCC. With two, and
 * every bond between them as in diamond, they become 2f(x) and 2f(x) + s, where s makes the longest
 * bonds forward and backward equal. Either way the chain is a quotient by translations. It is
 * bipartite if all its offsets are odd, which {@link Offsets} verifies.
 */
final class Wrapping {
  /** The forms are tried one by one, so there must be few. */
  private static final int MOST_DIM = 3;

  /** A lattice that has no chain up to this offset is given up. */
  private static final int LAST_TRY = 21;

  private final int dim;
  private final boolean isPair;

  /** By bond, the cell that it leads to from the first site of the origin's. */
  private final int[][] cells;

  private Wrapping(Lattice lattice) {
    dim = lattice.dim();
    isPair = lattice.sites().size() == 2;
    cells =
        lattice.bonds().stream()
            .map(bond -> bond.offset().stream().mapToInt(x -> bond.from() == 0 ? x : -x).toArray())
            .toArray(int[][]::new);
  }

  /** The least largest offset of a chain of this lattice, if it has any. */
  static OptionalInt least(Lattice lattice) {
    if (lattice.isHypercubic()) {
      return OptionalInt.of(2 * lattice.dim() - 1);
    }
    if (!hasShape(lattice)) {
      return OptionalInt.empty();
    }
    Wrapping wrapping = new Wrapping(lattice);
    return IntStream.iterate(lattice.maxDegree() - 1, c -> c <= LAST_TRY, c -> c + 2)
        .filter(largest -> !wrapping.chains(largest).isEmpty())
        .findFirst();
  }

  private static boolean hasShape(Lattice lattice) {
    int sites = lattice.sites().size();
    if (lattice.dim() > MOST_DIM || lattice.maxDegree() < 4 || lattice.maxDegree() % 2 == 1) {
      return false;
    }
    return sites == 1
        ? new Wrapping(lattice).hasOddForm()
        : sites == 2 && lattice.bonds().stream().allMatch(bond -> bond.from() != bond.to());
  }

  private boolean hasOddForm() {
    return IntStream.range(0, 1 << dim)
        .mapToObj(bits -> IntStream.range(0, dim).map(axis -> bits >> axis & 1).toArray())
        .anyMatch(form -> Arrays.stream(cells).allMatch(cell -> value(form, cell) % 2 != 0));
  }

  /** The best chain whose largest offset is this, or the next below. It is at least the least. */
  static Offsets best(Lattice lattice, int largest) {
    if (lattice.isHypercubic()) {
      return Offsets.best(lattice.dim(), largest);
    }
    int points = (int) (3 * largest * Offsets.girth(lattice.dim(), largest));
    double[] cosines = Offsets.cosines(points);
    return new Wrapping(lattice)
        .chains(largest).stream()
            .min(Comparator.comparingDouble(chain -> variance(chain, cosines)))
            .orElseGet(() -> best(lattice, largest - 2));
  }

  /**
   * That of a free field, as in {@link Offsets#best}, up to a factor: ∫ dk / ((m² + Δ)² − |Σ
   * e^ick|²), over the offsets c from an even site to its Δ neighbours.
   */
  private static double variance(Offsets chain, double[] cosines) {
    int points = cosines.length / 4;
    int[] signed = chain.signed();
    double diagonal = Offsets.MASS + signed.length;
    double variance = 0;
    for (int k = 0; k < points; k++) {
      double real = 0;
      double imaginary = 0;
      for (int c : signed) {
        real += cosines[Math.floorMod(c * (2 * k + 1), cosines.length)];
        imaginary += cosines[Math.floorMod(c * (2 * k + 1) - points, cosines.length)];
      }
      variance += 1 / (diagonal * diagonal - real * real - imaginary * imaginary);
    }
    return variance;
  }

  /** Those with just this largest offset, from the forms with no greater coefficient. */
  private Set<Offsets> chains(int largest) {
    Set<Offsets> chains = new LinkedHashSet<>();
    int[] form = new int[dim];
    Arrays.fill(form, 1, dim, -largest);
    int[] values = new int[cells.length];
    while (form[0] <= largest) {
      int least = Integer.MAX_VALUE;
      int most = Integer.MIN_VALUE;
      for (int bond = 0; bond < cells.length; bond++) {
        values[bond] = value(form, cells[bond]);
        least = Math.min(least, values[bond]);
        most = Math.max(most, values[bond]);
      }
      if ((isPair ? most - least : Math.max(most, -least)) == largest) {
        chain(values, -least - most).ifPresent(chains::add);
      }
      int axis = dim - 1;
      while (++form[axis] > largest && axis > 0) {
        form[axis--] = -largest;
      }
    }
    return chains;
  }

  private static int value(int[] form, int[] cell) {
    int value = 0;
    for (int axis = 0; axis < form.length; axis++) {
      value += form[axis] * cell[axis];
    }
    return value;
  }

  /** The chain, if its offsets are odd and distinct, and as many lead forward as backward. */
  private Optional<Offsets> chain(int[] values, int shift) {
    List<Integer> forward = new ArrayList<>();
    List<Integer> backward = isPair ? new ArrayList<>() : forward;
    for (int value : values) {
      int offset = isPair ? 2 * value + shift : value;
      List<Integer> side = offset > 0 ? forward : backward;
      if (offset % 2 == 0 || side.contains(Math.abs(offset))) {
        return Optional.empty();
      }
      side.add(Math.abs(offset));
    }
    forward.sort(null);
    backward.sort(null);
    return forward.size() == backward.size()
        ? Optional.of(new Offsets(forward, backward))
        : Optional.empty();
  }
}
