package cavity.marginal.grid;

/** A region from which a walk takes sites. */
public interface Sites {
  int origin();

  int neighbour(int site, int direction);

  /** The directions to the neighbours that are present, one bit each. */
  int edges(int site);

  /** Takes a present site out. */
  void remove(int site);

  /** Puts an absent site in. */
  void restore(int site);
}
