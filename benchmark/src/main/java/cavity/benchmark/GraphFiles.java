package cavity.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the graphs of the benchmark to a folder, as lists of edges with their sites shuffled. */
public final class GraphFiles {
  private GraphFiles() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    write(folder, "5-cube", where(32, (u, v) -> Integer.bitCount(u ^ v) == 1));
    write(folder, "queens", board(8, (x, y) -> x == 0 || y == 0 || x.equals(y)));
    write(folder, "knights", board(8, (x, y) -> x * y == 2));
    write(folder, "kings", board(8, (x, y) -> x <= 1 && y <= 1));
    write(folder, "grid", board(24, (x, y) -> x + y == 1));
    for (int sites : new int[] {20_000, 200_000}) {
      write(folder, "cubic-" + sites, shuffled(3 * sites).stream().map(end -> end / 3).toList());
    }
    write(folder, "hubs", hubs(200_000));
  }

  private static List<Integer> where(int sites, BiPredicate<Integer, Integer> isEdge) {
    List<Integer> ends = new ArrayList<>();
    for (int pair = 0; pair < sites * sites; pair++) {
      if (pair / sites < pair % sites && isEdge.test(pair / sites, pair % sites)) {
        ends.addAll(List.of(pair / sites, pair % sites));
      }
    }
    return ends;
  }

  private static List<Integer> board(int side, BiPredicate<Integer, Integer> isMove) {
    return where(
        side * side,
        (u, v) -> isMove.test(Math.abs(u / side - v / side), Math.abs(u % side - v % side)));
  }

  /** Preferential attachment, with two edges for each new site. */
  private static List<Integer> hubs(int sites) {
    Random random = new Random(1);
    List<Integer> ends = new ArrayList<>(List.of(0, 1));
    for (int site = 2; site < sites; site++) {
      int older = ends.size();
      ends.addAll(
          List.of(ends.get(random.nextInt(older)), site, ends.get(random.nextInt(older)), site));
    }
    return ends;
  }

  private static List<Integer> shuffled(int count) {
    List<Integer> numbers = IntStream.range(0, count).boxed().collect(Collectors.toList());
    Collections.shuffle(numbers, new Random(count));
    return numbers;
  }

  private static void write(Path folder, String name, List<Integer> ends) throws IOException {
    List<Integer> numbers = shuffled(Collections.max(ends) + 1);
    Files.write(
        folder.resolve(name + ".txt"),
        IntStream.range(0, ends.size() / 2)
            .mapToObj(e -> numbers.get(ends.get(2 * e)) + " " + numbers.get(ends.get(2 * e + 1)))
            .sorted()
            .toList());
  }
}
