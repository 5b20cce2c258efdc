package cavity.transfer.helix;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.Fixtures;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.lattice.Lattice;
import cavity.model.Model;
import cavity.model.Models;
import cavity.plan.Workplace;
import cavity.quantity.Quantity;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each term of the rounding bound, on numbers that need all of it. */
class HelixRoundingTest {
  private static final double U = 0x1p-24;

  /** Its square is halfway between two floats, and is rounded down. */
  private static final float TIE = 1 + 0x1p-12f;

  /** A number near 1 swallows this whole. */
  private static final float CRUMB = 0.99f * 0x1p-24f;

  private static final double WEIGHT = (double) TIE + CRUMB;

  private Chain chain(Model model) {
    Offsets offsets = Offsets.best(model.dim(), 2 * model.dim() - 1);
    return Form.of(model).chain(model.normalised(), offsets, false);
  }

  private static Model ising(int coupling) {
    return Models.ising(Lattice.hypercubic(3), Rational.of(coupling), Rational.ONE);
  }

  private static float weight(double exact) {
    return Chain.weight(Real.of(Interval.of(exact), Chain.DIGITS));
  }

  /** The chain's allowance for one step covers the loss, and has no whole rounding to spare. */
  private static void assertAllowanceIsNeeded(Chain chain, double exact, float computed) {
    double allowance =
        new GrowthBound(1, 1).pressure(chain).minus(chain.logScale()).upper().doubleValue();
    assertThat(Math.log(exact / computed)).isBetween(allowance - U / 2, allowance);
  }

  @Test
  void aSumOfTwoProductsCanLoseThreeRoundings() {
    float[] vector = {TIE, CRUMB};
    new SpinStep(2, new float[] {weight(WEIGHT), 1, 0, 0}, new int[1]).step(0, vector, 0, 1);
    for (Model model : List.of(ising(1), Fixtures.gas("hard-core", 3, "1"))) {
      assertAllowanceIsNeeded(chain(model), WEIGHT * TIE + CRUMB, vector[0]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6})
  void aMatchingCanLoseOneMoreForEachFurtherPartner(int dim) {
    Offsets offsets = Offsets.best(dim, 2 * dim - 1);
    float[] vector = new float[1 << offsets.largest()];
    Arrays.fill(vector, CRUMB);
    vector[1] = TIE;
    float[] weights = {1, weight(WEIGHT), 0, weight(WEIGHT)};
    new MatchingStep(offsets, new SpinStep(vector.length, weights, new int[1]))
        .step(0, vector, 0, vector.length - 1);
    double exact = CRUMB + WEIGHT * (TIE + (dim - 1.0) * CRUMB);
    assertAllowanceIsNeeded(chain(Fixtures.gas("monomer-dimer", dim, "1")), exact, vector[0]);
  }

  @Test
  void theRatioIsRoundedUp() {
    Chain chain = chain(Fixtures.gas("hard-core", 2, "1"));
    for (int odd = 3; odd < 60; odd += 2) {
      float[] from = chain.vector();
      float[] to = chain.vector();
      Arrays.fill(from, 1);
      from[0] = odd / 1024f;
      BigDecimal ratio = new BigDecimal(GrowthBound.of(chain, from, to).ratio());
      assertThat(ratio.multiply(new BigDecimal(from[0])))
          .isGreaterThanOrEqualTo(new BigDecimal(to[0]));
    }
  }

  @Test
  void noProductUnderflows() {
    assertThat(weight(1e-300) * Chain.FLOOR).isGreaterThanOrEqualTo(Float.MIN_NORMAL);
    for (Model model : List.of(ising(18), Fixtures.gas("hard-core", 3, "1e12"))) {
      Chain chain = chain(model);
      float[] from = chain.vector();
      float[] to = chain.vector();
      Arrays.fill(from, Chain.FLOOR);
      chain.turn(from, to);
      for (float entry : to) {
        assertThat(entry).isGreaterThanOrEqualTo(Chain.FLOOR);
      }
    }
  }

  @Test
  void theBoundIsCutToItsDecimalsUpward() {
    Model model = Fixtures.gas("hard-core", 3, "1");
    Leg leg = Stretch.first(Helix.of(model, 7)).task(1).work().run(Workplace.NOWHERE);
    assertThat(Fixtures.findings(Quantity.PRESSURE, model, "helix", 7).value().upper())
        .isBetween(leg.upper, leg.upper.add(new BigDecimal("1e-12")));
  }
}
