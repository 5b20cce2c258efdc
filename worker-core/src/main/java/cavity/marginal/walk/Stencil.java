package cavity.marginal.walk;

import cavity.lattice.Branching;
import cavity.lattice.Graph;
import cavity.lattice.Place;
import java.util.ArrayList;
import java.util.List;

/**
 * A few levels of the tree below each site of the cell, as they are where every site is present.
 * Any other such subtree is a part of it, so a walker follows it without taking sites out.
 *
 * <p>Node j is the top for site j. A node's children are numbered in a row.
 */
final class Stencil {
  /** By node: its first child. The next node's first child ends the row. */
  final int[] firstChild;

  /** By node: the step to it, and the number within the cell of the site that it reaches. */
  final int[] step;

  final int[] site;

  /** By node: the mask, in its own frame, of the sites that it can still reach. */
  final long[] left;

  /** By node: whether it starts a group, other than its parent's first. */
  final boolean[] startsGroup;

  private record Node(Place place, int step, boolean startsGroup, int level, List<Place> taken) {}

  Stencil(Branching branching, Frame[] frames, int height) {
    List<Node> nodes = new ArrayList<>();
    for (int j = 0; j < frames.length; j++) {
      nodes.add(new Node(branching.graph().origin(j), 0, false, 0, List.of()));
    }
    List<Integer> firsts = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      firsts.add(nodes.size());
      if (nodes.get(i).level() < height) {
        nodes.addAll(children(branching, nodes.get(i)));
      }
    }
    firsts.add(nodes.size());
    firstChild = firsts.stream().mapToInt(Integer::intValue).toArray();
    step = nodes.stream().mapToInt(Node::step).toArray();
    site = nodes.stream().mapToInt(node -> node.place().site()).toArray();
    left = nodes.stream().mapToLong(node -> left(node, frames[node.place().site()])).toArray();
    startsGroup = new boolean[nodes.size()];
    for (int i = 0; i < startsGroup.length; i++) {
      startsGroup[i] = nodes.get(i).startsGroup();
    }
  }

  private static List<Node> children(Branching branching, Node node) {
    Graph graph = branching.graph();
    int site = node.place().site();
    List<Node> children = new ArrayList<>();
    for (int group : branching.groups(site)) {
      boolean starts = !children.isEmpty();
      for (int step : Branching.steps(group).toArray()) {
        Place next = graph.neighbour(node.place(), step);
        if (!node.taken().contains(next)) {
          List<Place> taken = new ArrayList<>(node.taken());
          taken.add(node.place());
          Branching.steps(branching.excluded(site, step))
              .forEach(other -> taken.add(graph.neighbour(node.place(), other)));
          children.add(new Node(next, step, starts, node.level() + 1, taken));
          starts = false;
        }
      }
    }
    return children;
  }

  private static long left(Node node, Frame frame) {
    return frame.reachable(
        ~node.taken().stream()
            .mapToLong(place -> frame.bit(place.seenFrom(node.place())))
            .reduce(0, (one, other) -> one | other));
  }
}
