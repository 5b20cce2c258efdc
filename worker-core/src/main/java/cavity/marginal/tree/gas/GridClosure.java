package cavity.marginal.tree.gas;

import cavity.marginal.Probe;
import cavity.marginal.grid.Grid;
import cavity.marginal.grid.WalkGrid;

/** Closes the levels that a {@link Grid} describes by indexes into a {@link ClosureTable}. */
record GridClosure(Lanes lanes, Grid sites, int levels) implements ShortCut {
  /** The four levels of Z^2, Z^3 and Z^4. */
  static GridClosure tuned(Lanes lanes, Probe probe) {
    int dim = lanes.rule.dim();
    Grid grid =
        lanes.hardCore
            ? HardCoreGrids.of(probe.region(), dim, probe.depth())
            : WalkGrid.of(probe.region(), dim, probe.depth());
    return new GridClosure(lanes, grid, Grid.CLOSED_LEVELS);
  }

  @Override
  public void close(int site, int levelsLeft) {
    lanes.close(sites, site);
  }
}
