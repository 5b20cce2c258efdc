package cavity.transfer.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Interval;
import cavity.interval.Real;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LeadingVectorTest {
  private static Real around(double value) {
    return Real.of(new Interval(value * (1 - 1e-14), value * (1 + 1e-14)), 20);
  }

  /**
   * In the plane, with T = diag(1, θ), the lemma has nothing to spare: the true weight is at one
   * end, or the other, by the side of ψ on which b lies.
   */
  @Test
  void itHoldsForAnyTwoAnglesAndIsAsWideAsTheirProduct() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      double theta = random.nextDouble(0.1, 0.9);
      double alpha = Math.pow(10, random.nextDouble(-3, 0.19));
      double beta = random.nextDouble(-1.5, 1.5);
      double quotient = 1 - (1 - theta) * Math.pow(Math.sin(alpha), 2);
      LeadingVector leading =
          new LeadingVector(around(quotient).bottom(), Real.of(1, 20), Real.of(theta, 20));
      Real along = around(2 * Math.cos(beta));
      double weight = 4 * Math.pow(Math.cos(alpha + beta), 2);

      Interval found = leading.weight(along, Real.of(4, 20)).toInterval();
      assertThat(weight).isBetween(found.lower() - 1e-14, found.upper() + 1e-14);
      assertThat(found.width()).isLessThan(16 * alpha * (Math.abs(beta) + alpha));
      Interval moment = leading.moment(along, Real.of(4, 20), 2).toInterval();
      assertThat(weight + (4 - weight) * theta * theta)
          .isBetween(moment.lower(), moment.upper() + 1e-14);
    }
  }
}
