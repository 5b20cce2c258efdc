package cavity.cli;

import cavity.input.Commas;
import cavity.input.Numbers;
import cavity.input.Sweep;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.model.Parameter;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that give a model's parameters, each as a list. */
final class ParameterOptions {
  /** Their place in the help, after the lattice. */
  private static final int ORDER = 10;

  private final Map<Parameter, OptionSpec> options = new EnumMap<>(Parameter.class);

  /** Gives a command an option for each parameter. */
  void addTo(CommandSpec command) {
    for (Parameter parameter : Parameter.values()) {
      options.put(parameter, option(parameter));
    }
    options.values().forEach(command::addOption);
  }

  private static OptionSpec option(Parameter parameter) {
    OptionSpec.Builder option =
        parameter == Parameter.LAMBDA
            ? OptionSpec.builder(parameter.option(), "--activity", "--fugacity")
            : OptionSpec.builder(parameter.option());
    option.type(String.class).order(ORDER).description(parameter.description());
    return parameter.canBeSwept()
        ? option.paramLabel("LIST").parameterConsumer(new ListWords()).build()
        : option.paramLabel(parameter.symbol()).build();
  }

  /** The parameters that were given. */
  Set<Parameter> given() {
    return typed().keySet();
  }

  /** The first list in which a comma may have been meant as part of a number. */
  Optional<String> doubt() {
    return typed().values().stream().flatMap(list -> Commas.doubt(list).stream()).findFirst();
  }

  /** Every combination of the listed values. */
  List<Map<Parameter, Exact>> points(Consumer<String> warn) {
    for (Parameter one : given()) {
      for (Parameter other : given()) {
        if (one.excludes(other)) {
          throw new Refusal("give " + one.option() + " or " + other.option() + ", not both");
        }
      }
    }
    List<Map<Parameter, Exact>> points = List.of(Map.of());
    for (Map.Entry<Parameter, String> typed : typed().entrySet()) {
      Parameter parameter = typed.getKey();
      List<Exact> values =
          Refusal.about(parameter.option(), () -> values(parameter, typed.getValue(), warn));
      if (points.size() * values.size() > Limits.SWEEP) {
        throw new Refusal(
            this
                + " make at least "
                + points.size() * values.size()
                + " combinations, and the limit is "
                + Limits.SWEEP);
      }
      points =
          points.stream()
              .flatMap(point -> values.stream().map(value -> with(point, parameter, value)))
              .toList();
    }
    return points;
  }

  private static List<Exact> values(Parameter parameter, String text, Consumer<String> warn) {
    return parameter.canBeSwept()
        ? Sweep.read(text, warning -> warn.accept(parameter.option() + ": " + warning))
        : List.of(Rational.of(Numbers.whole(text, 2, Limits.SPINS)));
  }

  private static Map<Parameter, Exact> with(
      Map<Parameter, Exact> point, Parameter parameter, Exact value) {
    Map<Parameter, Exact> more = new HashMap<>(point);
    more.put(parameter, value);
    return more;
  }

  private Map<Parameter, String> typed() {
    Map<Parameter, String> typed = new TreeMap<>();
    options.forEach(
        (parameter, option) -> typed.compute(parameter, (key, old) -> option.getValue()));
    return typed;
  }

  /** The options that were given. */
  @Override
  public String toString() {
    return given().stream().map(Parameter::option).collect(Collectors.joining(", "));
  }
}
