package cavity.marginal.series;

import static java.util.Objects.requireNonNull;

import cavity.interval.Interval;
import cavity.marginal.Gas;
import cavity.marginal.Marginal;
import cavity.marginal.Marginals;
import cavity.marginal.Probe;
import cavity.model.Model;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Bounds at any activity from the moments of regions' measures:
 *
 * <pre>
 * p(R) = ∫ 1/(1 + λx) dμ_R        P = ∫ ½ log(1 + λx) dμ_full
 * </pre>
 */
public final class MomentMarginals implements Marginals {
  private final List<Model> sweep;
  private final Map<String, List<BigInteger>> moments;
  private final Map<Probe, Bracket> brackets = new HashMap<>();

  /** Takes the moments by {@link Probe#subject}. The sweep must be of monomer-dimer models. */
  MomentMarginals(List<Model> sweep, Map<String, List<BigInteger>> moments) {
    this.sweep = sweep;
    this.moments = moments;
  }

  /** Takes the moments of each probe. */
  static MomentMarginals of(List<Model> sweep, List<Probe> probes, List<BigInteger[]> roots) {
    Map<String, List<BigInteger>> moments = new LinkedHashMap<>();
    for (int root = 0; root < roots.size(); root++) {
      moments.merge(
          probes.get(root).subject(),
          List.of(roots.get(root)),
          (one, other) -> one.size() > other.size() ? one : other);
    }
    return new MomentMarginals(sweep, moments);
  }

  @Override
  public Marginal marginal(Probe probe, int point) {
    Gas model = Gas.of(sweep.get(point));
    Interval lambda = model.activity().enclose();
    UnaryOperator<Interval> g = x -> Interval.ONE.over(Interval.ONE.plus(lambda.times(x)));
    return model.marginal(
        bracket(probe).integrate(g, x -> lambda.times(g.apply(x).pow(2)).negate()));
  }

  Interval pressure(Probe probe, int point) {
    Interval lambda = Gas.of(sweep.get(point)).activity().enclose();
    return bracket(probe)
        .integrate(
            x -> lambda.times(x).log1p(), x -> lambda.over(Interval.ONE.plus(lambda.times(x))))
        .half();
  }

  @Override
  public Map<String, List<BigInteger>> moments() {
    return moments;
  }

  private Bracket bracket(Probe probe) {
    return brackets.computeIfAbsent(
        probe,
        key ->
            new Bracket(
                requireNonNull(moments.get(key.subject())).subList(0, key.depth() + 1),
                Moments.support(sweep.get(0).lattice().maxDegree())));
  }
}
