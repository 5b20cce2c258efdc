package cavity.sweep;

/**
 * The arithmetic of one step: it adds entries of the vector before, times one of the step's
 * products of weights, to entries of the vector after. Several threads call it at once, for
 * different entries.
 */
interface Adder {
  void clear(int to, int length);

  /** after[to + i] += product · before[from + i] for each i below the length. */
  void addRun(int product, int to, int from, int length);

  /** after[to + targets[i]] += product · before[from + sources[i]] for each i, in order. */
  void addEach(int product, int to, int[] targets, int from, int[] sources);
}
