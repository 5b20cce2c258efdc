package cavity.sweep;

import java.util.BitSet;
import java.util.List;

/** Chooses the register of a site. */
interface Seats {
  /** No frontier has more registers. Diagrams are walked by recursion. */
  int MOST = 1024;

  /**
   * The register for a site that needs one.
   *
   * @param taken those that stay in use
   * @param freed those that the same gate is done with
   */
  int choose(int site, BitSet taken, List<Integer> freed);

  /**
   * A site takes the place of one that it frees. On a grid each column then keeps its register, so
   * neighbours stay side by side, and the steps of all rows are the same.
   */
  final class Free implements Seats {
    @Override
    public int choose(int site, BitSet taken, List<Integer> freed) {
      for (int register : freed) {
        if (!taken.get(register)) {
          return register;
        }
      }
      return taken.nextClearBit(0);
    }
  }
}
