package cavity.transfer.layers.check;

import cavity.interval.Real;

/** The two facts about T that start an upper bound. */
public interface Mixing {
  /** The most products with T on a small torus. */
  int SWEEPS = 60;

  /** They end once the greatest ratio (Tv)/v is within this factor of the mean. */
  double SETTLED = 1.0001;

  /** The share of the old vector in the new, which damps T's negative eigenvalues. */
  double INERTIA = 0.25;

  /** On every torus, no other eigenvalue of T exceeds the largest times this. It is at most 1. */
  Real rate();

  /** The most tensors that {@link #smallTorus} takes. */
  int maxArea();

  /** An upper bound on log ‖T‖ for each tensor of this torus, by Collatz and Wielandt. */
  Real smallTorus(int rows, int columns);
}
