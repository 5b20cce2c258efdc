package cavity.marginal.window;

/**
 * Runs a {@link Program} on slots of {@link #WIDTH} numbers. {@code VectorTile} gives the same
 * bits.
 */
class Tile {
  /** Two cache lines: all the slots of a tall window still fit in the second-level cache. */
  static final int WIDTH = 16;

  void run(Program program, double[] slots, double lambda, double carry) {
    int[] code = program.code;
    for (int at = 0; at < program.length; at += 3) {
      int kind = code[at];
      int a = code[at + 1] * WIDTH;
      int b = code[at + 2] * WIDTH;
      for (int i = 0; i < WIDTH; i++) {
        double first = slots[a + i];
        double second = slots[b + i];
        switch (kind) {
          case Program.ADD -> slots[a + i] = first + second;
          case Program.COVER -> slots[a + i] = first + lambda * second;
          case Program.CARRY -> slots[a + i] = carry * second;
          case Program.BUTTERFLY -> {
            slots[a + i] = first + second;
            slots[b + i] = carry * first;
          }
          default -> slots[a + i] = 0;
        }
      }
    }
  }
}
