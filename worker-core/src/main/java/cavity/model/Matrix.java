package cavity.model;

import cavity.interval.Exact;
import cavity.limit.Refusal;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Symmetric weights of pairs of spins, row by row. */
public record Matrix(int size, List<Exact> entries) implements Serializable {
  public static Matrix of(int size, BiFunction<Integer, Integer, Exact> weight) {
    return new Matrix(
        size,
        IntStream.range(0, size * size).mapToObj(i -> weight.apply(i / size, i % size)).toList());
  }

  /** Takes a user's rows, which a refusal calls by {@code name}, and spells with {@code text}. */
  public static Matrix checked(
      String name, int size, List<List<Exact>> rows, Function<Exact, String> text) {
    Shapes.checkLength(name, rows, size);
    for (int a = 0; a < size; a++) {
      Shapes.checkLength(name + "[" + a + "]", rows.get(a), size);
      for (int b = 0; b < a; b++) {
        if (!rows.get(a).get(b).equals(rows.get(b).get(a))) {
          throw new Refusal(
              String.format(
                  Locale.ROOT,
                  "%s must be symmetric, but %1$s[%2$d][%3$d] is %4$s and %1$s[%3$d][%2$d] is %5$s",
                  name,
                  a,
                  b,
                  text.apply(rows.get(a).get(b)),
                  text.apply(rows.get(b).get(a))));
        }
      }
    }
    return of(size, (a, b) -> rows.get(a).get(b));
  }

  public Exact at(int a, int b) {
    return entries.get(a * size + b);
  }

  Matrix map(UnaryOperator<List<Exact>> change) {
    return new Matrix(size, change.apply(entries));
  }

  List<List<String>> energies() {
    return IntStream.range(0, size)
        .mapToObj(a -> Energies.texts(entries.subList(a * size, (a + 1) * size)))
        .toList();
  }
}
