package cavity.store;

import static cavity.model.Parameter.TEMPERATURE;

import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.model.Parameter;
import cavity.table.SpinPotentials;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a stored job differs from the one that was asked for, in the words of the command line. */
record Difference(Identity stored, Identity asked) {
  private static final List<String> PLAIN_OPTIONS =
      List.of("method", "depth", "pattern", "k0", "shape", "resolution", "table");

  /** Such as "with --lambda '1' and no --depth". */
  String describe() {
    if (differs("quantity")) {
      return "of the command " + Refusal.quote(stored.text("quantity"));
    }
    if (differs("model")) {
      boolean isCustom = stored.text("model").equals(Model.CUSTOM);
      return "with " + (isCustom ? "a --model-file" : option("--model", stored.text("model")));
    }
    List<String> options = new ArrayList<>();
    if (stored.text("dim").equals("0") && (differs("lattice") || differs("bonds"))) {
      options.add(
          "another graph ("
              + Refusal.quote(stored.lattice())
              + ", of "
              + stored.text("bonds").replaceFirst(",.*", "")
              + ")");
    } else if (differs("lattice") && !stored.text("lattice").isEmpty()) {
      options.add(option("--lattice or --lattice-file", stored.lattice()));
    } else if (differs("lattice") || differs("dim") || differs("bonds")) {
      boolean isHypercubic = stored.text("bonds").isEmpty();
      options.add(isHypercubic ? option("--dim", stored.text("dim")) : "another --lattice-file");
    }
    for (Parameter parameter : Parameter.values()) {
      if (!parameter.isLabel()) {
        addIfOther(options, parameter.option(), job -> values(job, parameter));
      }
    }
    if (options.isEmpty() && !list(stored, TEMPERATURE).equals(list(asked, TEMPERATURE))) {
      options.add("another --energy-unit");
    }
    if (options.isEmpty() && differs("hamiltonian")) { // The lattice and μ show in it too.
      options.add("other spins or weights in its --model-file");
    }
    for (String key : PLAIN_OPTIONS) {
      addIfOther(options, "--" + key, job -> text(job.keys().path(key)));
    }
    return "with " + (options.isEmpty() ? "other lists of values" : String.join(" and ", options));
  }

  private boolean differs(String key) {
    return !stored.keys().path(key).equals(asked.keys().path(key));
  }

  private void addIfOther(List<String> options, String name, Function<Identity, String> value) {
    if (!value.apply(stored).equals(value.apply(asked))) {
      options.add(option(name, value.apply(stored)));
    }
  }

  private static String option(String name, String value) {
    return value.isEmpty() ? "no " + name : name + " " + Refusal.quote(value);
  }

  /** Those of an option, as they could be typed. */
  private static String values(Identity job, Parameter parameter) {
    if (parameter == TEMPERATURE && !job.parameter(0, Parameter.KELVIN).isEmpty()) {
      return list(job, Parameter.KELVIN) + "K";
    }
    if (parameter == Parameter.MU && !job.potentials(0).isEmpty()) {
      return SpinPotentials.read(job.potentials(0)).keySet().stream()
          .map(
              spin ->
                  spin
                      + "="
                      + list(job, point -> SpinPotentials.read(job.potentials(point)).get(spin)))
          .collect(Collectors.joining(" "));
    }
    return list(job, parameter);
  }

  private static String list(Identity job, Parameter parameter) {
    return list(job, point -> job.parameter(point, parameter));
  }

  private static String list(Identity job, IntFunction<@Nullable Object> value) {
    return IntStream.iterate(0, job::hasPoint, point -> point + 1)
        .mapToObj(point -> String.valueOf(value.apply(point)))
        .distinct()
        .collect(Collectors.joining(","));
  }

  private static String text(JsonNode value) {
    List<String> entries = new ArrayList<>();
    value.forEach(entry -> entries.add(entry.asText()));
    return value.isArray() ? String.join(",", entries) : value.asText();
  }
}
