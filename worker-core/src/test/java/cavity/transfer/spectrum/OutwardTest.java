package cavity.transfer.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Real;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each lemma with three digits, against its inequality with many. Inputs are true intervals. */
class OutwardTest {
  private final Random random = new Random(5);

  private Real coarse(double from, double to) {
    return Real.of(random.nextDouble(from, to), 3);
  }

  private static Real fine(Real coarse) {
    return coarse.withDigits(40);
  }

  private static void assertNotBelow(Real above, Real below) {
    assertThat(above.lower()).isGreaterThanOrEqualTo(below.upper());
  }

  @Test
  void everyStepRoundsOutward() {
    for (int trial = 0; trial < 20; trial++) {
      checkRandomInputs();
    }
  }

  private void checkRandomInputs() {
    Real trace = coarse(20, 24);
    assertNotBelow(fine(Spectrum.ofTrace(trace, 4).norm()).pow(4), trace);

    Real norm = coarse(1.9, 2.1);
    Spectrum both = Spectrum.ofNorm(norm, trace, 4);
    Real top = fine(both.norm());
    Real rest = fine(both.second());
    assertNotBelow(top, norm);
    assertNotBelow(top.pow(4).plus(rest.pow(4)), trace);
    assertNotBelow(both.trace(6), top.pow(6).plus(rest.pow(6)));
    assertNotBelow(new Rung(6, both).upper(), top.log().over(6));

    Real factor = coarse(1, 3);
    Spectrum scaled = both.scaled(factor, 6);
    assertNotBelow(scaled.norm(), top.times(factor));
    assertNotBelow(scaled.second(), rest.times(factor));
    assertThat(scaled.reaches(4)).isFalse();

    VectorMoments x = new VectorMoments(coarse(1, 1.01), coarse(2, 2.01), coarse(4.1, 4.2));
    Spectrum temple = Spectrum.ofMoments(x, trace, 4).orElseThrow();
    Real theta = fine(temple.second());
    assertNotBelow(theta.pow(4).plus(fine(x.m1()).over(x.m0()).pow(4)), trace);
    assertNotBelow(
        temple.norm(), x.m2().minus(theta.times(x.m1())).over(x.m1().minus(theta.times(x.m0()))));
  }
}
