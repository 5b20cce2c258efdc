package cavity.transfer.cylinder.check;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Real;
import cavity.model.Weights;
import cavity.sweep.ChainSweep;
import cavity.sweep.DecimalSweep;
import cavity.sweep.DoubleSweep;
import cavity.sweep.DoubleSweep.Lean;
import cavity.sweep.GraphSweep;
import cavity.sweep.Spans;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the vectors tried so far prove of the spectral radius of a chain's matrix T ≥ 0. It is at
 * most the greatest (Tv)ᵢ/vᵢ if v > 0, and at least the least over the vᵢ > 0 if v ≥ 0 (Collatz and
 * Wielandt). T may be reducible or cyclic, and any vector gives true bounds.
 */
public final class Radius {
  private static final int DOUBLE_DIGITS = 40;

  private final ChainSweep chain;
  private final List<Exact> values;
  private @Nullable DoubleSweep doubles;
  private Enclosure proven = Enclosure.EVERYTHING;

  /**
   * The extreme ratios of a computed image to its vector.
   *
   * @param isPositive whether no entry of the vector is zero
   * @param log about the log of the factor that the image was divided by
   */
  public record Ratios(double least, double greatest, boolean isPositive, double log) {
    Ratios hull(Ratios other) {
      return new Ratios(
          Math.min(least, other.least),
          Math.max(greatest, other.greatest),
          isPositive && other.isPositive,
          log);
    }
  }

  public Radius(ChainSweep chain, Weights weights) {
    this.chain = chain;
    values = chain.values(weights);
  }

  /** Encloses the log of the radius, for one cell of the chain. */
  public Enclosure proven() {
    return proven;
  }

  public GraphSweep sweep() {
    return chain.sweep();
  }

  public int states() {
    return (int) sweep().statesAtStart();
  }

  /** Tries a vector of doubles, and leaves its scaled image in the other array. */
  public Ratios test(double[] vector, double[] image, Lean lean) {
    if (vector == image) {
      throw new IllegalArgumentException("the image would overwrite its vector");
    }
    if (doubles == null) {
      doubles = new DoubleSweep(sweep(), values);
    }
    Real factor = doubles.logFactor(doubles.apply(vector, image, lean));
    double log = factor.upper().doubleValue();
    Ratios ratios =
        Spans.each(states(), (start, end) -> compare(vector, image, start, end, log)).stream()
            .reduce(Ratios::hull)
            .orElseThrow();
    double upper = Math.nextUp(ratios.greatest);
    if ((lean == Lean.UP || !doubles.hasLeant()) && ratios.isPositive && Double.isFinite(upper)) {
      prove(Lean.UP, log(upper).plus(factor));
    }
    double lower = Math.nextDown(ratios.least);
    if ((lean == Lean.DOWN || !doubles.hasLeant()) && lower > 0 && lower < Double.MAX_VALUE) {
      prove(Lean.DOWN, log(lower).plus(factor));
    }
    return ratios;
  }

  /** Whether the last vector of doubles could give only the bound on its own side. */
  public boolean hasLeant() {
    return doubles != null && doubles.hasLeant();
  }

  /** The least ratio is infinite if the vector is all zeros, which proves nothing. */
  private static Ratios compare(double[] vector, double[] image, int start, int end, double log) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    boolean isPositive = true;
    for (int i = start; i < end; i++) {
      if (!(vector[i] >= 0 && vector[i] <= Double.MAX_VALUE)) {
        throw new IllegalStateException("a trial vector has the entry " + vector[i]);
      }
      if (vector[i] == 0) {
        isPositive = false;
      } else {
        double ratio = image[i] / vector[i];
        least = ratio < least ? ratio : least;
        greatest = ratio > greatest ? ratio : greatest;
      }
    }
    return new Ratios(least, greatest, isPositive, log);
  }

  private static Real log(double exact) {
    return Real.of(Interval.of(exact).log(), DOUBLE_DIGITS);
  }

  /** The matrix in decimals, rounded to one side. */
  public DecimalSweep inDecimals(int digits, Lean lean) {
    return new DecimalSweep(sweep(), values, digits, lean);
  }

  /** Tries a vector of decimals for the bound on one side. */
  public void test(List<BigDecimal> vector, int digits, Lean lean) {
    if (vector.stream().anyMatch(entry -> entry.signum() < (lean == Lean.UP ? 1 : 0))) {
      throw new IllegalStateException("a trial vector has an entry that is too small");
    }
    List<BigDecimal> image = inDecimals(digits, lean).image(vector);
    IntStream.range(0, states())
        .filter(i -> vector.get(i).signum() > 0)
        .mapToObj(i -> Real.of(image.get(i), digits).over(Real.of(vector.get(i), digits)))
        .reduce(lean == Lean.UP ? Real::max : Real::min)
        .filter(ratio -> ratio.signum() > 0)
        .ifPresent(ratio -> prove(lean, ratio.log()));
  }

  private void prove(Lean lean, Real log) {
    Real each = log.over(chain.cells());
    proven = proven.intersect(lean == Lean.UP ? Enclosure.atMost(each) : Enclosure.atLeast(each));
  }
}
