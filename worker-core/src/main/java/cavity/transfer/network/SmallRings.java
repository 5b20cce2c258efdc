package cavity.transfer.network;

import cavity.interval.Real;
import cavity.transfer.matrix.Dense;
import cavity.transfer.spectrum.Rung;
import cavity.transfer.spectrum.Spectrum;
import cavity.transfer.spectrum.VectorMoments;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The first rungs of a ladder for a network with signs, which has no bound by Collatz and Wielandt.
 * Its legs must be plain, and it must be the same when turned.
 */
public final class SmallRings {
  private final Network network;
  private final Pattern pattern;
  private final Dense values;
  private final int q;
  private final int digits;

  public SmallRings(Network network, int digits) {
    this.network = network;
    this.digits = digits;
    pattern = network.pattern();
    values = network.values().scaled(false);
    q = pattern.vertical().states();
    if (!network.isSymmetric() || !pattern.vertical().equals(Legs.plain(q))) {
      throw new IllegalArgumentException("the network lacks the square's symmetry");
    }
  }

  /** The multiply-adds of {@link #torus}. */
  public static double cost(int q, int ring, int length) {
    double size = StrictMath.pow(q, ring);
    boolean fits = (ring == 2 || ring == 4) && length >= 2 && length % 2 == 0;
    return fits && length <= Cost.RING && size * size <= Cost.ARRAY
        ? size * size * (2 * q * q + 40 + (length / 2 - 1) * size / (1.5 * ring))
        : Double.POSITIVE_INFINITY;
  }

  /**
   * The rung of the torus Z(ring, length), for a ring of 2 or 4. The torus is the sum of the
   * squares in T^(length/2). Turning or mirroring the ring only permutes a row, so one row serves
   * for its whole orbit. The magnitude is at most that power of the Frobenius norm of T without
   * signs.
   */
  public Rung torus(int ring, int length) {
    Cost.require("the torus " + ring + "×" + length, cost(q, ring, length));
    int half = length / 2;
    double norm = RowMatrix.of(pattern, values.abs(), ring).norm();
    Dense matrix = RowMatrix.of(pattern, values, ring);
    Dense power = orbitRows(matrix, ring);
    double magnitude = norm;
    for (int i = 1; i < half; i++) {
      power = times(power, matrix);
      magnitude *= norm;
    }
    long each = RowMatrix.depth(pattern, ring) + (long) matrix.rows();
    double logTerms = RowMatrix.logTerms(pattern, ring) + Rounding.log2(matrix.rows());
    Real bound =
        new Rounding(half * each + 2, half * logTerms)
            .square(power, Dense.of(1, magnitude), digits)
            .times(Real.of(Tori.TRACE_MARGIN, digits))
            .times(network.unit(digits).pow(ring * length));
    return Rung.ofTorus(ring, length, bound.top());
  }

  /** The product, by panels of columns that stay in the cache. */
  private Dense times(Dense rows, Dense matrix) {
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
  private Dense orbitRows(Dense matrix, int ring) {
    int[] sizes = new int[matrix.rows()];
    for (int word = 0; word < sizes.length; word++) {
      int reversed = 0;
      for (int i = 0, rest = word; i < ring; i++, rest /= q) {
        reversed = reversed * q + rest % q;
      }
      sizes[
          Math.min(leastTurn(word, ring, sizes.length), leastTurn(reversed, ring, sizes.length))]++;
    }
    int[] firsts = IntStream.range(0, sizes.length).filter(word -> sizes[word] > 0).toArray();
    Dense rows = matrix.select(firsts);
    double[] entries = rows.entries();
    Arrays.setAll(entries, at -> entries[at] * Math.sqrt(sizes[firsts[at / sizes.length]]));
    return rows;
  }

  private int leastTurn(int word, int ring, int words) {
    return IntStream.iterate(word, w -> w / q + w % q * (words / q))
        .limit(ring)
        .min()
        .orElseThrow();
  }

  /** Refuses a ring that is too large for {@link #written}. */
  public void require(State state, int ring) {
    Cost cost = Cost.of(pattern);
    Cost.require("the small ring of " + ring, cost.trial(state.chi(), ring) + 2 * cost.row(ring));
  }

  /**
   * The rung of a ring on which the trial state is written out, if one of these rungs shows its
   * gap. Its moments have no terms for the rest of a channel's spectrum, so its top is all but
   * exact.
   */
  public Optional<Rung> written(State state, int ring, List<Rung> known) {
    require(state, ring);
    Dense top = state.top().scaled(false);
    Dense x = Channels.writeOut(pattern.vertical(), state.chi(), top, ring).inRows(1).normalised();
    Row row = new Row(pattern, values, ring);
    Dense y = row.apply(x);
    Dense magnitude = new Row(pattern, values.abs(), ring).apply(x.abs());
    Real error = new Rounding(row.depth(), row.logTerms()).error(magnitude, digits);
    Real unit = network.unit(digits).pow(ring);
    Real m0 = Rounding.dot(x, x, digits);
    Real m1 = Rounding.dot(x, y, digits).plus(error.times(Rounding.length(x, digits))).times(unit);
    Real m2 = Rounding.length(y, digits).plus(error).times(unit).pow(2);
    return known.stream()
        .filter(rung -> rung.spectrum().reaches(ring))
        .flatMap(
            r ->
                Spectrum.ofMoments(
                    new VectorMoments(m0, m1, m2), r.spectrum().trace(ring), r.ring())
                    .stream())
        .min(Spectrum.BY_REST)
        .map(spectrum -> new Rung(ring, spectrum));
  }
}
