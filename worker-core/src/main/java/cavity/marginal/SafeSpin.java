package cavity.marginal;

import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Graph;
import cavity.lattice.Lattice;
import cavity.lattice.Sequence;
import cavity.model.EdgeWeights;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Range;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spins on a graph, with a matrix for each kind of bond and a safe spin s: one that may sit beside
 * every spin. Diagonal neighbours are further bonds. Spins on edges are spins on the line graph.
 *
 * <p>Spins are renumbered so that s is 0. The reduced weights are M(a,b) / M(s,s) and w(a) / w(s),
 * divided exactly before they are enclosed.
 */
public final class SafeSpin implements Reduced {
  private final Model model;
  private final List<Exact> single;
  private final boolean onEdges;

  /** The distinct matrices, and by kind of bond the number of its own. */
  private final List<Matrix> matrices;

  private final List<Integer> matrixOfKind;
  private final int safe;

  public SafeSpin(Model model) {
    this.model = model;
    Weights weights = model.weights();
    single = weights.single();
    onEdges = weights instanceof EdgeWeights;
    List<Matrix> byKind = byKind(weights, model.lattice());
    matrices = byKind.stream().distinct().toList();
    matrixOfKind = byKind.stream().map(matrices::indexOf).toList();
    safe = find(model).orElseThrow();
  }

  private static List<Matrix> byKind(Weights weights, Lattice lattice) {
    if (!(weights instanceof SiteWeights sites)) {
      return List.of(((EdgeWeights) weights).pair());
    }
    Stream<Matrix> diagonals = Stream.ofNullable(sites.diagonal()).flatMap(m -> Stream.of(m, m));
    return Stream.concat(IntStream.range(0, lattice.kinds()).mapToObj(sites::bond), diagonals)
        .toList();
  }

  /** Why a model that is no gas has no such form, if it has none. */
  static Optional<String> objection(Model model) {
    if (model.typed() instanceof EdgeWeights edges && !edges.vertex().isEmpty()) {
      return Optional.of(
          "treats vertex_weights only if they amount to matchings, on sites of equal degree");
    }
    return find(model).isPresent()
        ? Optional.empty()
        : Optional.of(
            "needs a spin that may sit beside every spin, itself included, and the model has no safe spin");
  }

  /** On the line graph a spin has up to 2Δ − 2 neighbours. */
  static Optional<String> overload(Model model) {
    return model.typed() instanceof EdgeWeights
        ? Range.overload(model, Math.max(3, 2 * model.lattice().maxDegree()), MAX_SPREAD)
        : Range.overload(model, MAX_SPREAD);
  }

  /** Of the spins that may sit beside every spin, the one whose uniform state is heaviest. */
  private static Optional<Integer> find(Model model) {
    List<Weights.Factor> factors = model.factors();
    List<Exact> single = factors.get(0).values();
    int q = single.size();
    return IntStream.range(0, q)
        .filter(s -> !single.get(s).isZero())
        .filter(
            s ->
                factors.stream()
                    .skip(1)
                    .flatMap(pairs -> pairs.values().subList(s * q, (s + 1) * q).stream())
                    .noneMatch(Exact::isZero))
        .boxed()
        .max(Comparator.comparing(s -> logUniform(factors, s), Exact::compareRoughly));
  }

  /** For each site, the log of the weight of the configuration in which every spin is s. */
  private static Exact logUniform(List<Weights.Factor> factors, int s) {
    Weights.Factor single = factors.get(0);
    int q = single.values().size();
    return factors.stream()
        .skip(1)
        .map(pairs -> pairs.values().get(s * q + s).log().times(pairs.perSite()))
        .reduce(Rational.ZERO, Exact::plus)
        .plus(single.values().get(s).log().times(single.perSite()));
  }

  @Override
  public Model model() {
    return model;
  }

  /** A symmetry of the graph is one of the model only if all bonds are alike, whatever β is. */
  @Override
  public Sequence sequence(Bulk pattern) {
    Sequence sequence = Sequence.of(lattice(), onEdges, pattern);
    boolean alike = !(model.typed() instanceof SiteWeights sites) || sites.isUniform();
    return pattern == Bulk.FULL && alike ? sequence.merged() : sequence;
  }

  /** The number of spins. */
  public int states() {
    return single.size();
  }

  /** The number of distinct matrices. */
  public int matrices() {
    return matrices.size();
  }

  /** Which of them a step crosses. */
  public int matrix(Graph.Step step) {
    return matrixOfKind(step.kind());
  }

  public int matrixOfKind(int kind) {
    return matrices() == 1 ? 0 : matrixOfKind.get(kind);
  }

  /** The reduced weight of spin {@code a}. */
  public Interval weight(int a) {
    return single.get(given(a)).over(single.get(safe)).enclose();
  }

  /** M(a,b) / M(s,c), where all bonds are alike. */
  public Interval bondRatio(int a, int b, int c) {
    return bondRatio(0, a, b, c);
  }

  /** M(a,b) / M(s,c) for one of the matrices. */
  public Interval bondRatio(int matrix, int a, int b, int c) {
    Matrix bond = matrices.get(matrix);
    return bond.at(given(a), given(b)).over(bond.at(safe, given(c))).enclose();
  }

  @Override
  public boolean pins() {
    return true;
  }

  @Override
  public Interval logLoneSite(int site) {
    Graph graph = sequence(Bulk.CHESS).graph();
    Interval others = Interval.ZERO;
    for (int a = 1; a < states(); a++) {
      Interval bonds = Interval.ONE;
      for (int step = 0; step < graph.degree(site); step++) {
        bonds = bonds.times(bondRatio(matrix(graph.step(site, step)), a, 0, 0));
      }
      others = others.plus(weight(a).times(bonds));
    }
    return others.log1p();
  }

  @Override
  public Interval pressureOffset() {
    return logUniform(model.factors(), safe).enclose();
  }

  @Override
  public Interval surfaceOffset() {
    return matrices.get(0).at(safe, safe).log().negate().enclose();
  }

  @Override
  public List<Interval> densities(Marginal full) {
    return model.species().stream().map(each -> full.states().get(given(each.spin()))).toList();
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
