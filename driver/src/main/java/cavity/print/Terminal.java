package cavity.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;

/**
 * Where the program speaks: results to {@code out}, everything else to {@code err}.
 *
 * @param columns the width of standard error if it is a terminal, and otherwise 0
 */
public record Terminal(PrintWriter out, PrintWriter err, int columns) {
  /** The process's own streams, in UTF-8 whatever the locale. The launcher tells the width. */
  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on the supported Javas.
  public static Terminal system() {
    return new Terminal(
        new PrintWriter(System.out, false, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        Integer.getInteger("cavity.columns", System.console() == null ? 0 : 80));
  }

  /** One line on standard error, in place of a progress bar if there is one. */
  public void say(String message) {
    err.println((columns > 0 ? "\r\033[K" : "") + "cavity: " + Layout.plain(message));
  }

  public void warn(String message) {
    say("warning: " + message);
  }
}
