package cavity.sweep;

import java.util.List;

/**
 * A gate before its registers are chosen. Each site has one register, from the first deed that
 * names it to the one that closes it.
 *
 * @param sites those of the table's columns
 * @param closed those of them that are done with, and that it sets to 0
 */
record Deed(MoveTable table, List<Integer> sites, List<Integer> closed) {
  /** The deeds of a model on a graph. It must be asked for one site after another. */
  interface Script {
    List<Deed> at(int site);
  }
}
