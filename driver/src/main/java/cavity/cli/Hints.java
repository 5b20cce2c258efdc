package cavity.cli;

import cavity.limit.Refusal;
import cavity.model.Parameter;
import cavity.quantity.Quantity;
import java.io.File;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what was meant by an unknown option or command: by meaning first, and then by spelling. */
final class Hints {
  /** Our other words, each followed by what papers and other programs call the same thing. */
  private static final String OTHER_WORDS =
      """
      --dim d dims dimension dimensions ndim
      --lattice geometry
      --graph graph-file edges edge-list edgelist network
      --size l n length sites lattice-size box
      --periodic bc boundary torus pbc
      --model-file file input hamiltonian matrix json-file weights
      --width tol tolerance precision accuracy eps epsilon error digits
      --depth chi χ bond-dim bond-dimension order height levels iterations steps
      --time-limit time timeout max-time walltime budget seconds
      --method algorithm algo solver
      --out o output outdir output-dir dir save resume
      --to o out output file
      --format csv json output-format
      --energy-unit energy-units ev
      --resolution delta step window
      --units unit base bits log-base
      --master cores threads cpus workers jobs parallel
      --label legend name names
      --columns cols fields select
      --verbose v debug
      show print status
      plot draw graph
      verify check
      """;

  private static final List<List<String>> SYNONYMS =
      Stream.of(
              Stream.of(Parameter.values()).map(each -> each.option() + " " + synonyms(each)),
              Stream.of(Quantity.values()).map(each -> each + " " + synonyms(each)),
              OTHER_WORDS.lines())
          .flatMap(lines -> lines)
          .map(line -> List.of(line.split(" ", -1)))
          .toList();

  private static final Pattern NUMBER = Pattern.compile("(?is)(?!--)(?:.*[0-9].*|[-+]?(?:pi|e))");

  private Hints() {}

  private static String synonyms(Parameter parameter) {
    return switch (parameter) {
      case LAMBDA -> "z lam λ dimer-activity dimer-weight weight";
      case MONOMER_ACTIVITY -> "monomer monomer-weight monomer-fugacity";
      case COUPLING -> "j k exchange interaction strength";
      case FIELD -> "b h magnetic-field external-field";
      case STATES -> "q k-colours colours colors num-colors ncolors n-states num-states spins";
      case BETA -> "inverse-temperature inv-temp";
      case TEMPERATURE -> "t temp temps kt kbt";
      case KELVIN -> "kelvin";
      case MU -> "μ chemical-potential chem-pot";
    };
  }

  private static String synonyms(Quantity quantity) {
    return switch (quantity) {
      case PRESSURE -> "capacity partition-function logz run compute";
      case DENSITY -> "coverage occupation occupancy";
      case SURFACE -> "surface-pressure surface-tension boundary";
      case ENERGY -> "internal-energy";
      case COUNT -> "z number enumerate hosoya merrifield-simmons polynomial";
      case ENTROPY -> "residual-entropy";
      case FREE_ENERGY -> "freeenergy helmholtz grand-potential";
      case MAGNETISATION -> "mag order-parameter";
      case HEAT_CAPACITY -> "specific-heat heat cv";
    };
  }

  /** One line for what the parser could not take. */
  static String explain(ParameterException problem) {
    return problem instanceof UnmatchedArgumentException unmatched
            && !unmatched.getUnmatched().isEmpty()
        ? unknown(unmatched.getUnmatched().get(0), problem.getCommandLine())
        : problem.getMessage() + "; see --help";
  }

  /** One line for a word that this command does not know. */
  static String unknown(String word, CommandLine command) {
    String quoted = Refusal.quote(word);
    if (word.startsWith("-")) {
      return "unknown option " + quoted + "; " + forOption(word, command);
    }
    if (command.getParent() != null) {
      return "unexpected argument " + quoted + "; see --help";
    }
    return "unknown command "
        + quoted
        + "; "
        + meant(word, command.getSubcommands().keySet())
            .orElse(
                new File(word).isFile() ? "a job file needs an @ before its name" : "see --help");
  }

  /**
   * Refuses -h 0.1 for a field and -v for more detail, which would compute nothing and succeed. The
   * parser reports no stray word once the help or the version is asked for.
   */
  static void refuseMistakenSwitches(ParseResult parsed) {
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    List<String> words = parsed.originalArgs();
    for (int i = 0; i + 1 < words.size(); i++) {
      String word = words.get(i);
      String next = words.get(i + 1);
      if (word.equalsIgnoreCase("-v")
          && parsed.isVersionHelpRequested()
          && parsed.hasSubcommand()) {
        throw new Refusal(
            word
                + " shows the version, and runs no command; did you mean --verbose, after the command?");
      }
      boolean isStray = parsed.unmatched().contains(next) || last.unmatched().contains(next);
      if (word.equalsIgnoreCase("-h") && isStray && NUMBER.matcher(next).matches()) {
        throw new Refusal(
            word
                + " shows the help, and takes no value; "
                + meant(word, options(last.commandSpec().commandLine())).orElse("see --help"));
      }
    }
  }

  private static String forOption(String word, CommandLine command) {

    CommandLine root = command.getParent() == null ? command : command.getParent();
    List<String> owners =
        root.getSubcommands().values().stream()
            .filter(verb -> options(verb).contains("--" + stem(word)))
            .map(CommandLine::getCommandName)
            .distinct()
            .toList();
    if (owners.isEmpty() || owners.contains(command.getCommandName())) {
      return meant(word, options(command)).orElse("see --help");
    }
    return synonym(stem(word), options(command))
        .map(Hints::question)
        .orElse("it goes after the command " + String.join(" or ", owners));
  }

  private static Set<String> options(CommandLine command) {
    return command.getCommandSpec().optionsMap().keySet();
  }

  private static Optional<String> meant(String word, Collection<String> known) {
    return synonym(stem(word), known).or(() -> misspelt(stem(word), known)).map(Hints::question);
  }

  private static String question(String word) {
    return "did you mean " + word + "?";
  }

  private static Optional<String> synonym(String stem, Collection<String> known) {
    return SYNONYMS.stream()
        .filter(words -> known.contains(words.get(0)) && words.contains(stem))
        .map(words -> words.get(0))
        .findFirst();
  }

  /** Two slips make another word of a short one, so there only one counts. */
  private static Optional<String> misspelt(String stem, Collection<String> known) {
    LevenshteinDistance slips = new LevenshteinDistance(stem.length() > 5 ? 2 : stem.length() / 4);
    return known.stream()
        .filter(other -> stem(other).length() > 1 && slips.apply(stem, stem(other)) >= 0)
        .min(Comparator.comparing(other -> slips.apply(stem, stem(other))))
        .or(
            () ->
                known.stream()
                    .filter(
                        other ->
                            stem.length() > 2
                                && (stem(other).startsWith(stem)
                                    || letters(stem(other)).equals(letters(stem))))
                    .findFirst());
  }

  private static List<Integer> letters(String word) {
    return word.chars().sorted().boxed().toList();
  }

  private static String stem(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("(?s)^-+|=.*", "").replace('_', '-');
  }
}
