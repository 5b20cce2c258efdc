package cavity.transfer.helix;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Fixtures;
import cavity.method.Stages;
import cavity.plan.Plan;
import cavity.plan.Runner;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LegsTest {
  /**
   * Keeps each plan's values as a checkpoint does, and stops when its allowance of plans is used.
   */
  private static final class Folder implements Stages {
    private final Map<String, byte[]> stored = new HashMap<>();
    private int allowance;

    Folder(int allowance) {
      this.allowance = allowance;
    }

    @Override
    public <V extends Serializable> List<V> run(Plan<V> plan, String identity) {
      try {
        if (!stored.containsKey(identity)) {
          stored.put(identity, evaluate(plan));
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(stored.get(identity)));
        List<V> values = new ArrayList<>();
        while (in.available() > 0) {
          values.add(plan.codec().read(in));
        }
        return values;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private <V extends Serializable> byte[] evaluate(Plan<V> plan) throws IOException {
      if (allowance-- == 0) {
        throw new CancellationException();
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (V value : Runner.inProcess().run(plan, new Runner.Step("", ""), 1e9).orElseThrow()) {
        plan.codec().write(value, new DataOutputStream(bytes));
      }
      return bytes.toByteArray();
    }
  }

  private static Helix cubes(String lambda, int depth) {
    return Helix.of(Fixtures.gas("hard-core", 3, lambda), depth);
  }

  private static double upper(Findings findings) {
    return requireNonNull(findings.value().upper()).doubleValue();
  }

  @Test
  void aBrokenRunGoesOnFromItsLastLegToTheSameBits() {
    HelixSurvey survey = new HelixSurvey(List.of(cubes("0.1", 23), cubes("1", 23).inLegs(3)));
    Folder folder = new Folder(2);
    assertThatThrownBy(() -> survey.run(folder)).isInstanceOf(CancellationException.class);
    folder.allowance = 1;
    assertThat(survey.run(folder)).isEqualTo(survey.run(new Folder(3)));
  }

  @Test
  void legsCostNextToNoWidth() {
    Helix whole = cubes("1", 25);
    List<Findings> findings = new HelixSurvey(List.of(whole, whole.inLegs(3))).run(new Folder(3));
    assertThat(upper(findings.get(1)) - upper(findings.get(0))).isBetween(-1e-5, 1e-5);
    assertThat(upper(findings.get(1))).isBetween(0.36345, 0.36346);
  }

  /** Stored legs go on from where a release left them. */
  @ParameterizedTest
  @CsvSource({"hard-core,3,17,0.364546372503", "monomer-dimer,4,15,0.881283249498"})
  void aHelixHasTheBitsOfTheRelease(String gas, int dim, int depth, BigDecimal upper) {
    Findings found =
        Fixtures.findings(Quantity.PRESSURE, Fixtures.gas(gas, dim, "1"), "helix", depth);
    assertThat(found.value().upper()).isEqualTo(upper);
  }

  @Test
  void onlyALongHelixHasLegs() {
    assertThat(cubes("1", 33).legs()).isOne();
    assertThat(cubes("1", 39).legs()).isGreaterThan(1);
  }
}
