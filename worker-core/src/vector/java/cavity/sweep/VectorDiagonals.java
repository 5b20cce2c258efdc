package cavity.sweep;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link Diagonals} with vector instructions, and the same bits. */
final class VectorDiagonals extends Diagonals {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;

  @Override
  void add(double[] after, int to, double[] before, int from, int length, double weight) {
    int whole = DOUBLES.loopBound(length);
    for (int i = 0; i < whole; i += DOUBLES.length()) {
      DoubleVector term = DoubleVector.fromArray(DOUBLES, before, from + i).mul(weight);
      DoubleVector.fromArray(DOUBLES, after, to + i).add(term).intoArray(after, to + i);
    }
    super.add(after, to + whole, before, from + whole, length - whole, weight);
  }

  @Override
  void add(long[] after, int to, long[] before, int from, int length, long modulus) {
    int whole = LONGS.loopBound(length);
    for (int i = 0; i < whole; i += LONGS.length()) {
      LongVector term = LongVector.fromArray(LONGS, before, from + i);
      LongVector less = LongVector.fromArray(LONGS, after, to + i).add(term).sub(modulus);
      LongVector borrow = less.lanewise(VectorOperators.LSHR, Long.SIZE - 1).neg();
      less.add(borrow.and(modulus)).intoArray(after, to + i);
    }
    super.add(after, to + whole, before, from + whole, length - whole, modulus);
  }
}
