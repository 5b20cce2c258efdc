package cavity.cli;

import static cavity.model.Parameter.BETA;
import static cavity.model.Parameter.COUPLING;
import static cavity.model.Parameter.FIELD;
import static cavity.model.Parameter.LAMBDA;
import static cavity.model.Parameter.MONOMER_ACTIVITY;
import static cavity.model.Parameter.MU;
import static cavity.model.Parameter.STATES;
import static cavity.model.Parameter.TEMPERATURE;

import cavity.input.Commas;
import cavity.input.Numbers;
import cavity.input.Sweep;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.model.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a model's parameters, each as a list. */
final class ParameterOptions {
  @Option(
      names = {"--lambda", "--activity", "--fugacity"},
      paramLabel = "LIST",
      parameterConsumer = ListWords.class,
      order = 10,
      description = "The weight of a particle or dimer. Default: 1.")
  @Nullable String lambda;

  @Option(
      names = "--mu",
      paramLabel = "LIST",
      parameterConsumer = ListWords.class,
      order = 11,
      description = "The chemical potential log(lambda), for any model.")
  @Nullable String mu;

  @Option(
      names = "--monomer-activity",
      paramLabel = "LIST",
      parameterConsumer = ListWords.class,
      order = 12,
      description = "For monomer-dimer, in place of --lambda. 0 gives perfect matchings.")
  @Nullable String monomerActivity;

  @Option(
      names = "--coupling",
      paramLabel = "LIST",
      parameterConsumer = ListWords.class,
      order = 13,
      description = "K, for ising and potts. Default: 1 with --beta or --temperature.")
  @Nullable String coupling;

  @Option(
      names = "--field",
      paramLabel = "LIST",
      parameterConsumer = ListWords.class,
      order = 14,
      description = "B, for ising and potts. Default: 0.")
  @Nullable String field;

  @Option(
      names = "--states",
      paramLabel = "Q",
      order = 15,
      description = "The states of potts or the colours of colouring, from 2 to 16.")
  @Nullable String states;

  @Option(
      names = "--beta",
      paramLabel = "LIST",
      parameterConsumer = ListWords.class,
      order = 16,
      description = "Multiplies every energy. Default: 1.")
  @Nullable String beta;

  @Option(
      names = "--temperature",
      paramLabel = "LIST",
      parameterConsumer = ListWords.class,
      order = 17,
      description = "Divides every energy, in place of --beta.")
  @Nullable String temperature;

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
    return parameter == STATES
        ? List.of(Rational.of(Numbers.whole(text, 2, Limits.SPINS)))
        : Sweep.read(text, warning -> warn.accept(parameter.option() + ": " + warning));
  }

  private static Map<Parameter, Exact> with(
      Map<Parameter, Exact> point, Parameter parameter, Exact value) {
    Map<Parameter, Exact> more = new HashMap<>(point);
    more.put(parameter, value);
    return more;
  }

  private Map<Parameter, String> typed() {
    Map<Parameter, String> typed = new TreeMap<>();
    BiConsumer<Parameter, @Nullable String> note =
        (parameter, text) -> typed.compute(parameter, (key, old) -> text);
    note.accept(LAMBDA, lambda);
    note.accept(MONOMER_ACTIVITY, monomerActivity);
    note.accept(COUPLING, coupling);
    note.accept(FIELD, field);
    note.accept(STATES, states);
    note.accept(BETA, beta);
    note.accept(TEMPERATURE, temperature);
    note.accept(MU, mu);
    return typed;
  }

  /** The options that were given. */
  @Override
  public String toString() {
    return given().stream().map(Parameter::option).collect(Collectors.joining(", "));
  }
}
