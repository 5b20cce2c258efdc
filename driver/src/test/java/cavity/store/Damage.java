package cavity.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** What disks and users do to stored files. */
public enum Damage {
  TRUNCATE,
  FLIP,
  DELETE;

  public void apply(Path file, Random random) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    int place = random.nextInt(Math.max(1, bytes.length - 1));
    if (this == DELETE || bytes.length == 0) {
      Files.delete(file);
    } else if (this == TRUNCATE) {
      Files.write(file, Arrays.copyOf(bytes, place));
    } else {
      bytes[place] ^= (byte) (1 << random.nextInt(8));
      Files.write(file, bytes);
    }
  }

  /** A run's files whose relative paths hold a word, in their order. */
  public static List<Path> files(Path run, String word) throws IOException {
    try (Stream<Path> files = Files.walk(run)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> run.relativize(file).toString().contains(word))
          .sorted()
          .toList();
    }
  }

  /** Truncates a table and its copies. */
  static void destroy(Path run, String table) throws IOException {
    for (Path file : files(run, table)) {
      TRUNCATE.apply(file, new Random(0));
    }
  }
}
