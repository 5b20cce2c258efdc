package cavity.marginal.window;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Tile} with vector instructions, and the same bits. */
final class VectorTile extends Tile {
  private static final VectorSpecies<Double> S =
      DoubleVector.SPECIES_PREFERRED.length() <= WIDTH
          ? DoubleVector.SPECIES_PREFERRED
          : DoubleVector.SPECIES_512;
  private static final int STEP = S.length();

  @Override
  void run(Program program, double[] slots, double lambda, double carry) {
    int[] code = program.code;
    for (int at = 0; at < program.length; at += 3) {
      int kind = code[at];
      int a = code[at + 1] * WIDTH;
      int b = code[at + 2] * WIDTH;
      for (int i = 0; i < WIDTH; i += STEP) {
        DoubleVector first = fromArray(S, slots, a + i);
        DoubleVector second = fromArray(S, slots, b + i);
        switch (kind) {
          case Program.ADD -> first.add(second).intoArray(slots, a + i);
          case Program.COVER -> first.add(second.mul(lambda)).intoArray(slots, a + i);
          case Program.CARRY -> second.mul(carry).intoArray(slots, a + i);
          case Program.BUTTERFLY -> {
            first.add(second).intoArray(slots, a + i);
            first.mul(carry).intoArray(slots, b + i);
          }
          default -> DoubleVector.zero(S).intoArray(slots, a + i);
        }
      }
    }
  }
}
