package cavity.marginal;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Wall;
import cavity.limit.Limits;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The surface pressure sP, defined by log Z(B) = |B|·P + sP·(A₁ + … + A_d) + lower order, where A_j
 * is the number of sites on one face of the box across axis j. In reduced weights it has two forms,
 * and the second holds for each axis j:
 *
 * <pre>
 * sP = P + log p(slit) = Σ_k term(j,k)
 * term(j,k) = 2 log p(lexicographic) − log p(plus(j,k)) − log p(minus(j,k))
 * </pre>
 */
final class SurfaceFormula<M extends Marginals> implements Formula<M> {
  private final Problem problem;
  private final PressureFormula<M> pressure;
  private final boolean pins;
  private final TermScheme scheme;
  private final int lastK;
  private final Probe slit;
  private final Probe bulk;

  SurfaceFormula(Problem problem, PressureFormula<M> pressure, TermScheme scheme, int depth) {
    this.problem = problem;
    int dim = problem.model().dim();
    this.pressure = pressure;
    this.scheme = scheme;
    pins = Reduced.of(problem.model()).pins();
    int room = Limits.TERMS / (dim * problem.sweep().size()) - 1;
    lastK = problem.k0().orElse(Math.min(scheme.lastK(), Math.min(Limits.K0, room)));
    slit = new Probe(Bulk.SLIT, depth);
    bulk = new Probe(Bulk.LEXICOGRAPHIC, scheme.depth());
  }

  @Override
  public List<Probe> probes() {
    Set<Probe> probes = new LinkedHashSet<>(pressure.probes());
    probes.addAll(List.of(slit, bulk));
    for (int axis : scheme.axes()) {
      for (int k = lastK; k >= 0; k--) {
        probes.addAll(List.of(probe(Wall.plus(axis, k)), probe(Wall.minus(axis, k))));
      }
    }
    return List.copyOf(probes);
  }

  /** A wall that makes no difference within the method's reach needs no marginal of its own. */
  private Probe probe(Wall wall) {
    return isIdle(wall) || wall.isOutOfReach(scheme.reach(), pins)
        ? bulk
        : new Probe(wall, scheme.depth());
  }

  private boolean isIdle(Wall wall) {
    return wall.isIdle(problem.model().dim(), pins);
  }

  @Override
  public Findings derive(Reduced model, M marginals, int point) {
    Map<Probe, Interval> known = new HashMap<>();
    Function<Probe, Interval> p =
        probe -> known.computeIfAbsent(probe, key -> marginals.marginal(key, point).p());
    List<Findings.Term> terms = new ArrayList<>();
    for (int axis : scheme.axes()) {
      for (int k = 0; k <= lastK; k++) {
        terms.add(term(axis, k, p));
      }
    }
    Interval total = pressure.reduced(model, marginals, point).plus(p.apply(slit).log());
    OptionalDouble tail = Tail.bound(model, lastK, scheme.reach(), p.apply(bulk).log().width());
    if (tail.isPresent()) {
      for (int axis : scheme.axes()) {
        int walls = isIdle(Wall.plus(axis, lastK + 1)) ? 1 : 2;
        total = total.intersect(sum(terms, axis).plus(Interval.around(walls * tail.getAsDouble())));
      }
    }
    int k0 = problem.k0().orElseGet(() -> lastResolved(terms));
    Integer onlyAxis = scheme.axes().size() < model.dim() ? scheme.axes().get(0) : null;
    List<Findings.Term> shown = terms.stream().filter(term -> term.k() <= k0).toList();
    Findings.Bound whole =
        Findings.Bound.of(Quantity.SURFACE, null, Enclosure.of(total.plus(model.surfaceOffset())))
            .noting(
                tail.isPresent()
                    ? ""
                    : "There is no tail bound, so the total comes from the slit form alone.");
    Enclosure sum = Enclosure.of(weightedSum(shown).plus(model.surfaceOffset()));
    Findings.Bound partial =
        new Findings.Bound(Findings.PARTIAL_SUM, null, k0, onlyAxis, sum, noteOnPartialSum(model));
    return new Findings(List.of(whole, partial), pressure.pattern(), shown, Map.of(), List.of());
  }

  /** Why the partial sum is not the plain mean of the axes' sums; empty if it is. */
  private String noteOnPartialSum(Reduced model) {
    String offset =
        model.surfaceOffset().contains(0)
            ? ""
            : "The sum includes H(s,s), the bond energy of the safe spin s. ";
    String shape =
        problem.isCube()
            ? ""
            : "The axes are weighted for a box with the sides " + problem.shape() + ".";
    return (offset + shape).strip();
  }

  private Findings.Term term(int axis, int k, Function<Probe, Interval> p) {
    Interval value = Interval.ZERO;
    for (Wall wall : List.of(Wall.plus(axis, k), Wall.minus(axis, k))) {
      if (!isIdle(wall)) {
        value = value.plus(p.apply(bulk).log().minus(p.apply(probe(wall)).log()));
      }
    }
    return new Findings.Term(
        scheme.depth(),
        axis,
        k,
        value,
        p.apply(probe(Wall.plus(axis, k))),
        p.apply(probe(Wall.minus(axis, k))));
  }

  /** The last k with a term that differs from zero. Later ones would only add width. */
  private static int lastResolved(List<Findings.Term> terms) {
    return terms.stream()
        .filter(term -> !term.value().contains(0))
        .mapToInt(Findings.Term::k)
        .max()
        .orElse(0);
  }

  /** The axes' sums, weighted by their faces, whose areas are inverse to the sides. */
  private Interval weightedSum(List<Findings.Term> terms) {
    IntFunction<Rational> face = axis -> Rational.ONE.over(problem.shape().get(axis - 1));
    Rational faces = scheme.axes().stream().map(face::apply).reduce(Rational.ZERO, Rational::plus);
    return scheme.axes().stream()
        .map(axis -> sum(terms, axis).times(face.apply(axis).over(faces).enclose()))
        .reduce(Interval.ZERO, Interval::plus);
  }

  private static Interval sum(List<Findings.Term> terms, int axis) {
    return terms.stream()
        .filter(term -> term.axis() == axis)
        .map(Findings.Term::value)
        .reduce(Interval.ZERO, Interval::plus);
  }
}
