package cavity.sweep;

/**
 * The states of some last registers, as a node of a decision diagram: for each value of the first
 * of them, the states of the rest. A state's index is its rank in that order, so those that share
 * their first registers are one block of a vector. Equal sets are one object.
 */
final class StateSet {
  static final StateSet EMPTY = new StateSet(0, new StateSet[0]);

  /** The one state in which all further registers hold 0. */
  static final StateSet ZEROS = new StateSet(1, new StateSet[1]);

  static {
    ZEROS.rests[0] = ZEROS;
  }

  /** It is exact for any set that fits in memory. */
  final double size;

  private final StateSet[] rests;
  private final int[] starts;

  StateSet(double size, StateSet[] rests) {
    this.size = size;
    this.rests = rests;
    starts = new int[rests.length];
    for (int value = 1; value < rests.length; value++) {
      starts[value] = starts[value - 1] + (int) rests[value - 1].size;
    }
  }

  /** The first register holds less than this. */
  int values() {
    return rests.length;
  }

  StateSet rest(int value) {
    return value < rests.length ? rests[value] : EMPTY;
  }

  /** The index of the first state whose first register holds this value. */
  int start(int value) {
    return value < starts.length ? starts[value] : 0;
  }
}
