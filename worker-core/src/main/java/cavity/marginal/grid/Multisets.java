package cavity.marginal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * <b>Additive codes</b> for multisets of at most 2d − 1 numbers below 2d, such as the numbers of
 * children that a node's children have. Each number has a weight, and no two such multisets have
 * the same sum of weights, so a code can be kept up to date by adding and used as a table's index.
 */
public final class Multisets {
  /** Greedy B_h sequences for h = 3, 5 and 7. A test shows that the sums are distinct. */
  private static final int[][] WEIGHTS = {
    {1, 4, 13, 32}, {1, 6, 31, 108, 366, 926}, {1, 8, 57, 256, 1153, 4181, 14180, 47381}
  };

  private Multisets() {}

  /** The weight of a number. The large numbers are the common ones, so they get small weights. */
  public static int weight(int dim, int number) {
    return WEIGHTS[dim - 2][2 * dim - 1 - number];
  }

  /** The least power of two above every code. */
  public static int codes(int dim) {
    return 2 * Integer.highestOneBit((2 * dim - 1) * weight(dim, 0));
  }

  /** Every multiset, each in descending order. */
  public static List<int[]> all(int dim) {
    List<int[]> all = new ArrayList<>(List.of(new int[0]));
    for (int i = 0; i < all.size(); i++) {
      int[] known = all.get(i);
      int most = known.length == 0 ? 2 * dim - 1 : known[known.length - 1];
      for (int number = most; number >= 0 && known.length < 2 * dim - 1; number--) {
        int[] longer = Arrays.copyOf(known, known.length + 1);
        longer[known.length] = number;
        all.add(longer);
      }
    }
    return all;
  }

  public static int code(int dim, int[] multiset) {
    int code = 0;
    for (int number : multiset) {
      code += weight(dim, number);
    }
    return code;
  }
}
