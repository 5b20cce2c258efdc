package cavity.print;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Digits;
import cavity.table.Line;
import cavity.table.Table;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SectionTest {
  private static String print(String lower, String upper, String lowerFrom) {
    Line line =
        new Line()
            .set("lambda_exact", "1")
            .set("method", "corner")
            .set("depth", 64)
            .set("lower_from", lowerFrom)
            .set("upper_from", "corner 64")
            .set("note", "A note.")
            .setBounds(Digits.read(lower, upper));
    StringWriter text = new StringWriter();
    new Section("title", new Table(List.of(), List.of(line)), false).print(new PrintWriter(text));
    return text.toString();
  }

  @Test
  void shortNumbersStandInColumnsThatNameBothSources() {
    assertThat(print("0.25", "0.375", "a priori"))
        .isEqualToNormalizingNewlines(
            """
            title
            lambda  lower  upper  width   lower from  upper from
            1       0.250  0.375  1.3e-1  a priori    corner 64   [1]
            [1] A note.
            """);
  }

  @Test
  void whatAllRowsShareMovesIntoTheTitleIfThatKeepsTheColumns() {
    List<Line> lines =
        Stream.of("2", "3")
            .map(
                temperature ->
                    new Line()
                        .set("coupling_exact", "log(1+sqrt(2))/2")
                        .set("temperature_exact", temperature)
                        .set("method", "corner")
                        .set("depth", 8)
                        .setBounds(Digits.read("0.123456789012", "0.123456789013")))
            .toList();
    StringWriter text = new StringWriter();
    new Section("title", new Table(List.of(), lines), false).print(new PrintWriter(text));
    assertThat(text.toString().lines()).hasSize(4).startsWith("title, coupling log(1+sqrt(2))/2");
  }

  @Test
  void longNumbersStandAboveEachOtherWithinEightyColumns() {
    String digits = "0." + "123456789".repeat(7);
    String text = print(digits + "1", digits + "3", "corner 64");
    assertThat(text.lines())
        .allMatch(line -> line.length() <= 80)
        .containsSubsequence(
            "lambda 1, width 2.1e-64, by corner 64 [1]",
            "  lower  " + digits + "100",
            "  upper  " + digits + "300");
  }
}
