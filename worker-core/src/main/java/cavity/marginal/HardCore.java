package cavity.marginal;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.model.Exclusion;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.SiteWeights;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Independent sets, with weight λ for each occupied site. */
public record HardCore(Model model, Exact activity) implements Gas {
  HardCore(Model model) {
    this(model, model.weights().single().get(1).over(model.weights().single().get(0)));
  }

  /**
   * Whether a model counts independent sets. A user's own on Z^d stays a spin system, since stored
   * runs have those bits.
   */
  static boolean describes(Model model) {
    return model.is(Family.HARD_CORE)
        || (model.typed() instanceof SiteWeights sites
            && !(model.lattice().isHypercubic() && sites.isUniform())
            && Exclusion.of(sites).filter(Exclusion::isStandard).isPresent());
  }

  @Override
  public List<Interval> densities(Marginal full) {
    return model.species().stream()
        .map(species -> species.spin() == 0 ? full.p() : Interval.ONE.minus(full.p()))
        .toList();
  }

  @Override
  public Enclosure energy(Enclosure density) {
    return density.times(Gas.energyOf(model.typed().single().get(1)));
  }

  @Override
  public Interval logLoneSite(int site) {
    return activity.enclose().log1p();
  }

  @Override
  public Interval pressureOffset() {
    return model.weights().single().get(0).log().enclose();
  }

  /** Known below λ_c = b^b / (b − 1)^(b+1) with b = Δ − 1, which is tested exactly. */
  @Override
  public Optional<Decay> decay() {
    int b = lattice().maxDegree() - 1;
    Exact scaled = activity.times(Rational.of(BigDecimal.valueOf(b - 1).pow(b + 1)));
    return scaled.compareRoughly(Rational.of(BigDecimal.valueOf(b).pow(b))) < 0
        ? Optional.of(new RegularTree(activity.enclose(), b))
        : Optional.empty();
  }

  /**
   * No gap exceeds that of the tree with b children everywhere (Weitz). In logarithms its map has
   * the slope b(1 − p), so once that is below 1 it bounds the ratio of all later gaps.
   */
  private static final class RegularTree implements Decay {
    private final Interval activity;
    private final Interval children;
    private final int b;
    private Interval p = Interval.UNIT;
    private double gap = Double.POSITIVE_INFINITY;
    private double slope = Double.POSITIVE_INFINITY;

    RegularTree(Interval activity, int b) {
      this.activity = activity;
      this.b = b;
      children = Interval.of(b);
    }

    @Override
    public void deepen() {
      p = Interval.ONE.over(Interval.ONE.plus(activity.times(p.pow(b)))).intersect(p);
      slope = children.times(Interval.ONE.minus(p)).upper();
      double direct = p.log().width();
      gap = Math.min(direct, Double.isInfinite(gap) ? gap : Math.nextUp(gap * slope));
    }

    @Override
    public double gap() {
      return gap;
    }

    @Override
    public double remainder() {
      return slope < 1
          ? Interval.of(gap).over(Interval.ONE.minus(Interval.of(slope))).upper()
          : Double.POSITIVE_INFINITY;
    }
  }
}
