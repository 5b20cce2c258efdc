package cavity.cli;

import cavity.method.Method;
import cavity.model.Family;
import cavity.solve.Methods;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of the help that several commands show. A line has at most 79 characters. */
final class HelpText {
  private static final String CONVENTIONS =
      """

      Models:
        A configuration weighs exp(−β(ΣH + Σh)), where H holds the energies of pairs
        of neighbours and h those of single spins. An infinite energy forbids.
        The pressure is P = lim log Z / sites = −βf, for the free energy f.
      """;

  static final String FILES_AND_LISTS =
      """

      A model file gives energies, or in their place weights, which are exp(−energy):
        {"spins": ["a", "b"], "H": [[0, 0], [0, "inf"]], "h": [0, "-log(2)"]}
        {"spins": ["a", "b"], "weights": [[1, 1], [1, 0]], "site_weights": [1, 2]}

      A LIST has exact numbers, expressions, and ranges from:to:step:
        0.1:1.5:0.1,27/16     'log(1+sqrt(2))/2'\
      """;

  static final String EXAMPLE =
      """

      Example:
        cavity pressure --model hard-core --dim 2 --lambda 0.5,1 --width 1e-8

      Exit codes: 0 done, 1 failed, 2 bad input, 3 --width not reached.\
      """;

  private HelpText() {}

  static String models() {
    return CONVENTIONS + table(List.of(Family.values()), Family::toString, HelpText::definition);
  }

  private static String definition(Family family) {
    List<String> placed = family.namesWithALattice();
    return family.summary()
        + (placed.isEmpty() ? "" : "\nWith their lattices: " + String.join(", ", placed));
  }

  /** The default for a depth comes first. */
  static String methods() {
    List<Method> methods =
        Stream.concat(Stream.of(Methods.GENERAL), Methods.all().stream()).distinct().toList();
    return "\nMethods, and what --depth means for each:"
        + table(methods, Method::name, Method::summary)
        + "\n  Certificates come from "
        + Methods.namesOfCertifying()
        + ".";
  }

  /** Each row starts with its line break. Further lines of a text stand below its first. */
  private static <T> String table(
      List<T> rows, Function<T, String> name, Function<T, String> text) {
    int width = rows.stream().map(name).mapToInt(String::length).max().orElseThrow();
    String line = "\n  %-" + width + "s  ";
    return rows.stream()
        .map(
            row ->
                line.formatted(name.apply(row)) + text.apply(row).replace("\n", line.formatted("")))
        .collect(Collectors.joining());
  }
}
