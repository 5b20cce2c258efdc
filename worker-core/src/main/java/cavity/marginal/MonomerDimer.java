package cavity.marginal;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.model.Weights;
import java.util.Optional;

/**
 * Matchings, with weight λ for each dimer.
 *
 * <p>If the model gives each monomer a weight z as well, λ is less by z² and the pressure gains log
 * z.
 */
public record MonomerDimer(Model model, Exact activity) implements Gas {
  MonomerDimer(Model model) {
    this(model, model.weights().single().get(1).over(monomer(model).times(monomer(model))));
  }

  /** z. */
  static Exact monomer(Model model) {
    return monomer(model.weights());
  }

  private static Exact monomer(Weights weights) {
    return ((EdgeWeights) weights).atSite(0);
  }

  @Override
  public Enclosure energy(Enclosure density) {
    Exact ofMonomer = Gas.energyOf(monomer(model.typed()));
    Exact ofHalfDimer = Gas.energyOf(model.typed().single().get(1)).over(Rational.of(2));
    return density.times(ofHalfDimer.minus(ofMonomer)).plus(Enclosure.of(ofMonomer.enclose()));
  }

  @Override
  public Interval logLoneSite() {
    return Interval.ZERO;
  }

  @Override
  public Interval pressureOffset() {
    return monomer(model).enclose().log();
  }

  @Override
  public Optional<Decay> decay() {
    return Optional.of(new Contraction(Interval.of(2 * dim()).times(activity.enclose())));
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
