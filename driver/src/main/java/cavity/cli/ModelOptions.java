package cavity.cli;

import static java.util.Objects.requireNonNull;

import cavity.input.ModelFile;
import cavity.interval.Exact;
import cavity.lattice.Lattice;
import cavity.lattice.Lattices;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.model.Conditions;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.model.Weights;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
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

  @Option(
      names = "--dim",
      paramLabel = "D",
      order = 3,
      description = "The lattice Z^D, from 1 to 8.")
  @Nullable String dim;

  @Mixin ParameterOptions parameters = new ParameterOptions();

  /** The model at every combination of the listed values. */
  List<Model> sweep(Consumer<String> warn) {
    if ((model == null) == (modelFile == null)) {
      throw new Refusal("give either --model, one of " + Family.names() + ", or --model-file");
    }
    String file = modelFile;
    if (file != null) {
      return sweep(file, lattice(Optional.empty()), warn);
    }
    return sweep(family(), lattice(Family.latticeOf(requireNonNull(model))), warn);
  }

  /** The same for the model of a stored run. The options may repeat it, but not contradict it. */
  List<Model> sweepOf(Family stored, int storedDim, Consumer<String> warn) {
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
    return sweep(stored, Lattice.hypercubic(storedDim), warn);
  }

  /** The lattice of the options, or else the one that the model's name implies. */
  private Lattice lattice(Optional<String> implied) {
    OptionalInt typed = Choices.whole("--dim", dim, 1, Limits.DIM);
    if (implied.isEmpty()) {
      return Lattice.hypercubic(
          typed.orElseThrow(
              () -> new Refusal("--dim is missing; give a dimension from 1 to " + Limits.DIM)));
    }
    Lattice own = Lattices.named(implied.get());
    if (typed.orElse(own.dim()) != own.dim()) {
      throw new Refusal(model + " is a model on " + own + ", so leave out --dim");
    }
    return own;
  }

  private Family family() {
    return Refusal.about("--model", () -> Family.named(requireNonNull(model)));
  }

  private List<Model> sweep(Family family, Lattice lattice, Consumer<String> warn) {
    requireOnly(family::takes, family.toString());
    return sweep("--model", point -> family.at(lattice, point), warn);
  }

  private List<Model> sweep(String file, Lattice lattice, Consumer<String> warn) {
    requireOnly(Parameter::isCondition, "--model-file, which holds the whole model");
    String subject = "--model-file " + file;
    Weights weights =
        Refusal.about(
            subject,
            () -> ModelFile.read(file, lattice, warning -> warn.accept(file + ": " + warning)));
    return sweep(subject, point -> Models.custom(lattice, weights, point, file), warn);
  }

  private List<Model> sweep(
      String subject, Function<Map<Parameter, Exact>, Model> at, Consumer<String> warn) {
    List<Map<Parameter, Exact>> points = parameters.points(warn);
    List<Model> sweep =
        Refusal.about(
            parameters.given().isEmpty() ? subject : parameters.toString(),
            () -> points.stream().map(at).toList());
    List<String> spins = sweep.get(0).typed().spins();
    String vacancy = spins.get(Conditions.vacancy(spins));
    if (parameters.given().contains(Parameter.MU) && !vacancy.matches("(?i)empty|0|bare")) {
      warn.accept("--mu counts every spin but " + Refusal.quote(vacancy) + " as a particle");
    }
    return sweep;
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
