package cavity.plot;

import static java.util.Objects.requireNonNull;

import cavity.interval.Interval;
import cavity.limit.Refusal;
import cavity.plot.Panel.Axis;
import cavity.plot.Panel.Point;
import cavity.plot.Panel.Scale;
import cavity.plot.Panel.Style;
import cavity.print.Units;
import cavity.quantity.Quantity;
import cavity.table.Line;
import cavity.table.SpinPotentials;
import cavity.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Turns the rows of runs into figures. */
public final class Figures {
  /** A band narrower than this share of its axis cannot be seen. */
  private static final double THIN = 0.01;

  private final Rows rows;
  private final Units units;

  /** Takes each run's table under the run's name. */
  public Figures(Map<String, Table> runs, Units units) {
    this.units = units;
    List<Line> lines = new ArrayList<>();
    runs.forEach(
        (name, table) ->
            SpinPotentials.spread(units.convert(table))
                .where(line -> !line.has("k0"))
                .lines()
                .forEach(line -> lines.add(line.copy().set("run", name))));
    if (lines.stream()
        .anyMatch(line -> line.isCount() && Double.isInfinite(line.number("upper")))) {
      throw new Refusal("a count is too large to draw; draw the pressure, its log for each site");
    }
    rows = new Rows(lines);
  }

  /**
   * Draws one kind of figure.
   *
   * @param withWidths whether a band that is too thin to see gets a panel of its widths
   */
  public Figure draw(PlotKind kind, boolean withWidths) {
    return switch (kind) {
      case BAND ->
          new Figure(
              rows.subject(rows.swept()) + "proven bounds, joined by straight lines",
              band(rows.swept(), withWidths));
      case CONVERGENCE ->
          new Figure(rows.subject(null) + "the widest interval of each round", convergence());
      case TERMS -> new Figure(rows.subject(null) + "surface terms", terms());
      case ENTROPY_DENSITY ->
          new Figure(rows.subject(rows.swept()) + "entropy against density", List.of(entropy()));
    };
  }

  /** What a user should know of a figure that lacks some rows. */
  public Optional<String> omission(PlotKind kind) {
    long open =
        rows.lines().stream().filter(line -> Double.isInfinite(line.number("width"))).count();
    boolean isExact = rows.lines().stream().allMatch(line -> line.number("width") == 0);
    if (kind == PlotKind.CONVERGENCE && isExact) {
      return Optional.of("the results are exact, so there is no width to draw");
    }
    return open == 0
        ? Optional.empty()
        : Optional.of(
            "the figure leaves out intervals with an infinite end: "
                + open
                + " of "
                + rows.lines().size());
  }

  /** A logarithmic axis cannot show a zero, which is given up only for a very long sweep. */
  private Scale scale(String swept) {
    double[] values =
        rows.lines().stream().mapToDouble(line -> line.number(swept)).sorted().distinct().toArray();
    int zeros = values[0] == 0 && values.length > 1 ? 1 : 0;
    return values[zeros] > 0 && values[values.length - 1] >= (zeros == 0 ? 50 : 1e5) * values[zeros]
        ? Scale.LOGARITHMIC
        : Scale.LINEAR;
  }

  private List<Panel> band(Variable swept, boolean withWidths) {
    Axis x = new Axis(swept.label(), scale(swept.column()));
    Map<String, List<Line>> groups =
        rows.group(List.of(line -> Rows.parameters(line, swept), Rows::spin));
    boolean lone = groups.values().stream().anyMatch(group -> group.size() == 1);
    String quantities = String.join(", ", rows.distinct(units::label));
    Panel band =
        new Panel(
            x,
            new Axis(quantities, Scale.LINEAR),
            lone ? Style.BARS : Style.BAND,
            curves(groups, line -> new Point(line.number(swept.column()), line.interval(""))));
    double range =
        rows.lines().stream()
            .map(line -> line.interval(""))
            .reduce(Interval::hull)
            .orElseThrow()
            .width();
    Panel widths = widths(x, groups, line -> line.number(swept.column()));
    boolean isThin = rows.lines().stream().anyMatch(line -> line.number("width") < THIN * range);
    return withWidths && isThin && !widths.isBlank() ? List.of(band, widths) : List.of(band);
  }

