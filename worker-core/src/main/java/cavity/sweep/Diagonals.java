package cavity.sweep;

import cavity.plan.Simd;

/** Adds one run of a vector to a run of another, which is most of the work of a large sweep. */
class Diagonals {
  /** A shorter sweep would end before the compiler had made vector instructions quick. */
  private static final double VECTOR_SECONDS = 0.03;

  /** All give the same bits. */
  static Diagonals of(GraphSweep sweep) {
    boolean isLong = sweep.seconds() >= VECTOR_SECONDS;
    return Simd.AVAILABLE && isLong ? Simd.vectorTwin(Diagonals.class) : new Diagonals();
  }

  /** With the product and the sum each rounded. */
  void add(double[] after, int to, double[] before, int from, int length, double weight) {
    for (int i = 0; i < length; i++) {
      after[to + i] += weight * before[from + i];
    }
  }

  /** For residues from 0 up to the modulus. */
  void add(long[] after, int to, long[] before, int from, int length, long modulus) {
    for (int i = 0; i < length; i++) {
      after[to + i] = reduce(after[to + i] + before[from + i], modulus);
    }
  }

  /** For a number from 0 up to twice the modulus, without a branch. */
  static long reduce(long x, long modulus) {
    long less = x - modulus;
    return less + ((less >> (Long.SIZE - 1)) & modulus);
  }
}
