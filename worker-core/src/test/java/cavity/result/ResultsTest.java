package cavity.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Fixtures;
import cavity.interval.Digits;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.quantity.Witness;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ResultsTest {
  private final Problem problem =
      Problem.of(Quantity.PRESSURE, List.of(Fixtures.gas("hard-core", 2, "1")));
  private final Results results = new Results(problem);

  private static Answer answer(String method, int depth, String lower, String upper) {
    return new Answer(
        0, method, depth, Findings.ofPressure(Digits.read(lower, upper), "By " + method + "."), 0);
  }

  private Intersection.Row best() {
    return results.best().get(0).totals().get(0);
  }

  @Test
  void eachEndComesFromTheRoundThatGivesItBest() {
    results.add(answer("tree", 5, "0.40", "0.45"));
    results.add(answer("window", 3, "-Infinity", "0.41"));
    results.add(answer("tree", 6, "0.39", "0.42"));
    assertThat(best().bound().value()).isEqualTo(Digits.read("0.40", "0.41"));
    assertThat(List.of(best().lowerFrom(), best().upperFrom(), best().round().round()))
        .containsExactly("tree 5", "window 3", "window 3");
    assertThat(best().bound().note()).isEqualTo("By window. By tree.");
  }

  @Test
  void noRoundIsWiderThanTheAPrioriBounds() {
    results.add(answer("tree", 1, "0", "0.5"));
    assertThat(best().lowerFrom()).isEqualTo("a priori");
    Fixtures.assertEncloses(
        results.rounds().get(0).widest(), 0.4075, 0, 0.5 - Math.log(2) / 2 + 1e-12);
  }

  @Test
  void disjointRoundsFailTheRun() {
    results.add(answer("tree", 5, "0.40", "0.41"));
    assertThatThrownBy(() -> results.add(answer("window", 3, "0.42", "0.43")))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("window 3", "tree 5");
  }

  @Test
  void mergingOnlyGainsAndKeepsTheEvidence() {
    Answer plain = answer("tree", 5, "0.40", "0.45");
    Witness witness = new Witness(Map.of("A", List.of(BigInteger.ONE)));
    results.add(new Answer(0, "tree", 5, plain.findings().with(witness), 0));
    Results other = new Results(problem);
    other.add(plain);
    other.add(answer("window", 3, "0.39", "0.41"));
    results.merge(other);
    results.merge(other);
    assertThat(results.rounds()).hasSize(2);
    assertThat(best().bound().value()).isEqualTo(Digits.read("0.40", "0.41"));
    assertThat(best().lower().findings().evidence()).hasSize(1);
  }
}
