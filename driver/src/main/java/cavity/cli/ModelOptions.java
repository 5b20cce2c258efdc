package cavity.cli;

import static java.util.Objects.requireNonNull;

import cavity.input.Commas;
import cavity.input.ModelFile;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.lattice.Lattices;
import cavity.limit.Refusal;
import cavity.model.Conditions;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.model.Weights;
import cavity.store.JobFile;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which model, on which lattice, at which parameters. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 1,
      description = "One of the models below.")
  @Nullable String model;

  @Option(
      names = "--model-file",
      paramLabel = "FILE",
      order = 2,
      description = "Your own spins, with their energies or weights, as JSON.")
  @Nullable String modelFile;

  @Mixin LatticeOptions lattices = new LatticeOptions();
  final ParameterOptions parameters = new ParameterOptions();

  /** Whether what is asked for is the same at every coupling, so that it defaults to 0. */
  boolean needsNoCoupling;

  private final OwnFiles files = OwnFiles.of("--model-file", "models");

  /** The model at every combination of the listed values. */
  List<Model> sweep(Consumer<String> warn) {
    if ((model == null) == (modelFile == null)) {
      throw new Refusal("give either --model, one of " + Family.names() + ", or --model-file");
    }
    String file = modelFile;
    if (file != null) {
      return sweep(file, lattices.required(warn), warn);
    }
    String name = requireNonNull(model);
    Family family = family();
    Lattice lattice =
        Family.latticeOf(name)
            .map(own -> lattices.implied(name, Lattices.named(own), warn))
            .orElseGet(() -> lattices.required(warn));
    return sweep(family, lattice, warn);
  }

  /** The files that they name. */
  List<String> inputs() {
    return Stream.of(modelFile, lattices.file, lattices.graphs.file)
        .filter(Objects::nonNull)
        .toList();
  }

  /** The same for the moments of a stored run. The options may repeat it, but not contradict it. */
  List<Model> sweepOf(JobFile stored, Consumer<String> warn) {
    if (modelFile != null || (model != null && family() != Family.MONOMER_DIMER)) {
      throw new Refusal(
          "--from: the run is of " + Family.MONOMER_DIMER + "; leave out --model and --model-file");
    }
    return sweep(Family.MONOMER_DIMER, lattices.stored(stored, warn), warn);
  }

  private Family family() {
    String name = requireNonNull(model);
    return Refusal.about("--model", () -> files.named(name, () -> Family.named(name)));
  }

  private List<Model> sweep(Family family, Lattice lattice, Consumer<String> warn) {
    requireOnly(family::takes, family.toString());
    return sweep("--model", point -> family.at(lattice, completed(point)), warn);
  }

  private Map<Parameter, Exact> completed(Map<Parameter, Exact> point) {
    Map<Parameter, Exact> values = new TreeMap<>(point);
    if (needsNoCoupling
        && !point.containsKey(Parameter.BETA)
        && !point.containsKey(Parameter.TEMPERATURE)) {
      values.putIfAbsent(Parameter.COUPLING, Rational.ZERO);
    }
    return values;
  }

  private List<Model> sweep(String file, Lattice lattice, Consumer<String> warn) {
    requireOnly(Parameter::isCondition, "--model-file, which holds the whole model");
    Weights weights =
        files.read(
            file,
            () -> ModelFile.read(file, lattice, warning -> warn.accept(file + ": " + warning)));
    return sweep(
        "--model-file " + file, point -> Models.custom(lattice, weights, point, file), warn);
  }

  private List<Model> sweep(
      String subject, Function<Map<Parameter, Exact>, Model> at, Consumer<String> warn) {
    List<Model> sweep = Commas.explaining(parameters.doubt(), () -> models(subject, at, warn));
    if (sweep.get(0).parameters().containsKey(Parameter.MU)) {
      Conditions.warnOfVacancy(sweep.get(0), warning -> warn.accept("--mu " + warning));
    }
    return sweep;
  }

  private List<Model> models(
      String subject, Function<Map<Parameter, Exact>, Model> at, Consumer<String> warn) {
    List<ParameterOptions.Setting> points = parameters.points(warn);
    return Refusal.about(
        parameters.given().isEmpty() ? subject : parameters.toString(),
        () ->
            points.stream()
                .map(
                    point ->
                        Conditions.withPotentials(at.apply(point.parameters()), point.potentials()))
                .toList());
  }

  private void requireOnly(Predicate<Parameter> allowed, String subject) {
    for (Parameter parameter : parameters.given()) {
      if (!allowed.test(parameter)) {
        throw new Refusal(
            parameter.option()
                + " does not apply to "
                + subject
                + (parameter == Parameter.LAMBDA ? "; --mu, its log, applies to any model" : ""));
      }
    }
  }
}
