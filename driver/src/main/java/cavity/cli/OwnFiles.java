package cavity.cli;

import cavity.limit.Refusal;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The way on from a name that is not known: the option that takes a file, and a shipped example.
 *
 * @param examples the folder of those that come with the program, if it is found
 */
record OwnFiles(String option, Optional<Path> examples) {
  /** The code is lib/cavity.jar in the package, and lies in driver/target in a checkout. */
  private static final int MAX_LEVELS = 3;

  /** Those whose examples are in this folder of {@code conf}. */
  static OwnFiles of(String option, String folder) {
    return new OwnFiles(option, code().flatMap(code -> examples(code, folder)));
  }

  static Optional<Path> examples(Path code, String folder) {
    return Stream.iterate(code.getParent(), Objects::nonNull, Path::getParent)
        .limit(MAX_LEVELS)
        .map(root -> root.resolve("conf").resolve(folder))
        .filter(Files::isDirectory)
        .findFirst();
  }

  private static Optional<Path> code() {
    CodeSource source = OwnFiles.class.getProtectionDomain().getCodeSource();
    try {
      return source == null || !source.getLocation().getProtocol().equals("file")
          ? Optional.empty()
          : Optional.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** Looks a name up, and adds the way on if it is refused. */
  <T> T named(String name, Supplier<T> lookUp) {
    try {
      return lookUp.get();
    } catch (Refusal refusal) {
      Optional<String> file = new File(name).isFile() ? Optional.of(name) : example(name);
      throw new Refusal(
          refusal.getMessage() + file.map(this::question).orElse("; give your own with " + option));
    }
  }

  /** Reads a file, and names the example of that name if there is no such file. */
  <T> T read(String file, Supplier<T> reader) {
    try {
      return Refusal.about(option + " " + file, reader);
    } catch (Refusal refusal) {
      Optional<String> example = new File(file).exists() ? Optional.empty() : example(file);
      throw new Refusal(refusal.getMessage() + example.map(this::question).orElse(""));
    }
  }

  private String question(String file) {
    return "; did you mean " + option + " " + file + "?";
  }

  /** Its path, from the current folder if it lies below that. */
  private Optional<String> example(String name) {
    Path here = Path.of("").toAbsolutePath();
    return examples.map(folder -> folder.toFile().listFiles()).stream()
        .flatMap(Arrays::stream)
        .map(File::toPath)
        .filter(file -> stem(file.toString()).equals(stem(name)))
        .map(file -> (file.startsWith(here) ? here.relativize(file) : file).toString())
        .findFirst();
  }

  private static String stem(String name) {
    return new File(name).getName().toLowerCase(Locale.ROOT).replaceAll("\\.json$|[-–_\\s]", "");
  }
}
