package cavity.cli;

import cavity.model.Model;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;

@Command(name = "energy", description = "Bound the mean energy per site, before β scales it.")
final class EnergyCommand extends BoundCommand {
  @Override
  Problem problem(List<Model> sweep, Consumer<String> warn) {
    return Problem.of(Quantity.ENERGY, sweep);
  }
}
