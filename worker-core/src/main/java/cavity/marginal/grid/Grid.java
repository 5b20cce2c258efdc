package cavity.marginal.grid;

/** A region from which a walk takes sites, with the means to close the last levels of its tree. */
public interface Grid {
  /** The levels that the tuned grids close. Trees are never split within them. */
  int CLOSED_LEVELS = 4;

  /** Room for what {@link #gather} writes. */
  int MAX_GATHERED = 64;

  int origin();

  int neighbour(int site, int direction);

  /** The directions to the neighbours that are present, one bit each. */
  int edges(int site);

  /** Takes a present site out. */
  void remove(int site);

  /** Puts an absent site in. */
  void restore(int site);

  /**
   * Describes the closed levels below a site by a few indexes, writes the entries of {@code rows}
   * at those indexes to {@code out}, and returns how many it wrote.
   */
  int gather(int site, int[] rows, int[] out);
}
