package cavity.transfer.corner;

import cavity.interval.Real;
import cavity.transfer.corner.check.Mixture;
import cavity.transfer.corner.check.Tier;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import cavity.transfer.spectrum.Gram;
import cavity.transfer.spectrum.VectorMoments;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Proposes the vectors of a rung: the Ritz vectors of some trial states, in doubles.
 *
 * <p>It diagonalises by Jacobi's rotations, which need only the operations that IEEE 754 fixes. So
 * every machine proposes the same bits.
 */
final class Pencil {
  /** A direction with less of the states' squared length is mostly rounding. */
  private static final double LEAST = 1e-7;

  private static final int SWEEPS = 12;
  private static final int BITS = 50;
  private static final double BITS_OF_A_DIGIT = 3.321928094887362;

  private Pencil() {}

  /**
   * Independent vectors, in descending order of their quotients.
   *
   * @param states the moments of the tier on this ring
   * @param top about the greatest quotient
   */
  static Mixture of(Tier tier, int ring, Gram states, Real top) {
    int size = states.size();
    List<Integer> scales =
        IntStream.range(0, size).mapToObj(i -> -log2(states.at(i, i).m0()) / 2).toList();
    Real two = Real.of(2, top.digits());
    Gram gram = states.scaled(scales.stream().map(two::pow).toList());
    Dense overlaps = matrix(gram, VectorMoments::m0);
    Dense axes = diagonalise(overlaps);
    Dense lengths = axes.times(overlaps).times(axes.transposed());
    int[] kept =
        IntStream.range(0, size)
            .filter(i -> lengths.entries()[i * size + i] > LEAST * lengths.largest())
            .toArray();
    if (kept.length == 0) {
      return new Mixture(tier, ring, scales, List.of());
    }
    Dense units = axes.select(kept);
    for (int at = 0; at < units.size(); at++) {
      units.entries()[at] /= Math.sqrt(lengths.entries()[kept[at / size] * (size + 1)]);
    }
    Dense quotients = units.times(matrix(gram, x -> x.m1().over(top))).times(units.transposed());
    List<BigInteger> all =
        Integers.rounding(diagonalise(quotients).times(units).normalised(), BITS).values();
    return new Mixture(
        tier,
        ring,
        scales,
        IntStream.range(0, kept.length)
            .mapToObj(i -> all.subList(i * size, (i + 1) * size))
            .toList());
  }

  /** Within a few of the log of a positive upper end. */
  private static int log2(Real x) {
    return (int) ((x.upper().precision() - (long) x.upper().scale()) * BITS_OF_A_DIGIT);
  }

  private static Dense matrix(Gram gram, Function<VectorMoments, Real> moment) {
    int size = gram.size();
    return Dense.of(
        size,
        IntStream.range(0, size * size)
            .mapToObj(at -> moment.apply(gram.at(at / size, at % size)))
            .mapToDouble(x -> (x.lower().doubleValue() + x.upper().doubleValue()) / 2)
            .toArray());
  }

  /** The eigenvectors of a symmetric matrix as rows, from the greatest eigenvalue down. */
  static Dense diagonalise(Dense matrix) {
    int size = matrix.rows();
    double[] m = matrix.entries().clone();
    double[] vectors = new double[size * size];
    IntStream.range(0, size).forEach(i -> vectors[i * size + i] = 1);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int p = 0; p < size; p++) {
        for (int q = p + 1; q < size; q++) {
          double tangent = tangent(m[p * size + p], m[p * size + q], m[q * size + q]);
          rotate(m, p * size, q * size, 1, size, tangent);
          rotate(m, p, q, size, size, tangent);
          rotate(vectors, p * size, q * size, 1, size, tangent);
        }
      }
    }
    return Dense.of(size, vectors)
        .select(
            IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -m[i * size + i]))
                .mapToInt(i -> i)
                .toArray());
  }

  /** That of the lesser angle which makes a 2×2 matrix diagonal. */
  private static double tangent(double first, double mixed, double second) {
    double cotangent = (second - first) / (2 * mixed);
    return mixed == 0
        ? 0
        : Math.copySign(1, cotangent)
            / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
  }

  /** Turns two rows or two columns, which start at p and q. */
  private static void rotate(double[] m, int p, int q, int step, int size, double tangent) {
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    for (int at = 0; at < size * step; at += step) {
      double x = m[p + at];
      double y = m[q + at];
      m[p + at] = cosine * (x - tangent * y);
      m[q + at] = cosine * (tangent * x + y);
    }
  }
}
