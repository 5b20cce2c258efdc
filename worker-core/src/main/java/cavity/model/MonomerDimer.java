package cavity.model;

import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.limit.Limits;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Matchings, with weight λ for each dimer.
 *
 * @param monomerActivity z, if the model was stated with weight z for each monomer and 1 for each
 *     dimer; then λ = 1/z² and the pressure gains log z
 */
public record MonomerDimer(int dim, Rational activity, @Nullable Rational monomerActivity)
    implements Gas {
  public MonomerDimer {
    Limits.check("the dimension", dim, 1, Limits.DIM);
    Activities.check(activity);
  }

  public MonomerDimer(int dim, Rational activity) {
    this(dim, activity, null);
  }

  public static MonomerDimer withMonomerActivity(int dim, Rational z) {
    return new MonomerDimer(dim, Rational.ONE.over(Activities.checkMonomer(z).times(z)), z);
  }

  @Override
  public String name() {
    return "monomer-dimer";
  }

  @Override
  public Map<Parameter, Rational> parameters() {
    Map<Parameter, Rational> parameters = new TreeMap<>(Map.of(Parameter.LAMBDA, activity));
    if (monomerActivity != null) {
      parameters.put(Parameter.MONOMER_ACTIVITY, monomerActivity);
    }
    return parameters;
  }

  @Override
  public Interval logLoneSite() {
    return Interval.ZERO;
  }

  @Override
  public Interval pressureOffset() {
    return monomerActivity == null ? Interval.ZERO : monomerActivity.enclose().log();
  }

  /** Joining boxes allows more matchings, so log Z(B) ≤ |B|·P. */
  @Override
  public Interval surfaceRange() {
    return new Interval(Double.NEGATIVE_INFINITY, 0);
  }

  @Override
  public Optional<Decay> decay() {
    return Optional.of(new Contraction(Interval.of(2 * dim).times(activity.enclose())));
  }

  /** gap(t) ≤ κ^⌊(t−1)/2⌋ · log(1 + λΔ), with κ = 1 − 2 / (√(1 + λΔ) + 1). */
  private static final class Contraction implements Decay {
    private final Interval oneLessKappa;
    private final double kappa;
    private double gap;
    private int depth;

    Contraction(Interval lambdaDelta) {
      oneLessKappa = Interval.of(2).over(Interval.ONE.plus(lambdaDelta).sqrt().plus(Interval.ONE));
      kappa = Interval.ONE.minus(oneLessKappa).upper();
      gap = lambdaDelta.log1p().upper();
    }

    @Override
    public void deepen() {
      depth++;
      if (depth > 1 && depth % 2 == 1) {
        gap = Math.nextUp(gap * kappa);
      }
    }

    @Override
    public double gap() {
      return gap;
    }

    @Override
    public double remainder() {
      return Interval.of(2 * gap).over(oneLessKappa).upper();
    }
  }
}
