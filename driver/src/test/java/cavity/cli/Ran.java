package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.print.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** How a command ended. */
public record Ran(int code, String out, String err) {
  /** Runs a command in this JVM. Its words are split at spaces, and each %s takes an argument. */
  public static Ran cavity(String command, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new Terminal(new PrintWriter(out), new PrintWriter(err), 0), words(command, arguments));
    return new Ran(code, out.toString(), err.toString());
  }

  static List<String> words(String command, Object... arguments) {
    Iterator<Object> rest = List.of(arguments).iterator();
    List<String> words = new ArrayList<>();
    for (String word : command.split(" ", -1)) {
      words.add(word.contains("%s") ? word.replace("%s", rest.next().toString()) : word);
    }
    return words;
  }

  public Ran succeeded() {
    assertThat(code).as("%s%s", out, err).isZero();
    return this;
  }

  public void refused(String cause) {
    assertThat(code).as("%s%s", out, err).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).startsWith("cavity: ").contains(cause);
  }

  /** One column of CSV output. A comma parts cells if an even number of quotes follows it. */
  public List<String> column(String name) {
    int place = List.of(out.lines().findFirst().orElseThrow().split(",", -1)).indexOf(name);
    return out.lines()
        .skip(1)
        .map(line -> line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1)[place])
        .toList();
  }

  /** The ends of every interval in CSV output, in full precision. */
  public List<List<String>> bits() {
    assertThat(column("lower")).isNotEmpty();
    return List.of(column("lower"), column("upper"));
  }

  /** Asserts that a row of CSV output holds the value, and is no wider than {@code width}. */
  public void encloses(int row, double value, double width) {
    double lower = Double.parseDouble(column("lower").get(row));
    double upper = Double.parseDouble(column("upper").get(row));
    assertThat(value).isBetween(lower, upper);
    assertThat(upper - lower).isLessThanOrEqualTo(width);
  }
}
