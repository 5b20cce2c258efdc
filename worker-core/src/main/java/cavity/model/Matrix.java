package cavity.model;

import cavity.interval.Exact;
import cavity.limit.Refusal;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Weights of pairs of spins, row by row. They are symmetric, but in {@link PatternWeights}. */
public record Matrix(int size, List<Exact> entries) implements Serializable {
  public static Matrix of(int size, BiFunction<Integer, Integer, Exact> weight) {
    return new Matrix(
        size,
        IntStream.range(0, size * size).mapToObj(i -> weight.apply(i / size, i % size)).toList());
  }

  /** Takes a user's rows, which a refusal calls by {@code name}. */
  static Matrix checked(String name, int size, List<List<Exact>> rows) {
    Shapes.checkLength(name, rows, size);
    for (int a = 0; a < size; a++) {
      Shapes.checkLength(name + "[" + a + "]", rows.get(a), size);
    }
    return of(size, (a, b) -> rows.get(a).get(b));
  }

  /** Returns it, or refuses it by {@code name}, with two entries as {@code text} spells them. */
  Matrix symmetric(String name, Function<Exact, String> text) {
    OptionalInt place = asymmetry();
    if (place.isEmpty()) {
      return this;
    }
    int a = place.getAsInt() / size;
    int b = place.getAsInt() % size;
    throw new Refusal(
        String.format(
            Locale.ROOT,
            "%s must be symmetric, but %1$s[%2$d][%3$d] is %4$s and %1$s[%3$d][%2$d] is %5$s;"
                + " only the bonds of a chain, with spins on its sites, have a direction",
            name,
            a,
            b,
            text.apply(at(a, b)),
            text.apply(at(b, a))));
  }

  public boolean isSymmetric() {
    return asymmetry().isEmpty();
  }

  /** The first place below the diagonal whose entry differs from its image. */
  private OptionalInt asymmetry() {
    return IntStream.range(0, size * size)
        .filter(i -> i % size < i / size && !entries.get(i).equals(at(i % size, i / size)))
        .findFirst();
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
