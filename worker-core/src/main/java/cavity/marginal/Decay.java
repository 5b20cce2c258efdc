package cavity.marginal;

/**
 * Upper bounds on gap(t) = log(upper / lower) of the depth-t tree, valid in the lexicographic
 * region with or without a wall. It is a cursor that starts at t = 0, where it bounds nothing.
 */
public interface Decay {
  /** Moves on to the next depth. */
  void deepen();

  /** A bound on the gap at this depth. */
  double gap();

  /**
   * A bound on the sum of the gaps at this depth and all later ones; infinite if none is known yet.
   */
  double remainder();
}
