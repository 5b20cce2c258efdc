package cavity.cli;

import cavity.input.Numbers;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.quantity.Problem;
import cavity.solve.Effort;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how hard to try. */
final class EffortOptions {
  @Option(
      names = "--width",
      paramLabel = "W",
      order = 20,
      description =
          "Deepen until every interval is this narrow, down to 1e-60, for at most 10m unless --time-limit is given.")
  @Nullable String width;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      order = 21,
      description =
          "Deepen for this long: 90s, 10m, 6h. With no --width or --depth the default is 20s.")
  @Nullable String timeLimit;

  @Option(
      names = "--depth",
      paramLabel = "N",
      order = 22,
      description = "How far the method goes; see below. With the two above, the most to try.")
  @Nullable String depth;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 23,
      description =
          "One of the methods below, or auto. Default: tree with --depth where it applies, else auto.")
  @Nullable String method;

  Effort effort(Problem problem) {
    OptionalInt levels = Choices.whole("--depth", depth, 1, Limits.DEPTH);
    OptionalDouble target = optional("--width", width, Numbers::width);
    OptionalDouble seconds = optional("--time-limit", timeLimit, Numbers::seconds);
    Supplier<Effort> effort = () -> Effort.of(problem, method, levels, target, seconds);
    return method == null && depth == null
        ? effort.get()
        : Refusal.about(method != null ? "--method" : "--depth without --method", effort);
  }

  /** Stored moments leave nothing to choose. */
  void requireNone() {
    if (width != null
        || timeLimit != null
        || depth != null
        || (method != null && !method.matches("(?i)series|auto"))) {
      throw new Refusal(
          "--from uses the stored moments as they are, so --width, --time-limit, --depth and --method do not apply");
    }
  }

  private static OptionalDouble optional(
      String option, @Nullable String typed, Function<String, Double> read) {
    return typed == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Refusal.about(option, () -> read.apply(typed)));
  }
}
