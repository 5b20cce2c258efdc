package cavity.transfer.wall.check;

import static cavity.Fixtures.assertEncloses;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.model.Model;
import cavity.model.SiteWeights;
import cavity.quantity.Quantity;
import cavity.quantity.Witness;
import cavity.transfer.corner.CornerMethod;
import cavity.transfer.corner.Planar;
import cavity.transfer.corner.check.Argument;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.corner.check.Tiling;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.Measured;
import cavity.transfer.network.State;
import cavity.transfer.wall.WallSearch;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** z(n,L) against strips that are written out. The pressure is always the true one, and narrow. */
class StripsTest {
  private static final int RING = 16;
  private static final int LENGTH = 4;
  private static final int FINE = 72;

  /** What the doubles of a plain strip may lose. */
  private static final double DOUBLES = 1e-11;

  private record Case(Model model, Argument argument, Enclosure pressure) {
    static Case of(String name, String parameters) {
      Model model = Planar.model(name, parameters);
      Witness witness =
          WallArgument.ofPressure(
              Fixtures.findings(Quantity.SURFACE, model, "corner", 8).evidence().get(0).witness());
      Enclosure pressure = new CornerMethod().check(FreeWall.upright(model), witness);
      return new Case(model, Argument.of(witness), pressure);
    }

    double truth(int axis) {
      int sites = model.typed() instanceof SiteWeights ? LENGTH + 1 : LENGTH;
      double bulk = RING * LENGTH * pressure.toInterval().lower();
      return new PlainStrip(model, axis, sites).logRing() - bulk;
    }

    /** Asserts that it holds the truth, and returns the width. */
    double check(State state, int axis, int rows, int tensorBits, int wallBits) {
      Tiling tiling = Tiling.of(FreeWall.upright(model), tensorBits).turned(argument.turned());
      Proof proof = new Proof(tiling, state, Measured.table());
      Strips strips = new WallProof(model, proof, argument, pressure, wallBits).strips(axis, rows);
      Enclosure found =
          strips
              .thick(WallSearch.vector(strips, proof))
              .map(thick -> thick.excess(RING, LENGTH))
              .orElse(Enclosure.EVERYTHING);
      double tolerance = DOUBLES + RING * LENGTH * pressure.width();
      assertEncloses(found, truth(axis), tolerance, Double.POSITIVE_INFINITY);
      return found.width();
    }
  }

  /** Equal entries stay equal and zeros stay zero, so it is still a state. */
  private static Integers spoilt(Integers entries, double noise, long seed) {
    return new Integers(
        entries.values().stream()
            .map(
                value -> {
                  double factor = 1 + noise * new Random(seed * value.hashCode()).nextGaussian();
                  return new BigDecimal(value)
                      .multiply(BigDecimal.valueOf(factor / 8))
                      .toBigInteger();
                })
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"monomer-dimer 0.3 1", "kings 0.2 1", "couplings 0.15,0.05 2"})
  void poorAndRandomStatesStillEncloseIt(String name, String parameters, int walls) {
    Case known = Case.of(name, parameters);
    State good = known.argument.state();
    int seed = 0;
    for (double noise : new double[] {0, 1e-3, 3e-2, 0.2, 2}) {
      Integers top = spoilt(good.top(), noise, ++seed);
      Integers left = walls == 1 ? top : spoilt(good.left(), noise, seed);
      State state = new State(good.chi(), good.corner(), top, left);
      double width = known.check(state, 1 + seed % walls, seed % 3, FINE, FINE);
      assertThat(width)
          .isLessThanOrEqualTo(noise < 1e-2 ? 1e-2 + 30 * noise : Double.POSITIVE_INFINITY);
    }
  }

  /** Each rounding moves z by far more than all else is wide, so it must be allowed for. */
  @ParameterizedTest
  @CsvSource({"9,72", "72,8"})
  void theRoundingOfTheTensorAndOfTheWallIsAllowedFor(int tensorBits, int wallBits) {
    Case known = Case.of("ising", "0.1,0.3");
    State state = known.argument.state();
    assertThat(known.check(state, 1, 2, FINE, FINE)).isLessThan(1e-5);
    assertThat(known.check(state, 1, 2, tensorBits, wallBits)).isBetween(1e-3, 0.1);
  }
}
