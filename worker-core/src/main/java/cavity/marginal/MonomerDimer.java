package cavity.marginal;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.model.EdgeWeights;
import cavity.model.Family;
import cavity.model.Matchings;
import cavity.model.Model;
import cavity.model.Weights;
import java.util.List;
import java.util.Optional;

/**
 * Matchings, with weight λ for each dimer.
 *
 * <p>If the model gives each monomer a weight z as well, λ is less by z² and the pressure gains log
 * z.
 *
 * @param offset the pressure less that of this λ alone
 */
public record MonomerDimer(Model model, Exact activity, Interval offset) implements Gas {
  /** Whether a model counts matchings. */
  public static boolean describes(Model model) {
    return model.is(Family.MONOMER_DIMER) || Matchings.of(model).isPresent();
  }

  static MonomerDimer of(Model model) {
    Matchings matchings = matchings(model);
    Exact z = matchings.monomer();
    return new MonomerDimer(
        model,
        matchings.dimer().over(z.times(z)),
        z.enclose().log().plus(matchings.offset().enclose()));
  }

  /** The named model is one on any lattice, and not only where all degrees are equal. */
  private static Matchings matchings(Model model) {
    return model.is(Family.MONOMER_DIMER)
        ? new Matchings(monomer(model.weights()), model.weights().single().get(1), Rational.ZERO)
        : Matchings.of(model).orElseThrow();
  }

  static Optional<String> objection(Model model) {
    return matchings(model).monomer().isZero()
        ? Optional.of("needs sites that may stay unmatched, and perfect matchings have none")
        : Optional.empty();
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
  public Interval logLoneSite(int site) {
    return Interval.ZERO;
  }

  @Override
  public Interval pressureOffset() {
    return offset;
  }

  @Override
  public Optional<Decay> decay() {
    Interval degree = Interval.of(model.lattice().maxDegree());
    return Optional.of(new Contraction(degree.times(activity.enclose())));
  }

  /** Under another name, its species are the bare edges and the dimers, as shares of all edges. */
  @Override
  public List<Interval> densities(Marginal full) {
    if (model.is(Family.MONOMER_DIMER)) {
      return List.of(Interval.ONE.minus(full.p()));
    }
    Interval dimers = Interval.ONE.minus(full.p()).over(Interval.of(model.lattice().maxDegree()));
    return List.of(Interval.ONE.minus(dimers), dimers);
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
