package cavity.cli;

import cavity.model.Model;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;

@Command(
    name = "pressure",
    description = "Bound log Z per site, which is −βf for the free energy f.")
final class PressureCommand extends BoundCommand {
  @Override
  Problem problem(List<Model> sweep, Consumer<String> warn) {
    return Problem.of(Quantity.PRESSURE, sweep);
  }
}
