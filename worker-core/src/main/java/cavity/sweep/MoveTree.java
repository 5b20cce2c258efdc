package cavity.sweep;

import cavity.sweep.MoveTable.Move;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The moves of a table, sorted into a tree that branches on one column after another. */
final class MoveTree {
  /** The moves that agree on all columns before this one. */
  static final class Fork {
    final int column;
    final List<Branch> branches = new ArrayList<>();

    /** After the last column, the number of each move's product. */
    final List<Integer> products = new ArrayList<>();

    private Fork(int column) {
      this.column = column;
    }
  }

  /** What some moves do to one register. */
  record Branch(int from, int to, Fork next) {}

  final Fork root = new Fork(0);

  /** The most terms that one entry of a step's result adds up. */
  final int fanIn;

  /** The mean number of terms that one entry goes into. */
  final double fanOut;

  private final Map<List<Integer>, Integer> products = new LinkedHashMap<>();

  MoveTree(int columns, List<Move> moves) {
    Map<List<Integer>, Integer> sources = new HashMap<>();
    Map<List<Integer>, Integer> targets = new HashMap<>();
    Map<Edge, Fork> forks = new HashMap<>();
    for (Move move : moves) {
      Fork fork = root;
      for (int c = 0; c < columns; c++) {
        Edge edge = new Edge(fork, move.from().get(c), move.to().get(c));
        fork = forks.computeIfAbsent(edge, MoveTree::grow);
      }
      List<Integer> product = new ArrayList<>(move.product());
      product.sort(null);
      products.putIfAbsent(product, products.size());
      fork.products.add(products.get(product));
      sources.merge(move.from(), 1, Integer::sum);
      targets.merge(move.to(), 1, Integer::sum);
    }
    fanIn = targets.values().stream().reduce(1, Math::max);
    fanOut = (double) moves.size() / Math.max(1, sources.size());
  }

  private record Edge(Fork parent, int from, int to) {}

  private static Fork grow(Edge edge) {
    Fork child = new Fork(edge.parent.column + 1);
    edge.parent.branches.add(new Branch(edge.from, edge.to, child));
    return child;
  }

  /** The distinct products of weights, by their numbers. */
  List<List<Integer>> products() {
    return List.copyOf(products.keySet());
  }
}
