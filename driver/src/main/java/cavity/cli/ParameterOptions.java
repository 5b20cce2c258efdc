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
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that give a model's parameters, each as a list. */
final class ParameterOptions {
  /** Their place in the help, after the lattice. */
  private static final int ORDER = 10;

  /** One combination of the listed values. */
  record Setting(Map<Parameter, Exact> parameters, Map<String, Exact> potentials) {
    private Setting and(Setting other) {
      return new Setting(union(parameters, other.parameters), union(potentials, other.potentials));
    }

    private static <K> Map<K, Exact> union(Map<K, Exact> some, Map<K, Exact> more) {
      Map<K, Exact> all = new HashMap<>(some);
      all.putAll(more);
      return all;
    }
  }

  private final Map<Parameter, OptionSpec> options = new EnumMap<>(Parameter.class);
  private final PotentialOption potentials = new PotentialOption();
  private final KelvinOption kelvin = new KelvinOption();

  /** Gives a command an option for each parameter. */
  void addTo(CommandSpec command) {
    for (Parameter parameter : Parameter.values()) {
      if (!parameter.isLabel()) {
        options.put(parameter, option(parameter));
      }
    }
    options.values().forEach(command::addOption);
    command.addMixin("kelvin", CommandSpec.forAnnotatedObject(kelvin));
  }

  private OptionSpec option(Parameter parameter) {
    OptionSpec.Builder option =
        parameter == Parameter.LAMBDA
            ? OptionSpec.builder(parameter.option(), "--activity", "--fugacity")
            : OptionSpec.builder(parameter.option());
    option.type(String.class).order(ORDER).description(parameter.description());
    return parameter.canBeSwept()
        ? option
            .paramLabel("LIST")
            .parameterConsumer(parameter == Parameter.MU ? potentials : new ListWords())
            .build()
        : option.paramLabel(parameter.symbol()).build();
  }

  /** The parameters that were given. The μ of a spin counts as μ. */
  Set<Parameter> given() {
    Set<Parameter> given = new TreeSet<>(typed().keySet());
    if (!potentials.lists().isEmpty()) {
      given.add(Parameter.MU);
    }
    return given;
  }

  /** The first list in which a comma may have been meant as part of a number. */
  Optional<String> doubt() {
    return Stream.concat(typed().values().stream(), potentials.lists().values().stream())
        .flatMap(list -> Commas.doubt(KelvinOption.numbers(list)).stream())
        .findFirst();
  }

  /** Every combination of the listed values. */
  List<Setting> points(Consumer<String> warn) {
    refuseRivals();
    kelvin.check(KelvinOption.isKelvin(typed().getOrDefault(Parameter.TEMPERATURE, "")), warn);
    List<Setting> points = List.of(new Setting(Map.of(), Map.of()));
    for (Map.Entry<Parameter, String> typed : typed().entrySet()) {
      Parameter parameter = typed.getKey();
      points =
          product(
              points, parameter.option(), own -> values(parameter, typed.getValue(), own), warn);
    }
    for (Map.Entry<String, String> typed : potentials.lists().entrySet()) {
      String option = Parameter.MU.option() + " for " + Refusal.quote(typed.getKey());
      points =
          product(points, option, own -> potentials(typed.getKey(), typed.getValue(), own), warn);
    }
    return points;
  }

  private void refuseRivals() {
    for (Parameter one : given()) {
      for (Parameter other : given()) {
        if (one.excludes(other)) {
          throw new Refusal(
              "give " + one.option() + " or " + other.option() + ", not both" + wayOn(one));
        }
      }
    }
    if (typed().containsKey(Parameter.MU) && !potentials.lists().isEmpty()) {
      throw new Refusal("give --mu for all particles or for single spins, not both");
    }
  }

  private String wayOn(Parameter rival) {
    return rival == Parameter.LAMBDA && !potentials.lists().isEmpty()
        ? "; give each spin a μ that includes log λ, as in --mu 'A=log(5)+1e-6,B=log(5)'"
        : "";
  }

  /** Each point with each value of one more option, which {@code read} may warn of. */
  private List<Setting> product(
      List<Setting> points,
      String option,
      Function<Consumer<String>, Stream<Setting>> read,
      Consumer<String> warn) {
    List<Setting> values =
        Refusal.about(
            option, () -> read.apply(warning -> warn.accept(option + ": " + warning)).toList());
    if (points.size() * values.size() > Limits.SWEEP) {
      throw new Refusal(
          this
              + " make at least "
              + points.size() * values.size()
              + " combinations, and the limit is "
              + Limits.SWEEP);
    }
    return points.stream().flatMap(point -> values.stream().map(point::and)).toList();
  }

  private Stream<Setting> values(Parameter parameter, String text, Consumer<String> warn) {
    if (parameter == Parameter.TEMPERATURE && KelvinOption.isKelvin(text)) {
      return kelvin.read(text, warn).stream().map(values -> new Setting(values, Map.of()));
    }
    List<Exact> values =
        parameter.canBeSwept()
            ? Sweep.read(text, warn)
            : List.of(Rational.of(Numbers.whole(text, 2, Limits.SPINS)));
    return values.stream().map(value -> new Setting(Map.of(parameter, value), Map.of()));
  }

  private static Stream<Setting> potentials(String spin, String text, Consumer<String> warn) {
    return Sweep.read(text, warn).stream().map(mu -> new Setting(Map.of(), Map.of(spin, mu)));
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
