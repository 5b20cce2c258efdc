package cavity.cli;

import cavity.input.Numbers;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "surface", description = "Bound the surface pressure and its terms.")
final class SurfaceCommand extends BoundCommand {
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
      description =
          "The box's proportions, such as 1x2, which weigh the axes in the partial sum. Default: a cube.")
  @Nullable String shape;

  @Override
  Problem problem(List<Model> sweep, Consumer<String> warn) {
    Problem cube = Problem.of(Quantity.SURFACE, sweep);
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
