package cavity.input;

import cavity.limit.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces each argument {@code @file} by the words of that file. */
public final class JobFiles {
  /** A comment, a backslash that continues a line, or a word that may have quoted parts. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "#.*+|\\\\\\h*+(?:\\n|\\z)|((?:\"[^\"\\n]*+\"|'[^'\\n]*+'|“[^”\\n]*+”|[^\\h\\v\"'“]++)++)|([\"'“])");

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'|“([^”]*)”");
  private static final int MAX_FILES = 16;

  private final List<String> words = new ArrayList<>();
  private int files;

  private JobFiles() {}

  /**
   * Expands the arguments. One that starts with {@code @@} stands for itself, less one {@code @}.
   */
  public static List<String> expand(List<String> arguments) {
    JobFiles expansion = new JobFiles();
    arguments.forEach(expansion::add);
    return expansion.words;
  }

  private void add(String argument) {
    if (!argument.startsWith("@")) {
      words.add(argument);
    } else if (argument.startsWith("@@")) {
      words.add(argument.substring(1));
    } else if (++files > MAX_FILES) {
      throw new Refusal(
          argument + ": a job may have at most " + MAX_FILES + " files; does one name itself?");
    } else {
      Refusal.about(argument, () -> split(TextFile.read(argument.substring(1)))).forEach(this::add);
    }
  }

  private static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      if (token.group(2) != null) {
        throw new Refusal(
            "line "
                + text.substring(0, token.end()).lines().count()
                + " has a quote that is not closed");
      }
      if (token.group(1) != null) {
        TextFile.checkEncoding(text, token);
        words.add(QUOTED.matcher(token.group(1)).replaceAll("$1$2$3"));
      }
    }
    if (words.isEmpty()) {
      throw new Refusal("the file holds no command and no option");
    }
    return words;
  }
}
