package cavity.marginal.tree.gas;

import cavity.lattice.Region;
import cavity.marginal.grid.Cube;
import cavity.marginal.grid.Grid;
import cavity.marginal.grid.Multisets;
import java.lang.invoke.MethodHandles;

/**
 * Makes the grids for the hard-core tree.
 *
 * <p>Their {@link Grid#gather} takes a site that is already out, and writes two {@link Multisets}
 * codes for each child u. For Φ it is the code of how many children u's children have, and for Ψ
 * that of how many <em>isolated</em> children they have.
 */
final class HardCoreGrids {
  private HardCoreGrids() {}

  static Grid of(Region region, int dim, int depth) {
    Cube cube = Cube.around(dim, depth);
    Grid grid = cube.specialise(MethodHandles.lookup(), HardCoreGrid.class, Grid.class);
    cube.forEachFree(region, depth, grid::restore);
    return grid;
  }
}
