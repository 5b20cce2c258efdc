package cavity.transfer.helix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a lattice is wrapped into a chain: site i is joined to i + c for each of its offsets c. They
 * must be odd, so that the chain is bipartite, and distinct.
 *
 * @param values those of an even site, ascending. On Z^d there is one for each axis
 * @param others those of an odd site, which are as many and have the same largest
 */
public record Offsets(List<Integer> values, List<Integer> others) {
  /** A state is a long with a bit for each of the next sites. */
  static final int LIMIT = 63;

  /** The square of the mass of the field that rates offsets: correlations reach over two sites. */
  static final double MASS = 0.25;

  public Offsets {
    values = checked(values);
    others = checked(others);
    int last = values.size() - 1;
    if (others.size() != values.size() || !others.get(last).equals(values.get(last))) {
      throw new IllegalArgumentException("the offsets do not match: " + values + others);
    }
  }

  private static List<Integer> checked(List<Integer> values) {
    for (int axis = 0; axis < values.size(); axis++) {
      int value = values.get(axis);
      if (value % 2 != 1 || value > LIMIT || (axis > 0 && value <= values.get(axis - 1))) {
        throw new IllegalArgumentException("offsets must be odd and ascending: " + values);
      }
    }
    return List.copyOf(values);
  }

  public static Offsets of(int... values) {
    List<Integer> all = IntStream.of(values).boxed().toList();
    return new Offsets(all, all);
  }

  /**
   * The offsets up to {@code largest} whose chain looks most like Z^d to a free field.
   *
   * <p>The field's variance on the chain is ∫ dk / (m² + Σ(2 − 2 cos cᵢk)). That is its variance on
   * Z^d plus its correlation, about exp(−m|v|)/|v|^((d−1)/2), over every vector v that the chain
   * closes into a loop. So the least variance has the fewest and longest loops.
   */
  public static Offsets best(int dim, int largest) {
    Search search = new Search(dim, largest);
    double[] start = search.energies[largest / 2].clone();
    Arrays.setAll(start, k -> start[k] + MASS);
    search.choose(dim - 2, start);
    return of(search.best);
  }

  /** About how many sites the shortest loop of the best chain has. */
  static double girth(int dim, int largest) {
    return StrictMath.pow(largest * Math.sqrt(dim), 1.0 / (dim - 1));
  }

  /** cos(2πj/4n), for the integral over n points. */
  static double[] cosines(int points) {
    double[] cosines = new double[4 * points];
    Arrays.setAll(cosines, j -> StrictMath.cos(Math.PI * j / (2 * points)));
    return cosines;
  }

  /** Half of a site's neighbours, which on Z^d is the dimension. */
  int dim() {
    return values.size();
  }

  int largest() {
    return values.get(dim() - 1);
  }

  /** All but the largest of this site's. */
  IntStream lesser(int site) {
    return (site % 2 == 0 ? values : others).stream().limit(dim() - 1).mapToInt(Integer::intValue);
  }

  /** From an even site to each of its neighbours. */
  int[] signed() {
    return IntStream.concat(values.stream().mapToInt(c -> c), others.stream().mapToInt(c -> -c))
        .toArray();
  }

  boolean alternates() {
    return !values.equals(others);
  }

  /** The same chain, numbered from one site on. */
  Offsets shifted() {
    return new Offsets(/* values= */ others, /* others= */ values);
  }

  /** For a result's note. */
  String describe() {
    return alternates()
        ? list(values) + " from even sites and " + list(others) + " from odd ones"
        : list(values);
  }

  private static String list(List<Integer> offsets) {
    return offsets.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  /** Tries all choices, from the top down. The integral is a sum over evenly spaced k. */
  private static final class Search {
    /** 2 − 2 cos ck, by c/2 and k. */
    private final double[][] energies;

    private final double[][] sums;
    private final int[] chosen;
    private int[] best;
    private double least = Double.POSITIVE_INFINITY;

    Search(int dim, int largest) {
      int points = (int) (3 * largest * girth(dim, largest));
      double[] cosines = cosines(points);
      energies = new double[largest / 2 + 1][points];
      for (int c = 1; c <= largest; c += 2) {
        for (int k = 0; k < points; k++) {
          energies[c / 2][k] = 2 - 2 * cosines[c * (2 * k + 1) % cosines.length];
        }
      }
      sums = new double[dim][points];
      chosen = new int[dim];
      chosen[dim - 1] = largest;
      best = chosen;
    }

    void choose(int axis, double[] energy) {
      if (axis < 0) {
        rate(energy);
        return;
      }
      for (int c = 2 * axis + 1; c < chosen[axis + 1]; c += 2) {
        chosen[axis] = c;
        double[] own = energies[c / 2];
        double[] sum = sums[axis];
        for (int k = 0; k < sum.length; k++) {
          sum[k] = energy[k] + own[k];
        }
        choose(axis - 1, sum);
      }
    }

    private void rate(double[] energy) {
      double variance = 0;
      for (double each : energy) {
        variance += 1 / each;
      }
      if (variance < least) {
        least = variance;
        best = chosen.clone();
      }
    }
  }
}
