package cavity.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.plan.Simd;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DiagonalsTest {
  @Test
  void vectorsGiveTheSameBitsAtAwkwardLengths() {
    Diagonals vectors = Simd.vectorTwin(Diagonals.class);
    Random random = new Random(4);
    long modulus = (1L << 62) - 57;
    for (int length = 0; length < 40; length++) {
      double[] terms = random.doubles(50).toArray();
      double[] sums = random.doubles(50).toArray();
      double[] expected = sums.clone();
      vectors.add(sums, 3, terms, 7, length, 0.3);
      new Diagonals().add(expected, 3, terms, 7, length, 0.3);
      assertThat(sums).isEqualTo(expected);

      long[] residues = random.longs(50, 0, modulus).toArray();
      long[] found = random.longs(50, 0, modulus).toArray();
      long[] exact = found.clone();
      vectors.add(found, 3, residues, 7, length, modulus);
      for (int i = 0; i < length; i++) {
        exact[3 + i] = (exact[3 + i] + residues[7 + i]) % modulus;
      }
      assertThat(found).isEqualTo(exact);
    }
  }
}
