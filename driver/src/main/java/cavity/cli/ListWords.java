package cavity.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Takes all words up to the next option as one list, since a shell splits 0.5, 1, 2 at spaces. */
final class ListWords implements IParameterConsumer {
  @Override
  @SuppressWarnings("JdkObsolete") // The parser's interface has a Stack.
  public void consumeParameters(Stack<String> rest, ArgSpec option, CommandSpec command) {
    option.setValue(take(rest, option, command));
  }

  @SuppressWarnings("JdkObsolete") // As above.
  static String take(Stack<String> rest, ArgSpec option, CommandSpec command) {
    List<String> words = new ArrayList<>();
    while (!rest.isEmpty() && !rest.peek().matches("(?s)--.*|-[a-zA-Z]")) {
      words.add(rest.pop());
    }
    if (words.isEmpty()) {
      throw new ParameterException(
          command.commandLine(), ((OptionSpec) option).names()[0] + " needs a value");
    }
    return String.join(" ", words);
  }
}
