package cavity.cli;

import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.quantity.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that only the heat capacity has. */
final class ResolutionOption {
  @Option(
      names = "--resolution",
      paramLabel = "R",
      order = 25,
      description = "Average over β ± δ, with δ = R·β. Default: 1e-3.")
  @Nullable String resolution;

  Problem applyTo(Problem problem) {
    String typed = resolution;
    return typed == null
        ? problem
        : Refusal.about("--resolution", () -> problem.withResolution(Rational.parse(typed)));
  }
}
