package cavity.transfer.corner.check;

import static cavity.transfer.layers.Trials.matrix;
import static cavity.transfer.layers.Trials.names;
import static cavity.transfer.layers.Trials.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Exact;
import cavity.interval.Real;
import cavity.lattice.Lattice;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.transfer.matrix.Integers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The offset must hold for every entry. These tests take the last: all four spins are 1. */
class TilingTest {
  private static final int BITS = 8;
  private static final int DIGITS = 40;

  /**
   * Weights with a parameter t, whose last entry is the least.
   *
   * @param factor that entry is this factor times t^power, times {@code greatest}
   * @param greatest the greatest entry
   */
  record Crystal(Function<String, Weights> weights, String factor, int power, int greatest) {
    Tiling tiling(String t, int bits) {
      Model model = Models.custom(Lattice.hypercubic(2), weights.apply(t));
      return Tiling.of(model, bits);
    }

    /** The t that puts the entry at this share of the greatest. */
    String parameter(double share) {
      return Double.toString(Math.pow(share / Exact.parse(factor).nearest(), 1.0 / power));
    }

    Real entry(String t) {
      return Real.of(new BigDecimal(t), DIGITS)
          .pow(power)
          .times(Exact.parse(factor).enclose(DIGITS))
          .times(greatest);
    }
  }

  private static Weights plaquettes(String t) {
    return new SiteWeights(names(2), numbers("3 3"), List.of(matrix("1 1 1 " + t)), null);
  }

  private static Weights faces(String t) {
    return new SiteWeights(
        names(2),
        numbers("1 1"),
        List.of(matrix("1 1 1 " + t), matrix("1 1 1 0.7")),
        matrix("1 1 1 0.9"));
  }

  private static Weights edges(String t) {
    return new EdgeWeights(names(2), numbers("1 1"), matrix("1 1 1 0.9"), numbers("1 1 1 1 " + t));
  }

  static Stream<Crystal> crystals() {
    return Stream.of(
        new Crystal(TilingTest::plaquettes, "1", 4, 9),
        new Crystal(TilingTest::faces, "0.7*0.9^2", 1, 1),
        new Crystal(TilingTest::edges, "0.9^6", 1, 1));
  }

  private static BigInteger last(Tiling tiling) {
    Integers values = tiling.network().values();
    return values.get(values.size() - 1);
  }

  /**
   * The last rounding loses most just before the least entry first exceeds a power of two. A
   * bisection goes there, and then each loss of a factor counts too.
   */
  @ParameterizedTest
  @MethodSource("crystals")
  void theOffsetHoldsWhereAllLossesAddUp(Crystal crystal) {
    for (double power = 0x1p-2; power >= 0x1p-4; power /= 2) {
      double below = 1 + Math.scalb(1.0, -BITS - 2);
      double used = 0;
      for (double step = Math.scalb(1.0, -BITS - 2); step > 0x1p-22; step /= 2) {
        String t = crystal.parameter(power * (below + step));
        Tiling tiling = crystal.tiling(t, BITS);
        used = Math.max(used, shareOfTheLossUsed(tiling, crystal.entry(t)));
        below += last(tiling).bitCount() == 1 ? step : 0;
      }
      assertThat(used).isBetween(0.8, 1.0);
    }
  }

  private static double shareOfTheLossUsed(Tiling tiling, Real entry) {
    Real unit = Real.of(2, DIGITS).pow(tiling.network().values().bits());
    Real found = tiling.pressure(Real.of(last(tiling), DIGITS).over(unit).log());
    Real truth = entry.log().over(tiling.sites());
    Real width = found.top().minus(found.bottom());
    assertThat(found.contains(truth.lower())).as("%s holds %s", found, truth).isTrue();
    assertThat(width.times(tiling.sites()).upper().doubleValue())
        .isLessThan(Math.scalb(0.7, -BITS));
    return truth.minus(found.bottom()).over(width).upper().doubleValue();
  }

  @Test
  void aWeightIsRoundedDownEvenIfItsEnclosureReachesTheNextInteger() {
    Tiling tiling = new Crystal(TilingTest::plaquettes, "1", 4, 9).tiling("1/2-1e-60", BITS);
    assertThat(last(tiling).shiftLeft(4)).isLessThan(tiling.network().values().get(0));
  }
}
