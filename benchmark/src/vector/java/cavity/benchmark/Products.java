package cavity.benchmark;

import static jdk.incubator.vector.DoubleVector.fromArray;

import cavity.plan.Stopwatch;
import cavity.transfer.matrix.Dense;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The dense products of the corner method on one thread, against the core's peak of multiply-adds.
 */
public final class Products {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  /** Enough independent sums to hide the latency of every multiply-add unit. */
  private static final int SUMS = 10;

  private static final int TURNS = 1000;

  /** The instructions of a term in double-doubles: 4 products, a sign, and 8 sums. */
  private static final int PRECISE_OPERATIONS = 13;

  private Products() {}

  public static void main(String[] arguments) {
    Random random = new Random(1);
    double[] registers = random.doubles(64).toArray();
    double peak =
        rate(
            1000.0 * TURNS * SUMS * S.length(),
            () -> IntStream.range(0, 1000).forEach(i -> inRegisters(registers)));
    System.out.printf(
        Locale.ROOT, "The peak is %.1f billion multiply-adds a second.%n", peak / 1e9);
    System.out.println("| Product | Numbers | Billion terms a second | Of the peak |");
    // Those of a sweep and a channel at χ = 96, of a small ring, and of a torus.
    int[][] shapes = {
      {192, 96, 192}, {96, 192, 192}, {384, 192, 96}, {64, 9216, 64}, {1024, 1024, 1024}
    };
    // Only a process that has done much work takes up the blocked kernel.
    Dense large = Dense.of(1024, random.doubles(1 << 20).toArray());
    IntStream.range(0, 20).forEach(i -> large.times(large));
    for (int[] shape : shapes) {
      report(shape, false, peak, random);
    }
    report(shapes[0], true, peak, random);
  }

  private static void report(int[] shape, boolean precise, double peak, Random random) {
    Dense left =
        Dense.of(shape[0], random.doubles((long) shape[0] * shape[1]).toArray())
            .withPrecision(precise);
    Dense right =
        Dense.of(shape[1], random.doubles((long) shape[1] * shape[2]).toArray())
            .withPrecision(precise);
    double terms = rate((double) left.size() * shape[2], () -> left.times(right));
    System.out.printf(
        Locale.ROOT,
        "| %d × %d × %d | %s | %.1f | %.0f%% |%n",
        shape[0],
        shape[1],
        shape[2],
        precise ? "Double-doubles" : "Doubles",
        terms / 1e9,
        100 * (precise ? PRECISE_OPERATIONS : 1) * terms / peak);
  }

  /** The median rate in the second of two seconds. */
  private static double rate(double terms, Runnable work) {
    List<Double> rates = new ArrayList<>();
    for (Stopwatch all = new Stopwatch(); all.seconds() < 2; ) {
      Stopwatch one = new Stopwatch();
      work.run();
      if (all.seconds() > 1) {
        rates.add(terms / one.seconds());
      }
    }
    Collections.sort(rates);
    return rates.get(rates.size() / 2);
  }

  /** Multiply-adds that touch no memory. */
  private static void inRegisters(double[] numbers) {
    DoubleVector a = fromArray(S, numbers, 0);
    DoubleVector b = fromArray(S, numbers, 1);
    DoubleVector s0 = fromArray(S, numbers, 2);
    DoubleVector s1 = fromArray(S, numbers, 3);
    DoubleVector s2 = fromArray(S, numbers, 4);
    DoubleVector s3 = fromArray(S, numbers, 5);
    DoubleVector s4 = fromArray(S, numbers, 6);
    DoubleVector s5 = fromArray(S, numbers, 7);
    DoubleVector s6 = fromArray(S, numbers, 8);
    DoubleVector s7 = fromArray(S, numbers, 9);
    DoubleVector s8 = fromArray(S, numbers, 10);
    DoubleVector s9 = fromArray(S, numbers, 11);
    for (int turn = 0; turn < TURNS; turn++) {
      s0 = a.fma(b, s0);
      s1 = a.fma(b, s1);
      s2 = a.fma(b, s2);
      s3 = a.fma(b, s3);
      s4 = a.fma(b, s4);
      s5 = a.fma(b, s5);
      s6 = a.fma(b, s6);
      s7 = a.fma(b, s7);
      s8 = a.fma(b, s8);
      s9 = a.fma(b, s9);
    }
    s0.add(s1)
        .add(s2)
        .add(s3)
        .add(s4)
        .add(s5)
        .add(s6)
        .add(s7)
        .add(s8)
        .add(s9)
        .intoArray(numbers, 32);
  }
}
