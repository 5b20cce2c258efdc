package cavity.marginal.window;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.gas;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.Box;
import cavity.Fixtures;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Region;
import cavity.lattice.Wall;
import cavity.marginal.Gas;
import cavity.marginal.HardCore;
import cavity.marginal.MonomerDimer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindowTest {
  @Test
  void sweepsGiveThePlanarBoxesPartitionFunctions() {
    Sweeper sweeper = new Sweeper(true);
    List<Map<String, String>> planar =
        Fixtures.table("boxes").stream()
            .filter(row -> row.get("box").matches("\\d+x\\d+"))
            .toList();
    assertThat(planar).hasSize(11);
    for (Map<String, String> row : planar) {
      Gas model =
          Gas.of(
              gas(row.get("model"), 2, row.get("partition_function").contains(",") ? "0.3" : "1"));
      Interval z = Interval.ONE;
      for (Box region : Box.peel(row.get("box"))) {
        z = z.over(sweeper.marginal(model, Window.of(region, 2, 40, 0)));
      }
      assertEncloses(
          z, Box.partitionFunction(row, ((Rational) model.activity())), 1e-10 * z.upper());
    }
  }

  @Test
  void theRoundingBoundHoldsAgainstExactIntegers() {
    Random random = new Random(10);
    Sweeper vector = new Sweeper(true);
    Sweeper scalar = new Sweeper(false);
    for (int i = 0; i < 60; i++) {
      Gas model = Fixtures.randomGas(random, 2, i % 2 == 0 ? -12 : -1, i % 2 == 0 ? 12 : 1);
      Window window =
          Window.of(Fixtures.randomRegion(random, 2), 2, random.nextInt(1, 7), random.nextInt(2));
      List<Long> without = new ArrayList<>(window.columns());
      without.set(window.centre(), window.column(0) ^ window.origin());
      Rational exact =
          partitionFunction(model, without).over(partitionFunction(model, window.columns()));
      Interval p = vector.marginal(model, window);
      assertEncloses(p, exact, 1e-12 * p.upper());
      assertThat(scalar.marginal(model, window)).isEqualTo(p);
    }
  }

  /**
   * Actual errors mostly cancel between the two partition functions, so no example comes near the
   * bound. This counts by hand the roundings that one term of Z goes through in a full rectangle.
   */
  @ParameterizedTest
  @CsvSource({"1,0", "3,1", "0.1,2"})
  void theWidthAllowsForEveryRoundingOfTheLongestChain(String lambda, int roundingsOfLambda) {
    int columns = 101;
    for (int rows : List.of(1, 2, 5)) {
      Window window = new Window(Collections.nCopies(columns, (1L << rows) - 1), columns / 2, 1);
      // A site costs a sum or a product with λ. A dimer within a column costs both.
      int ofSites = rows * Math.max(1, roundingsOfLambda);
      int ofDimers = (rows - 1) * (roundingsOfLambda + 1);
      for (String name : List.of("hard-core", "matching")) {
        int chain = columns * (name.equals("matching") ? ofSites + ofDimers : ofSites);
        Interval p = new Sweeper(false).marginal(Gas.of(gas(name, 2, lambda)), window);
        // Each of the two partition functions errs to either side.
        assertThat(p.width() / p.lower() / 0x1p-53 / 4).isBetween(1.0 * chain, 1.05 * chain + 15);
      }
    }
  }

  @Test
  void theJoinCountsItsProductAndItsPairwiseSums() {
    Frontier frontier = new Frontier(Frontier.capacity(8, 8));
    Frontier transposed = new Frontier(frontier.capacity());
    frontier.reset();
    addThreeRows(frontier, transposed);
    addThreeRows(transposed, frontier);
    // Five states a half take three rounds of sums each.
    assertThat(frontier.firstStates()).hasSize(5);
    assertThat(frontier.roundingsOfDot()).isEqualTo(1 + 3 + 3);
  }

  private static void addThreeRows(Frontier in, Frontier out) {
    Program program = new Program(3);
    program.start(in.firstStates());
    Transfer.HARD_CORE.compile(program, 0, 0b111);
    double[] slots = new double[program.slots * Tile.WIDTH];
    in.apply(program, numbers -> new Tile().run(program, numbers, 1, 1), slots, out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"100", "1e6", "1e12"})
  void theTallestWindowKeepsItsWeightsWithinTheRangeOfTheProof(String lambda) {
    int rows = Sweeper.maxRows(Gas.of(gas("matching", 2, lambda)));
    double perRow = 1 + 4 * Double.parseDouble(lambda);
    assertThat(Math.pow(perRow, rows)).isBetween(0x1p450 / perRow, 0x1p450);
  }

  @Test
  void theEstimatesOfRowsAndReachHold() {
    Random random = new Random(11);
    for (int height = 1; height < 30; height++) {
      for (int parity = 0; parity < 2; parity++) {
        Region region = Fixtures.randomRegion(random, 2);
        assertThat(Window.of(region, 2, height, parity).rows())
            .isLessThanOrEqualTo(Window.rows(region, 2, height));
        for (int dim = 1; dim <= 2; dim++) {
          assertThat(Window.of(Wall.minus(dim, Window.reach(dim, height)), dim, height, parity))
              .isEqualTo(Window.of(Bulk.LEXICOGRAPHIC, dim, height, parity));
        }
      }
    }
  }

  /**
   * A plain transfer matrix over a map of states, in integers: every site scales Z by λ's
   * denominator.
   */
  private static Rational partitionFunction(Gas model, List<Long> columns) {
    BigInteger top = ((Rational) model.activity()).numerator();
    BigInteger bottom = ((Rational) model.activity()).denominator();
    Map<Long, BigInteger> weights = Map.of(0L, BigInteger.ONE);
    BigInteger scale = BigInteger.ONE;
    for (long column : columns) {
      for (long row = 1; row < 1 << 12; row <<= 1) {
        Map<Long, BigInteger> next = new HashMap<>();
        for (Map.Entry<Long, BigInteger> entry : weights.entrySet()) {
          long state = entry.getKey();
          boolean present = (column & row) != 0;
          boolean marked = (state & row) != 0;
          BigInteger particle = entry.getValue().multiply(top);
          if (model instanceof HardCore || present || !marked) {
            next.merge(
                state & ~row,
                present ? entry.getValue().multiply(bottom) : entry.getValue(),
                BigInteger::add);
          }
          if (present && !marked && (model instanceof MonomerDimer || (state & row >> 1) == 0)) {
            next.merge(state | row, particle, BigInteger::add);
          }
          if (present && !marked && model instanceof MonomerDimer && (state & row << 1) == 0) {
            next.merge(state | row << 1, particle, BigInteger::add);
          }
        }
        scale = (column & row) != 0 ? scale.multiply(bottom) : scale;
        weights = next;
      }
    }
    return new Rational(
        model instanceof HardCore
            ? weights.values().stream().reduce(BigInteger.ZERO, BigInteger::add)
            : weights.get(0L),
        scale);
  }
}
