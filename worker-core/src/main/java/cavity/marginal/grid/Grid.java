package cavity.marginal.grid;

/** Sites with the means to close the last levels of a walk's tree. */
public interface Grid extends Sites {
  /** The levels that the tuned grids close. Trees are never split within them. */
  int CLOSED_LEVELS = 4;

  /** Room for what {@link #gather} writes. */
  int MAX_GATHERED = 64;

  /**
   * Describes the closed levels below a site by a few indexes, writes the entries of {@code rows}
   * at those indexes to {@code out}, and returns how many it wrote.
   */
  int gather(int site, int[] rows, int[] out);
}
