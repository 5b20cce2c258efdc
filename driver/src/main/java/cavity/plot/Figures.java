package cavity.plot;

import cavity.interval.Interval;
import cavity.limit.Refusal;
import cavity.plot.Panel.Axis;
import cavity.plot.Panel.Point;
import cavity.plot.Panel.Scale;
import cavity.plot.Panel.Style;
import cavity.print.Layout;
import cavity.print.Units;
import cavity.table.Line;
import cavity.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the rows of runs into figures. */
public final class Figures {
  /** The parameters by column, with their symbols. */
  private static final Map<String, String> SYMBOLS =
      Map.of("monomer_activity", "z", "lambda", "λ", "coupling", "K", "field", "B");

  private static final List<String> PARAMETERS =
      List.of("monomer_activity", "lambda", "coupling", "field");

  /** A band narrower than this share of its axis cannot be seen. */
  private static final double THIN = 0.01;

  private final List<Line> lines = new ArrayList<>();
  private final Units units;

  /** Takes each run's table under the run's name. */
  public Figures(Map<String, Table> runs, Units units) {
    this.units = units;
    runs.forEach(
        (name, table) ->
            units
                .convert(table)
                .where(line -> !line.has("k0"))
                .lines()
                .forEach(line -> lines.add(line.copy().set("run", name))));
  }

  public Figure draw(PlotKind kind) {
    return switch (kind) {
      case BAND ->
          new Figure(subject(swept()) + "proven bounds, joined by straight lines", band(swept()));
      case CONVERGENCE ->
          new Figure(subject("") + "the widest interval of each round", convergence());
      case TERMS -> new Figure(subject("") + "surface terms", terms());
    };
  }

  /** What all the rows have in common, to start a title. */
  private String subject(String swept) {
    String shared =
        Stream.of(distinct(Figures::model), distinct(line -> parameters(line, swept)))
            .filter(texts -> texts.size() == 1 && !texts.get(0).isEmpty())
            .map(texts -> texts.get(0))
            .collect(Collectors.joining(", "));
    return shared.isEmpty() ? "" : shared + ": ";
  }

  /** The parameter with the most values. */
  private String swept() {
    return PARAMETERS.stream()
        .filter(column -> lines.stream().allMatch(line -> line.has(column)))
        .max(Comparator.comparingInt(column -> distinct(line -> line.text(column)).size()))
        .orElseThrow(
            () ->
                new Refusal(
                    "the runs share no parameter to draw a band against; try --kind convergence"));
  }

  /** A logarithmic axis cannot show a zero, which is given up only for a very long sweep. */
  private Scale scale(String swept) {
    double[] values =
        lines.stream().mapToDouble(line -> line.number(swept)).sorted().distinct().toArray();
    int zeros = values[0] == 0 && values.length > 1 ? 1 : 0;
    return values[zeros] > 0 && values[values.length - 1] >= (zeros == 0 ? 50 : 1e5) * values[zeros]
        ? Scale.LOGARITHMIC
        : Scale.LINEAR;
  }

  private List<Panel> band(String swept) {
    Axis x =
        new Axis(
            swept.replace("lambda", "activity").replace('_', ' ') + " " + SYMBOLS.get(swept),
            scale(swept));
    Map<String, List<Line>> groups = group(line -> parameters(line, swept), Figures::spin);
    boolean lone = groups.values().stream().anyMatch(group -> group.size() == 1);
    Panel band =
        new Panel(
            x,
            new Axis(quantities(), Scale.LINEAR),
            lone ? Style.BARS : Style.BAND,
            curves(groups, line -> new Point(line.number(swept), line.interval(""))));
    double range =
        lines.stream().map(line -> line.interval("")).reduce(Interval::hull).orElseThrow().width();
    return lines.stream().noneMatch(line -> line.number("width") < THIN * range)
        ? List.of(band)
        : List.of(band, widths(x, groups, line -> line.number(swept)));
  }

  private List<Panel> convergence() {
    Map<String, List<Line>> groups = group(line -> line.text("method"));
    groups.replaceAll((name, rows) -> widestOfEachRound(rows));
    return List.of(
        widths(new Axis("depth", Scale.WHOLE), groups, line -> line.number("depth")),
        widths(new Axis("seconds spent", Scale.LOGARITHMIC), groups, line -> line.number("spent")));
  }

  /** By depth, each with the seconds spent up to the end of its round. */
  private static List<Line> widestOfEachRound(List<Line> rows) {
    Map<Integer, Line> widest = new TreeMap<>();
    for (Line line : rows) {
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
        group(line -> parameters(line, ""), line -> "axis " + line.text("axis"));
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
            new Axis(units.label("term"), Scale.LINEAR),
            Style.BARS,
            curves(groups, line -> new Point(line.number("k"), line.interval("")))),
        new Panel(
            k,
            new Axis("upper bound on the size of the term", Scale.LOGARITHMIC),
            Style.LINE,
            curves(groups, size)));
  }

  private Panel widths(Axis x, Map<String, List<Line>> groups, ToDoubleFunction<Line> abscissa) {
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
    groups.forEach((name, rows) -> curves.put(name, rows.stream().map(point).toList()));
    return curves;
  }

  /**
   * Groups the rows into curves, each named by those of its traits that tell it from the others.
   */
  @SafeVarargs
  private Map<String, List<Line>> group(Function<Line, String>... own) {
    List<Function<Line, String>> traits =
        new ArrayList<>(List.of(Figures::model, line -> line.text("quantity")));
    for (Function<Line, String> trait : own) {
      traits.add(trait);
    }
    traits.removeIf(trait -> distinct(trait).size() == 1);
    Function<Line, String> name =
        line ->
            traits.stream()
                .map(trait -> trait.apply(line))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    if (distinct(name).size()
        < distinct(line -> name.apply(line) + "\n" + line.text("run")).size()) {
      traits.add(line -> line.text("run"));
    }
    return lines.stream()
        .collect(
            Collectors.groupingBy(
                name.andThen(Layout::plain), LinkedHashMap::new, Collectors.toList()));
  }

  private List<String> distinct(Function<Line, String> trait) {
    return lines.stream().map(trait).distinct().toList();
  }

  private String quantities() {
    return String.join(", ", distinct(line -> units.label(line.text("quantity"))));
  }

  private static String model(Line line) {
    return (line.has("states") ? line.text("states") + "-state " : "")
        + line.text("model")
        + " on Z"
        + "¹²³⁴⁵⁶⁷⁸".charAt(line.integer("dim") - 1);
  }

  private static String spin(Line line) {
    return line.has("spin") ? "spin " + line.text("spin") : "";
  }

  /** The row's parameters, but for the swept one. A monomer activity and λ go together. */
  private static String parameters(Line line, String swept) {
    boolean activity = swept.equals("lambda") || swept.equals("monomer_activity");
    return activity
        ? ""
        : PARAMETERS.stream()
            .filter(column -> line.has(column) && !column.equals(swept))
            .map(column -> SYMBOLS.get(column) + " = " + line.text(column + "_exact"))
            .collect(Collectors.joining(", "));
  }
}
