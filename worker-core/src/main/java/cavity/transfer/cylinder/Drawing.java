package cavity.transfer.cylinder;

import cavity.lattice.Lattice;
import cavity.lattice.Lattice.Bond;
import cavity.transfer.cylinder.check.Tube;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws a lattice with each site at the mean of its neighbours. Every symmetry of a connected
 * lattice is then an affine map of the picture, however its file is written.
 */
final class Drawing {
  private final Lattice lattice;

  /** By axis, the coordinate of each site of cell 0. */
  private final double[][] coordinates;

  Drawing(Lattice lattice) {
    this.lattice = lattice;
    double[][] laplacian = laplacian(lattice);
    coordinates = new double[lattice.dim()][];
    for (int axis = 0; axis < lattice.dim(); axis++) {
      double[] pull = new double[laplacian.length];
      for (Bond bond : lattice.bonds()) {
        pull[bond.from()] += bond.offset().get(axis);
        pull[bond.to()] -= bond.offset().get(axis);
      }
      coordinates[axis] = Symmetric.solve(laplacian, pull);
    }
  }

  /** The first site of each connected part is tied to the origin. */
  private static double[][] laplacian(Lattice lattice) {
    int sites = lattice.sites().size();
    double[][] laplacian = new double[sites][sites];
    int[] first = IntStream.range(0, sites).toArray();
    for (Bond bond : lattice.bonds()) {
      laplacian[bond.from()][bond.from()]++;
      laplacian[bond.to()][bond.to()]++;
      laplacian[bond.from()][bond.to()]--;
      laplacian[bond.to()][bond.from()]--;
      int kept = Math.min(first[bond.from()], first[bond.to()]);
      int merged = Math.max(first[bond.from()], first[bond.to()]);
      first = IntStream.of(first).map(part -> part == merged ? kept : part).toArray();
    }
    IntStream.of(first).distinct().forEach(site -> laplacian[site][site]++);
    return laplacian;
  }

  double at(int site, int axis) {
    return coordinates[axis][site];
  }

  /** How far a bond leads along an axis. */
  double span(Bond bond, int axis) {
    return at(bond.to(), axis) + bond.offset().get(axis) - at(bond.from(), axis);
  }

  /** The values of some linear forms at each site, in the units of a tube's positions. */
  List<Integer> positions(List<List<Integer>> forms) {
    List<Integer> positions = new ArrayList<>();
    for (int site = 0; site < lattice.sites().size(); site++) {
      for (List<Integer> form : forms) {
        double value = 0;
        for (int axis = 0; axis < form.size(); axis++) {
          value += form.get(axis) * at(site, axis);
        }
        positions.add((int) Math.round(Tube.GRAIN * value));
      }
    }
    return positions;
  }
}
