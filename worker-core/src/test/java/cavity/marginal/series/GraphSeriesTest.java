package cavity.marginal.series;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.Graphs;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Graph;
import cavity.lattice.Lattice;
import cavity.lattice.Lattices;
import cavity.lattice.Patch;
import cavity.marginal.Probe;
import cavity.model.Models;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GraphSeriesTest {
  private static Plan<BigInteger[]> forest(Lattice lattice, int site, int order) {
    return new SeriesMethod()
        .forest(
            List.of(Models.monomerDimer(lattice, Rational.ONE)),
            List.of(new Probe(Bulk.FULL, order, site)));
  }

  /** The recursion on series as it is defined, with no symmetry and no table. */
  private static BigInteger[] literal(Graph graph, Patch patch, boolean[] out, int v, int order) {
    List<BigInteger[]> children = new ArrayList<>();
    out[v] = true;
    for (int step = 0; order > 0 && step < graph.degree(patch.site(v)); step++) {
      if (!out[patch.neighbour(v, step)]) {
        children.add(literal(graph, patch, out, patch.neighbour(v, step), order - 1));
      }
    }
    out[v] = false;
    return Moments.fromChildren(order, children, children.stream().mapToInt(child -> 1).toArray());
  }

  private static BigInteger[] split(
      Plan<BigInteger[]> plan, Plan.Worker<BigInteger[]> worker, Subtree node) {
    int[] moves = node.level() < 3 ? plan.split(node) : new int[0];
    return moves.length == 0
        ? worker.evaluate(node)
        : plan.combine(
            node,
            Arrays.stream(moves)
                .mapToObj(move -> split(plan, worker, node.child(move, moves.length)))
                .toList());
  }

  @Test
  void theMomentsAreThoseOfTheLiteralRecursion() {
    Random random = new Random(4);
    for (int trial = 0; trial < 40; trial++) {
      Lattice lattice =
          trial < Lattices.OTHERS.size()
              ? Lattices.OTHERS.get(trial)
              : Graphs.random(
                  random, random.nextInt(1, 4), random.nextInt(1, 5), random.nextInt(2, 8), 1);
      Graph graph = new Graph(lattice);
      int order = 1;
      while (order < 40 && graph.branching(false).walks(order + 1) < 1e4) {
        order++;
      }
      int site = random.nextInt(graph.sites());
      Patch patch = new Patch(graph, site, order);
      BigInteger[] expected = literal(graph, patch, new boolean[patch.size()], 0, order);
      Plan<BigInteger[]> plan = forest(lattice, site, order);
      assertThat(plan.worker().evaluate(Subtree.whole(0)))
          .as(lattice.definition())
          .isEqualTo(expected);
      assertThat(split(plan, plan.worker(), Subtree.whole(0))).isEqualTo(expected);
      Plan<BigInteger[]> alike = forest(lattice, graph.symmetries().firstLike(site), order);
      assertThat(alike.worker().evaluate(Subtree.whole(0))).isEqualTo(expected);
    }
  }

  /** Deep enough for every storey of the walker, for the symmetries, and to outgrow a long. */
  @Test
  void zdAsAGraphHasTheMomentsOfZd() {
    for (int[] size : new int[][] {{2, 19}, {3, 12}, {5, 7}}) {
      Lattice plain = Lattice.hypercubic(size[0]);
      assertThat(forest(Graphs.of(plain.bonds()), 0, size[1]).worker().evaluate(Subtree.whole(0)))
          .isEqualTo(forest(plain, 0, size[1]).worker().evaluate(Subtree.whole(0)));
    }
  }

  @Test
  void theSymmetriesLeaveOneFirstStepOnEachNamedLattice() {
    for (Lattice lattice : Lattices.OTHERS) {
      assertThat(forest(lattice, 0, 10).split(Subtree.whole(0))).as(lattice.name()).hasSize(1);
    }
  }
}
