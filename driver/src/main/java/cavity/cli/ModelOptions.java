package cavity.cli;

import static java.util.Objects.requireNonNull;

import cavity.input.ModelFile;
import cavity.input.Numbers;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which model, at which parameters. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 1,
      description = "hard-core, monomer-dimer, ising, potts or widom-rowlinson.")
  @Nullable String model;

  @Option(
      names = "--model-file",
      paramLabel = "FILE",
      order = 2,
      description = "Your own spins, H and h, as JSON.")
  @Nullable String modelFile;

  @Option(
      names = "--dim",
      paramLabel = "D",
      order = 3,
      description = "The lattice Z^D, from 1 to 8.")
  @Nullable String dim;

  @Option(
      names = "--lambda",
      paramLabel = "LIST",
      order = 4,
      description =
          "Activities: exact numbers and ranges from:to:step, such as 0.1:1.5:0.1,27/16. Default: 1.")
  @Nullable String lambda;

  @Option(
      names = "--monomer-activity",
      paramLabel = "LIST",
      order = 5,
      description = "For monomer-dimer, in place of --lambda.")
  @Nullable String monomerActivity;

  @Option(
      names = "--coupling",
      paramLabel = "LIST",
      order = 6,
      description = "K, for ising and potts.")
  @Nullable String coupling;

  @Option(
      names = "--field",
      paramLabel = "LIST",
      order = 7,
      description = "B, for ising and potts. Default: 0.")
  @Nullable String field;

  @Option(
      names = "--states",
      paramLabel = "Q",
      order = 8,
      description = "The states of potts, from 2 to 16.")
  @Nullable String states;

  /** The model at every combination of the listed values. */
  List<Model> sweep() {
    if ((model == null) == (modelFile == null)) {
      throw new Refusal("give either --model, one of " + Family.names() + ", or --model-file");
    }
    int d =
        Choices.whole("--dim", dim, 1, Limits.DIM)
            .orElseThrow(
                () -> new Refusal("--dim is missing; give a dimension from 1 to " + Limits.DIM));
    String file = modelFile;
    if (file == null) {
      return sweep(family(), d);
    }
    for (Parameter parameter : typed().keySet()) {
      throw new Refusal(
          option(parameter) + " does not apply to --model-file, which holds the whole model");
    }
    return List.of(
        Refusal.about(
            "--model-file " + file,
            () -> Models.custom(Lattice.hypercubic(d), ModelFile.read(file))));
  }

  /** The same for the model of a stored run. The options may repeat it, but not contradict it. */
  List<Model> sweepOf(Family stored, int storedDim) {
    if (modelFile != null
        || (model != null && family() != stored)
        || Choices.whole("--dim", dim, 1, Limits.DIM).orElse(storedDim) != storedDim) {
      throw new Refusal(
          "--from: the run is of "
              + stored
              + " with --dim "
              + storedDim
              + "; leave out --model and --dim");
    }
    return sweep(stored, storedDim);
  }

  private Family family() {
    return Refusal.about("--model", () -> Family.named(requireNonNull(model)));
  }

  private List<Model> sweep(Family family, int d) {
    if (lambda != null && monomerActivity != null) {
      throw new Refusal("give --lambda or --monomer-activity, not both");
    }
    List<Map<Parameter, Exact>> points = List.of(Map.of());
    for (Map.Entry<Parameter, String> typed : typed().entrySet()) {
      Parameter parameter = typed.getKey();
      if (!family.takes(parameter)) {
        throw new Refusal(option(parameter) + " does not apply to " + family);
      }
      List<Rational> values =
          Refusal.about(option(parameter), () -> values(parameter, typed.getValue()));
      if (points.size() * values.size() > Limits.SWEEP) {
        throw new Refusal(
            "--coupling and --field make "
                + points.size() * values.size()
                + " pairs, and the limit is "
                + Limits.SWEEP);
      }
      points =
          points.stream()
              .flatMap(point -> values.stream().map(value -> with(point, parameter, value)))
              .toList();
    }
    String subject =
        typed().isEmpty()
            ? "--model"
            : typed().keySet().stream().map(ModelOptions::option).collect(Collectors.joining(", "));
    List<Map<Parameter, Exact>> all = points;
    return Refusal.about(
        subject, () -> all.stream().map(point -> family.at(Lattice.hypercubic(d), point)).toList());
  }

  private static List<Rational> values(Parameter parameter, String text) {
    return parameter == Parameter.STATES
        ? List.of(Rational.of(Numbers.whole(text, 2, Limits.SPINS)))
        : Numbers.sweep(text);
  }

  private static Map<Parameter, Exact> with(
      Map<Parameter, Exact> point, Parameter parameter, Rational value) {
    Map<Parameter, Exact> more = new HashMap<>(point);
    more.put(parameter, value);
    return more;
  }

  private Map<Parameter, String> typed() {
    Map<Parameter, String> typed = new TreeMap<>();
    BiConsumer<Parameter, @Nullable String> note =
        (parameter, text) -> typed.compute(parameter, (key, old) -> text);
    note.accept(Parameter.LAMBDA, lambda);
    note.accept(Parameter.MONOMER_ACTIVITY, monomerActivity);
    note.accept(Parameter.COUPLING, coupling);
    note.accept(Parameter.FIELD, field);
    note.accept(Parameter.STATES, states);
    return typed;
  }

  private static String option(Parameter parameter) {
    return "--" + parameter.toString().replace('_', '-');
  }
}
