package cavity.marginal.tree.gas;

import cavity.marginal.grid.Sites;

/** A short cut through the last levels of a gas's tree, where nearly all its nodes are. */
interface ShortCut {
  /** The sites on which the levels above are walked. */
  Sites sites();

  /** How many levels it closes. */
  int levels();

  /**
   * Folds the value of a site into its parent's row of the {@link Lanes}. For hard-core the site is
   * out already, and for monomer-dimer it is present.
   *
   * @param levels {@link #levels()}, or fewer in a subtree that was split off below that level
   */
  void close(int site, int levels);
}
