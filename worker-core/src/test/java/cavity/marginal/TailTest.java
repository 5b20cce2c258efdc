package cavity.marginal;

import static cavity.Fixtures.exact;
import static cavity.Fixtures.gas;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.Fixtures;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.lattice.Bulk;
import cavity.lattice.Wall;
import cavity.marginal.tree.TreeMethod;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The tail of the surface sum against its theorems. True tails are far smaller than their bounds,
 * so no reference value could show that a part of the bound is missing.
 */
class TailTest {
  private static final int DIGITS = 40;
  private static final Real ONE = Real.of(1, DIGITS);

  /** The marginals are made up, so that only the sum along one axis says anything. */
  @ParameterizedTest
  @CsvSource({"1,2,2", "2,1,2", "1,2,5", "2,1,5"})
  void theTotalAllowsForEachWallAndForTheComputedGap(int axis, int walls, int k0) {
    int depth = 6;
    Gas model = Gas.of(gas("matching", 2, "1"));
    Interval narrow = new Interval(0.5, 0.5 + 1e-6);
    Marginals marginals =
        (probe, point) ->
            Marginal.of(
                probe.region() == Bulk.LEXICOGRAPHIC
                        || (probe.region() instanceof Wall wall && wall.axis() == axis)
                    ? narrow
                    : new Interval(1e-9, 1));
    Problem problem = Problem.of(Quantity.SURFACE, List.of(model.model())).withK0(k0);
    Interval total =
        new TreeMethod().formula(problem, depth).derive(model, marginals, 0).value().toInterval();

    double computed = narrow.log().width();
    double perWall = (k0 + 1) * computed;
    Decay decay = model.decay().orElseThrow();
    for (int k = 1; k < 400; k++) {
      decay.deepen();
      perWall += k <= k0 ? 0 : k < depth ? decay.gap() : Math.min(decay.gap(), computed);
    }
    assertThat(-total.lower()).isBetween(walls * perWall, walls * (perWall + 3 * computed));
    assertThat(total.upper()).isBetween(walls * perWall, walls * (perWall + 3 * computed));
  }

  @Test
  void theBoundIsAtLeastTheExactSumOfTheGaps() {
    Random random = new Random(17);
    for (int i = 0; i < 40; i++) {
      Gas model = Fixtures.randomGas(random, random.nextInt(1, 3), -2, 0);
      int k0 = random.nextInt(5);
      double computed = i % 2 == 0 ? 0 : 1e-3;
      BigDecimal sum = BigDecimal.ZERO;
      Decay decay = model.decay().orElseThrow();
      for (int k = 1; k < 400; k++) {
        decay.deepen();
        sum = k <= k0 ? sum : sum.add(new BigDecimal(decay.gap()));
      }
      assertThat(new BigDecimal(Tail.bound(model, k0, 400, computed).orElseThrow()))
          .isBetween(sum, sum.add(new BigDecimal(computed + 1e-13)));
    }
  }

  @Test
  void aLargeRemainderIsAddedUpward() {
    for (int lambda = 1000; lambda < 1020; lambda++) {
      Gas model = Gas.of(gas("matching", 2, Integer.toString(lambda)));
      Decay decay = model.decay().orElseThrow();
      decay.deepen();
      decay.deepen();
      Rational second = exact(decay.gap());
      decay.deepen();
      assertThat(exact(Tail.bound(model, 1, 10, decay.gap()).orElseThrow()))
          .isGreaterThanOrEqualTo(second.plus(exact(decay.remainder())));
    }
  }

  @Test
  void monomerDimerGapsFollowTheContraction() {
    Random random = new Random(18);
    for (int i = 0; i < 40; i++) {
      int dim = random.nextInt(1, 9);
      String lambda = Fixtures.randomActivity(random, -2, 4);
      Real crowded = ONE.plus(Real.of(Rational.parse(lambda), DIGITS).times(2L * dim));
      Real kappa = ONE.minus(ONE.times(2).over(crowded.sqrt().plus(ONE)));
      Real first = crowded.log();
      Decay decay = Gas.of(gas("matching", dim, lambda)).decay().orElseThrow();
      double earlier = 0;
      for (int t = 1; t <= 20; t++) {
        decay.deepen();
        Real gap = first.times(kappa.pow((t - 1) / 2));
        assertIsJustAbove(decay.gap(), gap);
        assertIsJustAbove(decay.remainder(), gap.times(2).over(ONE.minus(kappa)));
        if (t > 1 && t % 2 == 1) {
          assertThat(exact(decay.gap()))
              .isGreaterThan(exact(earlier).times(Rational.of(kappa.upper())));
        }
        earlier = decay.gap();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1,3", "2,0.1", "2,1", "2,1.5", "3,0.7", "8,0.1"})
  void hardCoreGapsAreThoseOfTheRegularTree(int dim, String lambda) {
    Real activity = Real.of(Rational.parse(lambda), DIGITS);
    Decay decay = Gas.of(gas("hard-core", dim, lambda)).decay().orElseThrow();
    Real lower = Real.of(0, DIGITS);
    Real upper = ONE;
    double allowed = Double.POSITIVE_INFINITY;
    // Far enough, at the small activities, for the gaps to fall below a double's resolution.
    for (int t = 1; t <= 40; t++) {
      Real nextUpper = ONE.over(ONE.plus(activity.times(lower.pow(2 * dim - 1))));
      lower = ONE.over(ONE.plus(activity.times(upper.pow(2 * dim - 1))));
      upper = nextUpper;
      Real gap = upper.over(lower).log();
      decay.deepen();
      assertThat(new BigDecimal(decay.gap())).isGreaterThanOrEqualTo(gap.lower());
      assertThat(decay.gap()).isLessThan(gap.upper().doubleValue() + 1e-13);
      allowed = Math.min(allowed, decay.remainder()) - gap.lower().doubleValue();
      assertThat(allowed).as("what the remainders leave at depth %d", t).isGreaterThan(-1e-30);
    }
  }

  private static void assertIsJustAbove(double bound, Real exact) {
    assertThat(new BigDecimal(bound))
        .isBetween(exact.upper(), exact.upper().multiply(new BigDecimal("1.000000000001")));
  }
}
