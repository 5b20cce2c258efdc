package cavity.plot;

import static cavity.model.Parameter.BETA;
import static cavity.model.Parameter.KELVIN;
import static cavity.model.Parameter.LAMBDA;
import static cavity.model.Parameter.MONOMER_ACTIVITY;
import static cavity.model.Parameter.MU;
import static cavity.model.Parameter.TEMPERATURE;

import cavity.limit.Refusal;
import cavity.model.Parameter;
import cavity.print.Layout;
import cavity.print.Subject;
import cavity.quantity.Quantity;
import cavity.table.Line;
import cavity.table.SpinPotentials;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of some runs, and the names that tell their curves apart. */
final class Rows {
  /** Of two that go together, the first is the one that the user typed. */
  private static final List<Parameter> PARAMETERS =
      Parameter.startingWith(KELVIN, TEMPERATURE, BETA, MU, MONOMER_ACTIVITY).stream()
          .filter(Parameter::canBeSwept)
          .toList();

  private final List<Line> lines;

  Rows(List<Line> lines) {
    this.lines = lines;
  }

  List<Line> lines() {
    return lines;
  }

  Rows of(Quantity quantity) {
    return new Rows(
        lines.stream().filter(line -> line.text("quantity").equals(quantity.toString())).toList());
  }

  List<String> distinct(Function<Line, String> trait) {
    return lines.stream().map(trait).distinct().toList();
  }

  /** Those that a row has. */
  private static Stream<Variable> variables(Line line) {
    return Stream.concat(
            PARAMETERS.stream().map(Variable::of),
            SpinPotentials.spins(Stream.of(line)).stream().map(Variable::ofSpin))
        .filter(each -> each.isIn(line));
  }

  /** The variable with the most values. */
  Variable swept() {
    boolean isInKelvin = lines.stream().allMatch(Variable.of(KELVIN)::isIn);
    return lines.stream()
        .limit(1)
        .flatMap(Rows::variables)
        .filter(each -> lines.stream().allMatch(each::isIn))
        .filter(each -> !(isInKelvin && standsFor(KELVIN, each.kind())))
        .max(Comparator.comparingInt(each -> distinct(line -> line.text(each.column())).size()))
        .orElseThrow(
            () ->
                new Refusal("the runs share no parameter to draw against; try --kind convergence"));
  }

  /** What all the rows have in common, to start a title. */
  String subject(@Nullable Variable swept) {
    String shared =
        Stream.of(
                distinct(Rows::model),
                distinct(line -> parameters(line, swept)),
                distinct(Rows::resolution))
            .filter(texts -> texts.size() == 1 && !texts.get(0).isEmpty())
            .map(texts -> texts.get(0))
            .collect(Collectors.joining(", "));
    return shared.isEmpty() ? "" : shared + ": ";
  }

  /**
   * Groups the rows into curves, each named by those of its traits that tell it from the others.
   */
  Map<String, List<Line>> group(List<Function<Line, String>> own) {
    List<Function<Line, String>> traits =
        new ArrayList<>(List.of(Rows::model, line -> line.text("quantity"), Rows::resolution));
    traits.addAll(own);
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

  static String model(Line line) {
    String subject = (line.has("states") ? line.text("states") + "-state " : "") + Subject.of(line);
    return subject.endsWith(" on Z^" + line.text("dim"))
        ? subject.substring(0, subject.length() - 2) + "¹²³⁴⁵⁶⁷⁸".charAt(line.integer("dim") - 1)
        : subject;
  }

  static String spin(Line line) {
    return line.has("spin") ? "spin " + line.text("spin") : "";
  }

  /** A heat capacity is a mean over some temperatures, so it is named with its resolution. */
  static String resolution(Line line) {
    return line.has("resolution") ? "resolution " + line.text("resolution_exact") : "";
  }

  /** The row's parameters, but for the swept one. One is left out where another stands for it. */
  static String parameters(Line line, @Nullable Variable swept) {
    List<Variable> all = variables(line).toList();
    return all.stream()
        .filter(each -> all.stream().noneMatch(other -> standsFor(other.kind(), each.kind())))
        .filter(
            each -> swept == null || !(each.equals(swept) || each.kind().excludes(swept.kind())))
        .map(each -> each.equation(line))
        .collect(Collectors.joining(", "));
  }

  private static boolean standsFor(Parameter typed, Parameter derived) {
    return typed.excludes(derived) && (derived == LAMBDA || typed == KELVIN);
  }
}
