package cavity.cli;

import cavity.model.Model;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;

@Command(
    name = "density",
    description = "Bound the share of sites that are covered, or have each spin.")
final class DensityCommand extends BoundCommand {
  @Override
  Problem problem(List<Model> sweep, Consumer<String> warn) {
    return Problem.of(Quantity.DENSITY, sweep);
  }
}
