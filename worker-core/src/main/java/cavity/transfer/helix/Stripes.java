package cavity.transfer.helix;

import cavity.plan.Crew;

/** Cuts a vector into pieces for threads to share. The cuts do not depend on the threads. */
final class Stripes {
  /** The states in a piece: enough to outweigh waking a thread. */
  private static final int STATES = 1 << 16;

  /** Work on the states from one index up to another. */
  interface Piece {
    void run(int number, int from, int to);
  }

  private Stripes() {}

  static int count(int states) {
    return (states + STATES - 1) / STATES;
  }

  static void share(int states, Piece piece) {
    Crew.share(count(states), i -> piece.run(i, i * STATES, Math.min(states, (i + 1) * STATES)));
  }
}
