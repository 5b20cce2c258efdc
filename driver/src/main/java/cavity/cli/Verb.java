package cavity.cli;

import cavity.print.Terminal;
import java.util.List;

/** A command whose options have been parsed. */
interface Verb {
  /**
   * Runs it, and returns the exit code.
   *
   * @param arguments the whole command line, for the record
   */
  int run(Terminal terminal, List<String> arguments);
}
