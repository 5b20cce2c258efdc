package cavity.lattice;

import cavity.interval.Rational;
import cavity.limit.Limits;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A periodic graph: the sites of one cell of Z^dim, and the bonds that leave them. Or a finite
 * graph, whose dimension is 0 and whose two lists are empty.
 *
 * @param bonds each bond of a cell once. A bond's place in this list is its <em>kind</em>
 * @param labels by bond, which matrix of a model file is its own, if a lattice file says so. It
 *     only serves to read that list, and is empty otherwise
 * @param piece what a finite graph was cut from, if anything
 */
public record Lattice(
    String name,
    int dim,
    List<String> sites,
    List<Bond> bonds,
    List<Integer> labels,
    @Nullable FiniteGraph finite,
    @Nullable Piece piece)
    implements Serializable {
  private static final List<Lattice> HYPERCUBIC =
      IntStream.rangeClosed(1, Limits.DIM).mapToObj(Lattice::makeHypercubic).toList();

  /** From a site of the origin's cell to a site of the cell at the offset. */
  public record Bond(int from, int to, List<Integer> offset) implements Serializable {}

  public Lattice(String name, int dim, List<String> sites, List<Bond> bonds) {
    this(name, dim, sites, bonds, List.of(), null, null);
  }

  Lattice labelled(List<Integer> others) {
    return new Lattice(name, dim, sites, bonds, others, finite, piece);
  }

  public static Lattice finite(String name, FiniteGraph graph) {
    return finite(name, graph, null);
  }

  static Lattice finite(String name, FiniteGraph graph, @Nullable Piece piece) {
    return new Lattice(name, 0, List.of(), List.of(), List.of(), graph, piece);
  }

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
    return !isFinite() && equals(hypercubic(dim));
  }

  public boolean isFinite() {
    return finite != null;
  }

  /** The graph of a lattice that must be finite. */
  public FiniteGraph graph() {
    return Objects.requireNonNull(finite, "the lattice is infinite");
  }

  /** The lattice of which it is a piece, or else itself. Weights are given for that. */
  public Lattice whole() {
    return piece == null ? this : piece.whole();
  }

  /** The number of kinds of bond. */
  public int kinds() {
    return finite == null ? bonds.size() : finite.kinds();
  }

  public Rational bondsPerSite() {
    return perSite(finite == null ? bonds.size() : finite.edges());
  }

  public Rational bondsPerSite(int kind) {
    return perSite(finite == null ? 1 : finite.edgesOfKind(kind));
  }

  /** The pairs of bonds that meet at a site, in the mean. */
  public Rational pairsPerSite() {
    return perSite(
        finite == null ? degrees().map(degree -> degree * (degree - 1) / 2).sum() : finite.pairs());
  }

  /** For Z², or a piece of it. */
  public Rational diagonalsPerSite() {
    return perSite(piece == null ? 2 : 2 * piece.faces());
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
    return finite == null ? degrees().max().orElseThrow() : finite.maxDegree();
  }

  /** A count for each cell, as one for each site. */
  public Rational perSite(long perCell) {
    return Rational.of(perCell, finite == null ? sites.size() : Math.max(1, finite.sites()));
  }

  /**
   * All but the names, as text: the number of sites, and the bonds or a digest. Stored runs depend
   * on it.
   */
  public String definition() {
    if (finite != null) {
      return finite + ", SHA-256 " + finite.digest();
    }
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
