package cavity.transfer.helix;

import cavity.plan.Crew;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The order of work in a turn that updates a vector of 2ⁿ entries in place.
 *
 * <p>A step mixes only entries whose indices differ in a few bits. So a run of steps, a
 * <i>pass</i>, splits the vector into independent <i>tiles</i>: the indices that agree outside the
 * run's bits. A tile stays in the cache for the whole pass, and threads take different tiles. The
 * order changes no bit of the result.
 */
final class TileOrder {
  /** Tiles are made of rows of 2¹⁰ neighbouring entries, which memory delivers fastest. */
  private static final int ROW = (1 << 10) - 1;

  private static final int TILE_BITS = 17;

  /** One step on the indices that agree with {@code base} outside the bits of {@code tile}. */
  interface Kernel {
    void step(int step, float[] vector, int base, int tile);
  }

  private record Pass(int firstStep, int endStep, int tile) {}

  private final int all;
  private final List<Pass> passes = new ArrayList<>();

  /**
   * Plans a turn.
   *
   * @param mixed the bits in which the entries that a step mixes may differ. A step that has them
   *     all pairs each index with its complement. It gets a pass of its own, in which a tile serves
   *     its indices that lack the top bit, and their partners
   */
  TileOrder(int states, int steps, IntUnaryOperator mixed) {
    all = states - 1;
    for (int first = 0, end; first < steps; first = end) {
      int tile = ROW & all;
      if (mixed.applyAsInt(first) == all) {
        tile |= Integer.highestOneBit(all);
        end = first + 1;
      } else {
        end = first;
        do {
          tile |= mixed.applyAsInt(end++);
        } while (end < steps && Integer.bitCount(tile | mixed.applyAsInt(end)) <= TILE_BITS);
      }
      while (Integer.bitCount(tile) < TILE_BITS && tile != all) {
        tile |= tile + 1;
      }
      passes.add(new Pass(first, end, tile));
    }
  }

  void turn(Kernel kernel, float[] from, float[] to) {
    Stripes.share(
        all + 1, (i, start, end) -> System.arraycopy(from, start, to, start, end - start));
    for (Pass pass : passes) {
      int outside = all & ~pass.tile;
      Crew.share(
          1 << Integer.bitCount(outside),
          number -> {
            int base = spread(number, outside);
            for (int step = pass.firstStep; step < pass.endStep; step++) {
              kernel.step(step, to, base, pass.tile);
            }
          });
    }
  }

  /**
   * The subset of the bits of {@code mask} that follows in ascending order, or 0 after the last.
   */
  static int next(int subset, int mask) {
    return (subset - mask) & mask;
  }

  /** Deals the bits of a number out to the places of a mask. */
  private static int spread(int number, int mask) {
    int spread = 0;
    for (int rest = mask, left = number; rest != 0; rest &= rest - 1, left >>= 1) {
      spread |= (left & 1) * Integer.lowestOneBit(rest);
    }
    return spread;
  }
}
