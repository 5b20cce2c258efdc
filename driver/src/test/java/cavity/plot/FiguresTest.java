package cavity.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Model;
import cavity.model.Models;
import cavity.plan.Runner;
import cavity.print.Units;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Results;
import cavity.solve.Effort;
import cavity.solve.Solver;
import cavity.table.ResultTables;
import cavity.table.Table;
import cavity.table.TableName;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresTest {
  /** The texts of the picture, each between a > and a <. */
  private static String svg(PlotKind kind, Units units, String lambdas) throws IOException {
    Problem problem =
        Problem.of(
            Quantity.SURFACE,
            Arrays.stream(lambdas.split(",", -1))
                .<Model>map(text -> Models.hardCore(Lattice.hypercubic(2), Rational.parse(text)))
                .toList());
    Results results = new Results(problem);
    var unused =
        new Solver(problem, Effort.atDepth(problem, "tree", 4), Runner.inProcess()).solve(results);
    Figures figures =
        new Figures(Map.of("run", new ResultTables(results).get(kind.table())), units);
    return new String(Picture.SVG.bytes(figures.draw(kind, true)), UTF_8)
        .replaceAll("\\s*>\\s*", ">");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1", "1e-12", "1e12", "0,1", "1,1.000000000001", "0,1e-12,1e12"})
  void everyKindDrawsOneRoundOfFewOrExtremeValues(String lambdas) throws IOException {
    for (PlotKind kind : List.of(PlotKind.BAND, PlotKind.CONVERGENCE, PlotKind.TERMS)) {
      for (Units units : Units.values()) {
        assertThat(svg(kind, units, lambdas)).contains(">hard-core on Z²");
      }
    }
  }

  private static Table bounds(Quantity quantity) {
    Problem problem =
        Problem.of(
            quantity,
            Stream.of("0.1", "0.2", "0.3")
                .map(
                    field ->
                        Models.ising(
                            Lattice.hypercubic(1), Rational.of(1, 10), Rational.parse(field)))
                .toList());
    Results results = new Results(problem);
    var unused =
        new Solver(problem, Effort.atDepth(problem, "tree", 12), Runner.inProcess()).solve(results);
    return new ResultTables(results).get(TableName.BOUNDS);
  }

  private static String text(Figure figure) throws IOException {
    return new String(Picture.SVG.bytes(figure), UTF_8).replaceAll("\\s*>\\s*", ">");
  }

  @Test
  void aFigureForAPaperHasOneLegendAndTheTitleAndPanelsThatWereAskedFor() throws IOException {
    Figures figures = new Figures(Map.of("run", bounds(Quantity.DENSITY)), Units.NATS);
    assertThat(text(figures.draw(PlotKind.BAND, true)))
        .contains(">Ising on Z¹, K = 0.1", "width of")
        .containsOnlyOnce(">spin up<");
    assertThat(text(figures.draw(PlotKind.BAND, false).withTitle("<b>Mine & more")))
        .contains(">&lt;b&gt;Mine &amp; more<")
        .doesNotContain("Ising", "width of");
    try (PDDocument pdf = Loader.loadPDF(Picture.PDF.bytes(figures.draw(PlotKind.BAND, false)))) {
      BufferedImage image = new PDFRenderer(pdf).renderImage(0, 3);
      assertThat(
              IntStream.of(
                      image.getRGB(
                          0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                  .anyMatch(rgb -> rgb == 0xFF0072B2))
          .isTrue();
    }
  }

  @Test
  void theEntropyIsDrawnAgainstTheDensityOfAnotherRun() throws IOException {
    Map<String, Table> runs =
        Map.of("s", bounds(Quantity.ENTROPY), "rho", bounds(Quantity.DENSITY));
    PlotKind kind = PlotKind.suiting(List.copyOf(runs.values()));
    assertThat(text(new Figures(runs, Units.BITS).draw(kind, true)))
        .contains(">density<", ">entropy in bits<", ">spin down<");
    assertThatThrownBy(() -> new Figures(Map.of("s", runs.get("s")), Units.NATS).draw(kind, true))
        .hasMessageContaining("a run of density");
  }

  @Test
  void labelsReplaceTheNamesOfTheCurves() throws IOException {
    Figure figure =
        new Figures(Map.of("run", bounds(Quantity.DENSITY)), Units.NATS).draw(PlotKind.BAND, true);
    assertThat(text(figure.withLabels(List.of("<ρ> {0}", "minority")).withTitle("Mine")))
        .containsSubsequence(">&lt;ρ&gt; {0}<", ">minority<")
        .doesNotContain("spin");
    assertThat(text(figure.withLabels(List.of("ρ", "ρ")))).containsSubsequence(">ρ<", ">ρ<");
    assertThat(text(figure.withLabels(List.of("", "ρ"))))
        .containsOnlyOnce(">ρ<")
        .doesNotContain("spin");
    assertThatThrownBy(() -> figure.withLabels(List.of("ρ")))
        .hasMessageEndingWith("spin up; spin down");
  }

  @ParameterizedTest
  @CsvSource({"0.002, 2e-14", "0.0001, 3e-16", "0.7, 1e-12", "9e-9, 2e-20", "9e7, 1e-4"})
  void theTicksOfANarrowAxisAllDiffer(double value, double width) throws IOException {
    Panel.Axis axis = new Panel.Axis("axis", Panel.Scale.LINEAR);
    Panel.Point point = new Panel.Point(-5, new Interval(value, value + width));
    Panel panel = new Panel(axis, axis, Panel.Style.BARS, Map.of("", List.of(point)));
    Stream<String> ticks =
        Pattern.compile(">([0-9][0-9.e-]*)<")
            .matcher(text(new Figure("", List.of(panel))))
            .results()
            .map(tick -> tick.group(1));
    assertThat(ticks)
        .hasSizeGreaterThan(2)
        .doesNotHaveDuplicates()
        .allSatisfy(
            tick ->
                assertThat(Double.parseDouble(tick)).isBetween(value - width, value + 2 * width));
  }

  @Test
  void aLoneValueSitsOnARoundAxis() throws IOException {
    assertThat(svg(PlotKind.BAND, Units.NATS, "1")).contains(">0.8<", ">1.2<");
  }

  @Test
  void aZeroDoesNotCostALongSweepItsLogarithmicAxis() throws IOException {
    assertThat(svg(PlotKind.BAND, Units.NATS, "0,1e-3,1,1e3")).contains(">0.01<", ">100<");
  }
}
