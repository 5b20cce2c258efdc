package cavity.marginal.tree.gas;

import static cavity.marginal.tree.Splits.whole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cavity.Fixtures;
import cavity.lattice.Bulk;
import cavity.lattice.Region;
import cavity.marginal.Gas;
import cavity.marginal.Probe;
import cavity.marginal.tree.Holes;
import cavity.marginal.tree.LiteralRecursion;
import cavity.plan.Subtree;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each short cut through the last levels against the plainer way, whole and in subtrees. */
class ShortCutsTest {
  private final Random random = new Random(19);

  @Test
  void rememberedSubtreesOfThePlaneAgreeWithTheLiteralRecursion() {
    for (int i = 0; i < 12; i++) {
      List<Gas> sweep = sweep(i % 2 == 0 ? "hard-core" : "matching", 2, i % 3 == 0 ? 9 : 1);
      Probe probe = new Probe(i < 2 ? Bulk.CHESS : holes(), 16 + i % 4 / 2);
      assertThat(PlaneClosure.suits(new GasRule(sweep), probe.depth())).isTrue();
      double[] found = whole(GasRecursion.passes(sweep).get(0), probe, i < 10 ? 3 : 13);
      LiteralRecursion literal = new LiteralRecursion(sweep.get(0), probe.region(), probe.depth());
      assertThat(found[0]).isCloseTo(literal.phi(), withinPercentage(1e-11));
      assertThat(found[sweep.size()]).isCloseTo(literal.psi(), withinPercentage(1e-11));
      assertThat(new GasKernel(new GasRule(sweep), probe, false).evaluate(Subtree.whole(0)))
          .isEqualTo(found);
    }
  }

  @Test
  void theBallsClosuresAgreeWithTheLiteralRecursion() {
    for (int i = 0; i < 24; i++) {
      int dim = 5 + i / 2 % 4;
      List<Gas> sweep = sweep(i % 2 == 0 ? "hard-core" : "matching", dim, i % 3 == 0 ? 9 : 1);
      Region region = i < 4 ? Bulk.CHESS : new Holes(i, random.nextInt(50, 80));
      Probe probe = new Probe(region, i < 4 || dim > 6 ? 5 : 7);
      double[] found = whole(GasRecursion.passes(sweep).get(0), probe, 3);
      LiteralRecursion literal = new LiteralRecursion(sweep.get(0), region, probe.depth());
      assertThat(found[0]).isCloseTo(literal.phi(), withinPercentage(1e-11));
      assertThat(found[sweep.size()]).isCloseTo(literal.psi(), withinPercentage(1e-11));
    }
  }

  private Region holes() {
    return new Holes(random.nextLong(), random.nextInt(15, 35));
  }

  /** The first activity is large, so that a fault deep in the tree reaches the root. */
  private List<Gas> sweep(String name, int dim, int size) {
    return Stream.iterate(30, lambda -> lambda + 1)
        .limit(size)
        .map(lambda -> Gas.of(Fixtures.gas(name, dim, lambda + "/7")))
        .toList();
  }
}
