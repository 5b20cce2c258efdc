package cavity.cli;

import cavity.model.Model;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "energy", description = "Bound the mean energy per site, before β scales it.")
final class EnergyCommand extends BoundCommand {
  @Override
  Problem problem(List<Model> sweep) {
    return Problem.of(Quantity.ENERGY, sweep);
  }
}
