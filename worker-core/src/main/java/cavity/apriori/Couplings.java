package cavity.apriori;

import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.lattice.Lattices;
import cavity.model.EdgeWeights;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What acts on what in a model, apart from how strongly. All the models of a sweep share it.
 *
 * @param lattice with the diagonals as further bonds, if they interact
 * @param matrices for spins on sites, by kind of bond the number of its own in {@link LogWeights}
 */
record Couplings(Lattice lattice, boolean onEdges, List<Integer> matrices) {
  static Couplings of(Lattice lattice, Weights pairs) {
    if (pairs instanceof EdgeWeights) {
      return new Couplings(lattice, true, List.of());
    }
    SiteWeights sites = (SiteWeights) pairs;
    int last = sites.bonds().size() - 1;
    if (sites.diagonal() != null) {
      return new Couplings(
          Lattices.SQUARE_WITH_DIAGONALS, false, List.of(0, last, last + 1, last + 1));
    }
    int kinds = lattice.bonds().size();
    return new Couplings(
        lattice,
        false,
        last == 0 ? Collections.nCopies(kinds, 0) : IntStream.range(0, kinds).boxed().toList());
  }

  int matrixCount() {
    return matrices.stream().reduce(0, Math::max) + 1;
  }

  /** How many spins there are for each site of the lattice. */
  Rational spinsPerSite() {
    return onEdges ? lattice.perSite(lattice.bonds().size()) : Rational.ONE;
  }
}
