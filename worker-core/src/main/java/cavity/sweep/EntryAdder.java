package cavity.sweep;

/** An arithmetic whose single terms cost so much that it needs no loops of its own. */
interface EntryAdder extends Adder {
  /** after[to] += product · before[from]. */
  void add(int product, int to, int from);

  @Override
  default void addRun(int product, int to, int from, int length) {
    for (int i = 0; i < length; i++) {
      add(product, to + i, from + i);
    }
  }

  @Override
  default void addEach(int product, int to, int[] targets, int from, int[] sources) {
    for (int i = 0; i < targets.length; i++) {
      add(product, to + targets[i], from + sources[i]);
    }
  }
}
