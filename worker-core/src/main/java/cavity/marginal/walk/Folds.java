package cavity.marginal.walk;

/**
 * The arithmetic of a {@link Walker}. For each number of levels left it holds one open node, into
 * which the values of that node's children are folded, group by group.
 */
public interface Folds {
  /** How many longs hold the value of a node with this many levels left. */
  int length(int levels);

  /** Opens a node. */
  void open(int levels);

  /** Folds so many leaves, which are a whole group, into the open node with one level left. */
  void leaves(int count);

  /** Starts the open node's next group. */
  void endGroup(int levels);

  /** Folds the open node's value into its parent. */
  void finish(int levels);

  /** Writes the open node's value down instead. */
  void keep(int levels, long[] table, int at);

  /** Folds a value that was written down into its parent. */
  void recall(int levels, long[] table, int at);
}
