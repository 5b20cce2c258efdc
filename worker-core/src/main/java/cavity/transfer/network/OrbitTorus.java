package cavity.transfer.network;

import cavity.interval.Real;
import cavity.plan.Task;
import cavity.transfer.matrix.Dense;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The same as {@link Torus} for a ring of 2 or 4 and a network with the square's symmetry, at a
 * part of the cost. Turning or mirroring the ring only permutes a row of T^(length/2), so one row
 * serves for its whole orbit. The magnitude is at most that power of the Frobenius norm of T
 * without signs.
 */
public record OrbitTorus(Network network, int ring, int length, int digits)
    implements Measurement<Real> {
  public OrbitTorus {
    if (!network.isSymmetric()
        || !network
            .pattern()
            .vertical()
            .equals(Legs.plain(network.pattern().vertical().states()))) {
      throw new IllegalArgumentException("the network lacks the square's symmetry");
    }
  }

  @Override
  public String kind() {
    return "torus";
  }

  @Override
  public List<Task<double[]>> tasks() {
    Cost cost = Cost.of(network.pattern());
    Cost.require("the torus " + ring + "×" + length, cost.orbitTorus(ring, length));
    return List.of(Prices.orbitTorus(cost, ring, length).task(place -> squares()));
  }

  /** The sum of the squares, and the square of its magnitude. */
  private double[] squares() {
    Dense values = network.values().scaled(false);
    double norm = RowMatrix.of(network.pattern(), values.abs(), ring).norm();
    Dense matrix = RowMatrix.of(network.pattern(), values, ring);
    Dense power = orbitRows(matrix);
    double magnitude = norm;
    for (int i = 1; i < length / 2; i++) {
      power = times(power, matrix);
      magnitude *= norm;
    }
    return new double[] {power.dot(power), magnitude * magnitude};
  }

  /** The product, by panels of columns that stay in the cache. */
  private Dense times(Dense rows, Dense matrix) {
    int q = network.pattern().vertical().states();
    int size = matrix.rows();
    int width = q * q;
    Dense panels = matrix.swapped(1, size, size / width, width).inRows(size / width);
    double[] product = new double[rows.size()];
    for (int panel = 0; panel < panels.rows(); panel++) {
      Dense part = rows.times(panels.select(panel).inRows(size));
      System.arraycopy(part.entries(), 0, product, panel * part.size(), part.size());
    }
    return Dense.of(1, product).swapped(1, size / width, rows.rows(), width);
  }

  /** The first row of each orbit, times the root of the orbit's size. */
  private Dense orbitRows(Dense matrix) {
    int q = network.pattern().vertical().states();
    int[] sizes = new int[matrix.rows()];
    for (int word = 0; word < sizes.length; word++) {
      int reversed = 0;
      for (int i = 0, rest = word; i < ring; i++, rest /= q) {
        reversed = reversed * q + rest % q;
      }
      sizes[Math.min(leastTurn(word, sizes.length), leastTurn(reversed, sizes.length))]++;
    }
    int[] firsts = IntStream.range(0, sizes.length).filter(word -> sizes[word] > 0).toArray();
    Dense rows = matrix.select(firsts);
    double[] entries = rows.entries();
    Arrays.setAll(entries, at -> entries[at] * Math.sqrt(sizes[firsts[at / sizes.length]]));
    return rows;
  }

  private int leastTurn(int word, int words) {
    int q = network.pattern().vertical().states();
    return IntStream.iterate(word, w -> w / q + w % q * (words / q))
        .limit(ring)
        .min()
        .orElseThrow();
  }

  /** The root of an orbit's size, and the product with it, are two more roundings. */
  Rounding rounding() {
    return RowMatrix.rounding(network.pattern(), ring, length / 2).then(new Rounding(2, 0));
  }

  @Override
  public Map<Measurement<Real>, Real> read(List<double[]> values) {
    double[] squares = values.get(0);
    return Map.of(
        this, rounding().trace(squares[0], squares[1], network.unit(digits).pow(ring * length)));
  }
}