  /** Pairs each density with the entropy of the same model at the same parameters. */
  private Panel entropy() {
    Function<Line, String> place = line -> Rows.model(line) + "\n" + Rows.parameters(line, null);
    Map<String, Interval> entropies =
        rows.of(Quantity.ENTROPY).lines().stream()
            .collect(Collectors.toMap(place, line -> line.interval(""), (one, other) -> one));
    Rows densities =
        new Rows(
            rows.of(Quantity.DENSITY).lines().stream()
                .filter(line -> entropies.containsKey(place.apply(line)))
                .toList());
    if (densities.lines().isEmpty()) {
      throw new Refusal(
          "this plot needs a run of entropy and a run of density, for the same model and values");
    }
    Variable swept = rows.swept();
    return new Panel(
        new Axis(units.label(Quantity.DENSITY), Scale.LINEAR),
        new Axis(units.label(Quantity.ENTROPY), Scale.LINEAR),
        Style.CROSSES,
        curves(
            densities.group(List.of(line -> Rows.parameters(line, swept), Rows::spin)),
            line ->
                new Point(line.interval(""), requireNonNull(entropies.get(place.apply(line))))));
  }

  private List<Panel> convergence() {
    Map<String, List<Line>> groups = rows.group(List.of(line -> line.text("method")));
    groups.replaceAll((name, lines) -> widestOfEachRound(lines));
    List<String> methods = rows.distinct(line -> line.text("method"));
    String depth = methods.size() == 1 ? "depth of the " + methods.get(0) + " method" : "depth";
    return List.of(
        widths(new Axis(depth, Scale.WHOLE), groups, line -> line.number("depth")),
        widths(new Axis("seconds spent", Scale.LOGARITHMIC), groups, line -> line.number("spent")));
  }

  /** By depth, each with the seconds spent up to the end of its round. */
  private static List<Line> widestOfEachRound(List<Line> lines) {
    Map<Integer, Line> widest = new TreeMap<>();
    for (Line line : lines) {
      widest.merge(
          line.integer("depth"),
          line,
          BinaryOperator.maxBy(Comparator.comparingDouble(row -> row.number("width"))));
    }
    List<Line> rounds = new ArrayList<>();
    double spent = 0;
    for (Line line : widest.values()) {
      spent += Math.max(1e-3, line.number("seconds"));
      rounds.add(line.copy().set("spent", spent));
    }
    return rounds;
  }

  private List<Panel> terms() {
    Map<String, List<Line>> groups =
        rows.group(
            List.of(line -> Rows.parameters(line, null), line -> "axis " + line.text("axis")));
    Axis k = new Axis("distance k from the wall", Scale.WHOLE);
    double zero = units == Units.EXP ? 1 : 0;
    Function<Line, Point> size =
        line ->
            new Point(
                line.number("k"),
                Interval.of(
                    Math.max(
                        Math.abs(line.number("lower") - zero),
                        Math.abs(line.number("upper") - zero))));
    return List.of(
        new Panel(
            k,
            new Axis(units.ofLogarithm("term"), Scale.LINEAR),
            Style.BARS,
            curves(groups, line -> new Point(line.number("k"), line.interval("")))),
        new Panel(
            k,
            new Axis("upper bound on the size of the term", Scale.LOGARITHMIC),
            Style.LINE,
            curves(groups, size)));
  }

  private static Panel widths(
      Axis x, Map<String, List<Line>> groups, ToDoubleFunction<Line> abscissa) {
    return new Panel(
        x,
        new Axis("width of the interval", Scale.LOGARITHMIC),
        Style.LINE,
        curves(
            groups,
            line -> new Point(abscissa.applyAsDouble(line), Interval.of(line.number("width")))));
  }

  private static Map<String, List<Point>> curves(
      Map<String, List<Line>> groups, Function<Line, Point> point) {
    Map<String, List<Point>> curves = new LinkedHashMap<>();
    groups.forEach((name, lines) -> curves.put(name, lines.stream().map(point).toList()));
    return curves;
  }
}
