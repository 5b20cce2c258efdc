package cavity.cli;

import cavity.input.Numbers;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.quantity.Problem;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that only the surface pressure has. */
final class SurfaceOptions {
  @Option(
      names = "--k0",
      paramLabel = "K",
      order = 25,
      description = "The last term. Default: the last that differs from zero at the depth.")
  @Nullable String k0;

  @Option(
      names = "--shape",
      paramLabel = "SIDES",
      order = 26,
      description = "The box's proportions, such as 1x2, which weigh the axes. Default: a cube.")
  @Nullable String shape;

  /** The problem with the shape and the last term that were given. */
  Problem applyTo(Problem cube, Consumer<String> warn) {
    String sides = shape;
    Problem shaped =
        sides == null
            ? cube
            : cube.withShape(
                Refusal.about(
                    "--shape",
                    () ->
                        Numbers.shape(
                            sides,
                            cube.model().dim(),
                            warning -> warn.accept("--shape: " + warning))));
    OptionalInt last = Choices.whole("--k0", k0, 0, Limits.K0);
    return last.isEmpty() ? shaped : Refusal.about("--k0", () -> shaped.withK0(last.getAsInt()));
  }
}
