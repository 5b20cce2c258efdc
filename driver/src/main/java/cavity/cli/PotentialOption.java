package cavity.cli;

import java.util.Map;
import java.util.Stack;
import java.util.TreeMap;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Reads --mu. A plain list is the option's value, and those of A=LIST add up, one for each spin.
 */
final class PotentialOption implements IParameterConsumer {
  /** What parts a list from the name of the next spin, as in A=1,2 B=3. */
  private static final Pattern BEFORE_A_NAME =
      Pattern.compile("(?<![,;\\s])[,;\\s]++(?=[^,;\\s=]++\\s*+=)");

  private final Map<String, String> lists = new TreeMap<>();

  @Override
  @SuppressWarnings("JdkObsolete") // The parser's interface has a Stack.
  public void consumeParameters(Stack<String> rest, ArgSpec option, CommandSpec command) {
    String text = ListWords.take(rest, option, command);
    if (!text.contains("=")) {
      option.setValue(text);
      return;
    }
    while (!text.isEmpty()) {
      String[] named = text.split("=", 2);
      String[] parts = BEFORE_A_NAME.split(named[1].strip(), 2);
      lists.put(named[0].strip(), parts[0]);
      text = parts.length > 1 ? parts[1] : "";
    }
  }

  /** The lists as they were typed, by spin. */
  Map<String, String> lists() {
    return lists;
  }
}
