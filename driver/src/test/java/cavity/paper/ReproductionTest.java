package cavity.paper;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.plan.Runner;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReproductionTest {
  @Test
  void aFigureThatDisagreesIsAMiss() {
    StringWriter out = new StringWriter();
    Reproduction reproduction = new Reproduction(Runner.inProcess(), new PrintWriter(out));
    reproduction.table(List.of(List.of("1", "1", "3", "10", "0.7840", "0.7888")));
    reproduction.headlines(
        List.of(
            List.of("monomer-dimer", "4", "nats", "0.8797", "0.8812"),
            List.of("monomer-dimer", "4", "nats", "0.8807", "0.8812")));
    assertThat(reproduction.conclude()).isFalse();
    assertThat(out.toString())
        .contains(
            "same", "inside", "MISS", "0.88051 ", "0.88091 ", "2 of 4 published figures miss.");
  }
}
