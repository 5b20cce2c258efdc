package cavity.marginal;

import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.SiteWeights;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A nearest-neighbour spin system with a safe spin s: one that may sit beside every spin.
 *
 * <p>Spins are renumbered so that s is 0. The reduced weights are M(a,b) / M(s,s) and w(a) / w(s),
 * divided exactly before they are enclosed.
 */
public final class SafeSpin implements Reduced {
  private final Model model;
  private final SiteWeights weights;
  private final int safe;

  public SafeSpin(Model model) {
    this.model = model;
    weights = (SiteWeights) model.weights();
    safe = find(weights, model.dim()).orElseThrow();
  }

  /** Of the spins that may sit beside every spin, the one whose uniform state is heaviest. */
  static Optional<Integer> find(SiteWeights weights, int dim) {
    int q = weights.spins().size();
    return IntStream.range(0, q)
        .filter(s -> !weights.single().get(s).isZero())
        .filter(s -> IntStream.range(0, q).noneMatch(b -> weights.bond(0).at(s, b).isZero()))
        .boxed()
        .max(Comparator.comparing(s -> logUniform(weights, dim, s), Exact::compareRoughly));
  }

  private static Exact logUniform(SiteWeights weights, int dim, int s) {
    return weights
        .bond(0)
        .at(s, s)
        .log()
        .times(Rational.of(dim))
        .plus(weights.single().get(s).log());
  }

  @Override
  public Model model() {
    return model;
  }

  /** The number of spins. */
  public int states() {
    return weights.spins().size();
  }

  /** The reduced weight of spin {@code a}. */
  public Interval weight(int a) {
    return weights.single().get(given(a)).over(weights.single().get(safe)).enclose();
  }

  /** M(a,b) / M(s,c). */
  public Interval bondRatio(int a, int b, int c) {
    Matrix bond = weights.bond(0);
    return bond.at(given(a), given(b)).over(bond.at(safe, given(c))).enclose();
  }

  @Override
  public boolean pins() {
    return true;
  }

  @Override
  public Interval logLoneSite() {
    Interval others = Interval.ZERO;
    for (int a = 1; a < states(); a++) {
      others = others.plus(weight(a).times(bondRatio(a, 0, 0).pow(2 * dim())));
    }
    return others.log1p();
  }

  @Override
  public Interval pressureOffset() {
    return logUniform(weights, dim(), safe).enclose();
  }

  @Override
  public Interval surfaceOffset() {
    return weights.bond(0).at(safe, safe).log().negate().enclose();
  }

  @Override
  public List<Interval> densities(Marginal full) {
    return IntStream.range(0, states()).mapToObj(a -> full.states().get(given(a))).toList();
  }

  @Override
  public Optional<Decay> decay() {
    return Optional.empty();
  }

  /** Swaps the safe spin with the first, which turns either numbering into the other. */
  private int given(int a) {
    return a == 0 ? safe : a == safe ? 0 : a;
  }
}
