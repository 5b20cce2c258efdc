package cavity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.interval.Interval;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class CavityTest {
  @Test
  void boundsEachQuantityInAFewLines() {
    Cavity squares = Cavity.hardCore(2, "1").width(1e-4);
    check(squares.pressure(), 0.4074951012607, 1e-4);
    // The strips' reference interval is this value ± 1e-12, and the result is narrower.
    Bounds surface = squares.surfacePressure();
    Fixtures.assertEncloses(
        new Interval(surface.lower(), surface.upper()), 0.0670552316598, 1e-12, 1e-4);
    check(squares.density(), 0.2265708154624, 1e-4);
    check(Cavity.ising(2, "0.2", "0").depth(10).density("up"), 0.5, 1e-2);
  }

  @Test
  void theMethodAndDepthRepeatTheResult() {
    Bounds found =
        Cavity.monomerDimer(3, "1").width(1e-3).timeLimit(Duration.ofMinutes(5)).pressure();
    assertThat(Cavity.monomerDimer(3, "1").method(found.method()).depth(found.depth()).pressure())
        .isEqualTo(found);
  }

  @Test
  void takesTheUsersOwnSpins() {
    Cavity own =
        Cavity.spins(
            2,
            List.of("no", "yes"),
            List.of(List.of("0", "0"), List.of("0", "inf")),
            List.of("0", "0"));
    check(own.depth(12).pressure(), 0.4074951012607, 5e-3);
    assertThatThrownBy(own::density).hasMessageContaining("[no, yes]");
  }

  /** The values are those of Lieb, of Kasteleyn, and of Chan and Rechnitzer. */
  @Test
  void hasTheModelsThatOnlyTheCornerMethodTreats() {
    UnaryOperator<Cavity> corner = model -> model.method("corner").depth(8);
    check(corner.apply(Cavity.ice()).pressure(), 1.5 * Math.log(4.0 / 3), 2e-2);
    check(corner.apply(Cavity.perfectMatchings(2)).pressure(), 0.915965594177219 / Math.PI, 2e-2);
    check(corner.apply(Cavity.kings("1")).pressure(), Math.log(1.342643951124601), 1e-9);
    check(corner.apply(Cavity.colouring(2, 4)).density("3"), 0.25, 0.1);
  }

  @Test
  void takesALatticeByItsName() {
    assertThat(Cavity.potts("cubic", 3, "0.1", "log(2)").depth(4).pressure())
        .isEqualTo(Cavity.potts(3, 3, "0.1", "log(2)").depth(4).pressure());
    check(Cavity.hardCore("honeycomb", "1").depth(16).pressure(), 0.43595597344105, 1e-3);
  }

  @Test
  void everyModelTakesALatticeByItsName() {
    UnaryOperator<Cavity> corner = model -> model.method("corner").depth(2);
    Map.of(
            Cavity.perfectMatchings("square"), Cavity.perfectMatchings(2),
            Cavity.colouring("Z^2", 4), Cavity.colouring(2, 4))
        .forEach(
            (named, plain) ->
                assertThat(corner.apply(named).pressure())
                    .isEqualTo(corner.apply(plain).pressure()));
    assertThatThrownBy(() -> Cavity.kings("kagome", "1")).hasMessageContaining("not on kagome");
    assertThatThrownBy(() -> Cavity.ice("cubic")).hasMessageContaining("not on Z^3");
  }

  @Test
  void takesArraysWhereItTakesLists() {
    String[] spins = {"no", "yes"};
    Object[][] bonds = {
      {"A", "B", new int[] {0, 0}}, {"A", "B", new long[] {-1, 0}}, {"A", "B", List.of(0, -1)}
    };
    Map<String, ?> honeycomb = Map.of("dim", 2, "sites", new String[] {"A", "B"}, "bonds", bonds);
    List<double[]> energies = List.of(new double[2], new double[] {0, Double.POSITIVE_INFINITY});
    for (Cavity model :
        List.of(
            Cavity.hardCore(honeycomb, "1"),
            Cavity.custom(honeycomb, Map.of("spins", spins, "H", energies)),
            Cavity.custom(
                "honeycomb", Map.of("spins", spins, "weights", new int[][] {{1, 1}, {1, 0}})),
            Cavity.spins(
                "honeycomb",
                spins,
                new String[][] {{"0", "0"}, {"0", "inf"}},
                new String[] {"0", "0"}))) {
      check(model.depth(12).pressure(), 0.43595597344105, 1e-3);
    }
    assertThatThrownBy(() -> Cavity.custom(2, Map.of("spins", spins, "H", new String[2][2])))
        .hasMessage("H[0][0] must be a single value");
  }

  /** On the chain, the activity 2 gives the pressure log 2. */
  @Test
  void takesAChemicalPotentialAsTheCommandsDo() {
    Cavity gas = Cavity.hardCore(1, "1");
    Cavity own =
        Cavity.custom(1, Map.of("spins", List.of(1, 0), "weights", new int[][] {{0, 1}, {1, 1}}));
    for (Cavity model :
        List.of(
            gas.mu("5").mu("log(2)"),
            gas.mu("100*log(2)").beta("0.1").temperature("100"),
            gas.beta("2").mu("log(2)/2"),
            Cavity.monomerDimer(1, "1").mu("log(2)"),
            own.mu("log(2)"))) {
      check(model.depth(40).pressure(), Math.log(2), 1e-9);
    }
    assertThatThrownBy(() -> Cavity.hardCore(1, "2").mu("1")).hasMessageContaining("activity");
    assertThatThrownBy(() -> Cavity.perfectMatchings(2).mu("1")).hasMessageContaining("not apply");
    assertThatThrownBy(() -> gas.temperature("0")).hasMessageContaining("temperature");
  }

  @Test
  void printsOutward() {
    assertThat(new Bounds(0.123456, 0.123567, "tree", 1)).hasToString("[0.123455, 0.123567]");
  }

  @Test
  void refusesBadInput() {
    assertThatThrownBy(() -> Cavity.hardCore(9, "1"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("1 to 8");
    assertThatThrownBy(() -> Cavity.hardCore(3, "1").depth(100).pressure())
        .hasMessageContaining("1e20");
    assertThatThrownBy(() -> Cavity.hardCore(3, "1").method("series").pressure())
        .hasMessageContaining("use tree");
  }

  private static void check(Bounds bounds, double value, double width) {
    Fixtures.assertEncloses(new Interval(bounds.lower(), bounds.upper()), value, 0, width);
  }
}
