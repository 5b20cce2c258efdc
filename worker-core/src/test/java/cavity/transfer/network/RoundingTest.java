package cavity.transfer.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cavity.interval.Real;
import cavity.limit.Refusal;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import cavity.transfer.spectrum.CollatzWielandt;
import cavity.transfer.spectrum.VectorMoments;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** From a count of roundings to an interval, which must allow twice for the worst that they do. */
class RoundingTest {
  private static final int DIGITS = 50;
  private static final int DEPTH = 1000;
  private static final Rounding ROUNDING = new Rounding(DEPTH, 0);

  /** A root of a dot product counts as one more rounding, though it halves the error before it. */
  private static final int OF_LENGTH = Dense.DOT_ROUNDINGS + 1;

  private static Real real(double value) {
    return Real.of(value, DIGITS);
  }

  /** The greatest share by which so many roundings to nearest move a product. */
  private static double worst(int roundings) {
    Real one = real(1);
    return one.plus(real(Math.ulp(1.0) / 2)).pow(roundings).minus(one).upper().doubleValue();
  }

  private static double excess(Real end, double computed) {
    return end.minus(real(computed)).upper().doubleValue();
  }

  private static void assertAllowsTwice(Real found, double computed, double error) {
    assertThat(excess(found.top(), computed) / error).isCloseTo(2, within(1e-6));
    assertThat(excess(found.bottom(), computed) / error).isCloseTo(-2, within(1e-6));
  }

  @Test
  void aDotProductIsOffByAShareOfTheTwoLengths() {
    Real atMostThree = real(1).hull(real(3));
    assertAllowsTwice(Rounding.dot(-1, atMostThree, real(5)), -1, 15 * worst(Dense.DOT_ROUNDINGS));
    assertAllowsTwice(Rounding.length(9, DIGITS), 3, 3 * worst(OF_LENGTH));
  }

  /** The vector has the length 3, its image 5 and the magnitude 11. Their product is 2. */
  @Test
  void momentsAllowForTheImageAndForTheirOwnDotProducts() {
    VectorMoments found = ROUNDING.moments(new double[] {9, 2, 25, 121}, real(7));
    double image = 11 * worst(DEPTH);
    assertAllowsTwice(found.m0(), 9, 9 * worst(Dense.DOT_ROUNDINGS));
    assertAllowsTwice(found.m1().over(7), 2, 3 * image + 15 * worst(Dense.DOT_ROUNDINGS));
    assertAllowsTwice(found.m2().sqrt().over(7), 5, image + 5 * worst(OF_LENGTH));
  }

  @Test
  void aTraceHasItsMarginOnTopOfItsError() {
    Real length = ROUNDING.trace(25, 121, real(7)).over(real(7 * (1 + 0x1p-20))).sqrt();
    assertThat(excess(length, 5) / (11 * worst(DEPTH) + 5 * worst(OF_LENGTH)))
        .isCloseTo(2, within(1e-6));
  }

  @Test
  void aFactorCountsUnderflowAsOneMoreRounding() {
    assertThat(excess(ROUNDING.factor(DIGITS), 1) / worst(DEPTH + 1)).isCloseTo(2, within(1e-6));
  }

  /** No array has 2³¹ entries. */
  @Test
  void withinTheLimitsNothingOverflowsAndUnderflowIsCovered() {
    Rounding most = new Rounding(1 << 30, 450);
    assertThatThrownBy(() -> most.then(new Rounding(1, 0))).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> most.then(new Rounding(0, 1))).isInstanceOf(Refusal.class);
    double entry = Math.pow(2, most.logTerms());
    assertThat(0x1p31 * entry * entry).isFinite();

    // Each rounding of each product may lose the least double, and so may each square.
    double ofEntry = Double.MIN_VALUE * entry * (double) most.depth();
    double ofLength = Math.sqrt(0x1p31) * (ofEntry + Math.sqrt(Double.MIN_VALUE));
    assertThat(Rounding.length(0, DIGITS).upper().doubleValue())
        .isBetween(1e6 * ofLength, 1e7 * ofLength);

    // A cylinder divides by the floor, and its ratio is at least 4^−ring.
    assertThat(ofEntry / CollatzWielandt.FLOOR).isLessThan(worst(1) * Math.pow(4, -Cost.RING));
    double[] v = {1, 1};
    CollatzWielandt.step(v, new double[] {4, 0});
    assertThat(v).containsExactly(1, CollatzWielandt.FLOOR);
  }

  /** With three digits, a step that rounds inward is not hidden by any margin. */
  @Test
  void fewerDigitsOnlyMoveTheBoundsOutward() {
    Random random = new Random(9);
    for (int trial = 0; trial < 40; trial++) {
      Literal literal = new Literal(random, Legs.plain(2), Legs.plain(2), 1, 2, false);
      Network network = literal.network;
      for (int digits = 3; digits <= 18; digits += 5) {
        assertNotBelow(
            Measured.of(new Torus(network, 2, 2, digits)), Measured.torus(network, 2, 2));
        assertNotBelow(
            Measured.of(Cylinder.of(network, 2, 1, digits)).norm(),
            Measured.cylinder(network, 2, 1));

        Channels coarse = new Channels(network, literal.state, true, digits, Measured.table());
        Channels fine = new Channels(network, literal.state, true, DIGITS, Measured.table());
        assertNotBelow(fine.low(1), coarse.low(1));
        Real norm = Real.of(random.nextDouble(1, 2), digits);
        coarse
            .lower(norm)
            .ifPresent(f -> assertNotBelow(coarse.low(1).withDigits(DIGITS).over(norm).log(), f));
      }
    }
  }

  private static void assertNotBelow(Real above, Real below) {
    assertThat(above.lower()).isGreaterThanOrEqualTo(below.upper());
  }

  /** The bound 10/16 needs three digits. */
  @Test
  void theBoundOfADominanceIsRoundedUp() {
    Integers one = new Integers(List.of(BigInteger.ONE));
    State state = new State(1, one, new Integers(List.of(BigInteger.valueOf(3))), one);
    assertThat(new Dominance(one, BigInteger.TEN).norm(state, 2).orElseThrow().lower())
        .isEqualByComparingTo("0.63");
  }
}
