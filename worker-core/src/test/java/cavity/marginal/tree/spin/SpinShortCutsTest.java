package cavity.marginal.tree.spin;

import static cavity.marginal.tree.Splits.whole;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.Fixtures;
import cavity.lattice.Lattice;
import cavity.lattice.Region;
import cavity.marginal.Probe;
import cavity.marginal.SafeSpin;
import cavity.marginal.tree.Holes;
import cavity.model.Models;
import cavity.plan.Subtree;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The short cuts through the last levels against the plain recursion, whole and in subtrees. */
class SpinShortCutsTest {
  private final Random random = new Random(19);

  @Test
  void theSpinKernelsGiveTheBitsOfThePlainRecursion() {
    for (int i = 0; i < 48; i++) {
      int dim = 1 + i / 2 % 4;
      int q = i % 2 == 0 ? 2 : random.nextInt(3, 5);
      SafeSpin model =
          new SafeSpin(
              Models.custom(Lattice.hypercubic(dim), SpinSystems.randomEnergies(random, q, 100)));
      Region region =
          i % 3 == 0
              ? new Holes(random.nextLong(), random.nextInt(15, 35))
              : Fixtures.randomRegion(random, dim);
      Probe probe = new Probe(region, (dim < 3 ? 7 : 5) + (q == 2 ? 2 : 0));
      double[] found = whole(new SpinRecursion(model), probe, 3);
      if (!SpinRecursion.isOpen(probe, 0)) {
        assertThat(new SpinKernel(SpinRule.of(model), dim, probe, 0).evaluate(Subtree.whole(0)))
            .isEqualTo(found);
      }
    }
  }
}
