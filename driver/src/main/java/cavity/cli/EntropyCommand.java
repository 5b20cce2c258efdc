package cavity.cli;

import cavity.model.Model;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;

@Command(
    name = "entropy",
    description = "Bound the entropy per site: the pressure plus β times the energy.")
final class EntropyCommand extends BoundCommand {
  @Override
  Problem problem(List<Model> sweep, Consumer<String> warn) {
    return Problem.of(Quantity.ENTROPY, sweep);
  }
}
