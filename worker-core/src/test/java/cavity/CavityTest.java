package cavity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.interval.Interval;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class CavityTest {
  @Test
  void boundsEachQuantityInAFewLines() {
    Cavity squares = Cavity.hardCore(2, "1").width(1e-4);
    check(squares.pressure(), 0.4074951012607, 1e-4);
    check(squares.surfacePressure(), 0.0670552316598, 1e-4);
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
