package cavity.transfer.network;

import cavity.transfer.matrix.Dense;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A double that knows how it was computed, as a sum of products. Every operation counts as a
 * rounding, and every zero as a term.
 *
 * @param magnitude the same computation on absolute values
 * @param depth the most roundings that one of its products went through
 */
public record Traced(double value, double magnitude, int depth, double terms) {
  static final Traced EMPTY = new Traced(0, 0, 0, 0);

  /** An input, which has been through so many roundings. */
  public static Traced of(double value, int depth) {
    return new Traced(value, Math.abs(value), depth, 1);
  }

  static Traced[] of(Dense inputs, int depth) {
    return Arrays.stream(inputs.entries()).mapToObj(x -> of(x, depth)).toArray(Traced[]::new);
  }

  public Traced plus(Traced other) {
    return new Traced(
        value + other.value,
        magnitude + other.magnitude,
        Math.max(depth, other.depth) + 1,
        terms + other.terms);
  }

  public Traced times(Traced other) {
    return EMPTY.fused(this, other);
  }

  /** This plus a·b, in one rounding. */
  Traced fused(Traced a, Traced b) {
    return new Traced(
        Math.fma(a.value, b.value, value),
        Math.fma(a.magnitude, b.magnitude, magnitude),
        Math.max(depth, a.depth + b.depth) + 1,
        terms + a.terms * b.terms);
  }

  /** One chain of fused multiply-adds. */
  static Traced sum(int count, IntFunction<Traced> left, IntFunction<Traced> right) {
    Traced sum = EMPTY;
    for (int i = 0; i < count; i++) {
      sum = sum.fused(left.apply(i), right.apply(i));
    }
    return sum;
  }

  public static Traced[] vector(int size, IntFunction<Traced> entries) {
    return IntStream.range(0, size).mapToObj(entries).toArray(Traced[]::new);
  }

  static Dense dense(Traced[] vector, ToDoubleFunction<Traced> part) {
    return Dense.of(1, Stream.of(vector).mapToDouble(part).toArray());
  }

  public static int deepest(Traced[] vector) {
    return Stream.of(vector).mapToInt(Traced::depth).max().orElseThrow();
  }
}
