package cavity.lattice;

import cavity.interval.Rational;
import cavity.limit.Limits;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A periodic graph: the sites of one cell of Z^dim, and the bonds that leave them.
 *
 * @param bonds each bond of a cell once. A bond's place in this list is its <em>kind</em>
 */
public record Lattice(String name, int dim, List<String> sites, List<Bond> bonds)
    implements Serializable {
  private static final List<Lattice> HYPERCUBIC =
      IntStream.rangeClosed(1, Limits.DIM).mapToObj(Lattice::makeHypercubic).toList();

  /** From a site of the origin's cell to a site of the cell at the offset. */
  public record Bond(int from, int to, List<Integer> offset) implements Serializable {}

  /** Z^dim, whose bond of kind j runs along axis j. */
  public static Lattice hypercubic(int dim) {
    return HYPERCUBIC.get(Limits.check("the dimension", dim, 1, Limits.DIM) - 1);
  }

  private static Lattice makeHypercubic(int dim) {
    IntFunction<Bond> along =
        axis -> new Bond(0, 0, IntStream.range(0, dim).mapToObj(j -> j == axis ? 1 : 0).toList());
    return new Lattice(
        "Z^" + dim, dim, List.of("0"), IntStream.range(0, dim).mapToObj(along).toList());
  }

  public boolean isHypercubic() {
    return equals(hypercubic(dim));
  }

  public int degree(int site) {
    return bonds.stream()
        .mapToInt(bond -> (bond.from() == site ? 1 : 0) + (bond.to() == site ? 1 : 0))
        .sum();
  }

  public IntStream degrees() {
    return IntStream.range(0, sites.size()).map(this::degree);
  }

  public int maxDegree() {
    return degrees().max().orElseThrow();
  }

  /** A count for each cell, as one for each site. */
  public Rational perSite(long perCell) {
    return Rational.of(perCell, sites.size());
  }

  /** All but the names, as text: the number of sites, and the bonds. Stored runs depend on it. */
  public String definition() {
    return sites.size()
        + bonds.stream()
            .map(bond -> bond.from() + "-" + bond.to() + bond.offset())
            .collect(Collectors.joining(" ", " sites: ", ""));
  }

  @Override
  public String toString() {
    return name;
  }
}
