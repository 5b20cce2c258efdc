package cavity.plan;

import java.io.Serializable;

/**
 * A node of a plan's forest, named by its root and the moves that lead to it.
 *
 * @param path a character for each level: the move in the high byte, and in the low byte how many
 *     siblings the node has. Subtrees thus sort depth first, with a node before its descendants.
 */
public record Subtree(int root, String path) implements Comparable<Subtree>, Serializable {
  public static Subtree whole(int root) {
    return new Subtree(root, "");
  }

  /** The child by one of at most 255 moves, each a number from 0 to 255. */
  public Subtree child(int move, int children) {
    return new Subtree(root, path + (char) (move << 8 | (children - 1)));
  }

  public Subtree parent() {
    return new Subtree(root, path.substring(0, level() - 1));
  }

  /** The number of moves from the root. */
  public int level() {
    return path.length();
  }

  /** The move that leaves the given level. */
  public int move(int level) {
    return path.charAt(level) >> 8;
  }

  /** How many children the ancestor at the given level has. */
  int fanOut(int level) {
    return (path.charAt(level) & 0xFF) + 1;
  }

  /** Its part of the root, if every node is shared equally among its children. */
  double share() {
    double share = 1;
    for (int level = 0; level < level(); level++) {
      share /= fanOut(level);
    }
    return share;
  }

  /** Whether {@code other} is this node or lies below it. */
  boolean covers(Subtree other) {
    return root == other.root && other.path.startsWith(path);
  }

  @Override
  public int compareTo(Subtree other) {
    return root != other.root ? Integer.compare(root, other.root) : path.compareTo(other.path);
  }
}
