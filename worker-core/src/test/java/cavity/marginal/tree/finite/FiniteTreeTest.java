package cavity.marginal.tree.finite;

import static cavity.finite.BruteForce.holds;
import static cavity.finite.Specimens.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cavity.finite.BruteForce;
import cavity.finite.FiniteMethod;
import cavity.finite.Specimens;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.FiniteGraph;
import cavity.lattice.Lattice;
import cavity.model.Model;
import cavity.model.Models;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Intersection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FiniteTreeTest {
  /** A budget at which no tree of a small graph is cut. */
  private static final int AMPLE = 40;

  static Stream<Model> models() {
    return Stream.concat(
        Specimens.small().flatMap(Specimens::safeModels), Specimens.safeModelsOnPieces());
  }

  /** What the round itself found, before the a priori bounds cut it. */
  private static Enclosure found(Intersection proven) {
    return proven.narrowest().findings().value();
  }

  @Test
  void itHoldsTheTruthOnOneRandomGraph() {
    Specimens.safeModels(Specimens.small().findFirst().orElseThrow())
        .forEach(this::everyBudgetHoldsTheTruthAndAnAmpleOneMeetsIt);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("models")
  void everyBudgetHoldsTheTruthAndAnAmpleOneMeetsIt(Model model) {
    BruteForce truth = new BruteForce(model);
    for (int depth : new int[] {1, 2, 3, 5, 7, AMPLE}) {
      double width = depth == AMPLE ? 1e-12 : Double.POSITIVE_INFINITY;
      Enclosure pressure = found(solve(Quantity.PRESSURE, model, "tree", depth));
      assertThat(pressure.meets(truth.pressure())).as("%s at %d", pressure, depth).isTrue();
      assertThat(pressure.width()).isLessThan(width);
      if (model.lattice().graph().edges() > 0) {
        assertDensities(model, truth, depth, width);
      }
    }
  }

  private static void assertDensities(Model model, BruteForce truth, int depth, double width) {
    Problem plain = Problem.of(Quantity.DENSITY, List.of(model));
    Intersection proven =
        solve(FiniteMethod.isShareOfEdges(model) ? plain : plain.withDetails(), "tree", depth);
    assertThat(proven.width()).isLessThan(width);
    for (int species = 0; species < model.species().size(); species++) {
      Enclosure mean = proven.totals().get(species).bound().value();
      assertThat(holds(mean, truth.meanDensity(species))).as("%s at %d", mean, depth).isTrue();
    }
    List<List<Interval>> sites = proven.details().sites();
    for (int species = 0; species < sites.size(); species++) {
      for (int site = 0; site < model.lattice().graph().sites(); site++) {
        Enclosure own = Enclosure.of(sites.get(species).get(site));
        assertThat(holds(own, truth.density(species, site))).as("site %d", site).isTrue();
      }
    }
  }

  /** The tree is whole, and its p is no double, so the last bits show the rounding. */
  @Test
  void theRoundingOfANodeIsOutward() {
    Ranking star = new Ranking(Specimens.star(3).graph());
    for (int n = 1; n < 200; n++) {
      Rational lambda = Rational.of(n, 7);
      Rational empty = Rational.ONE.over(Rational.ONE.plus(lambda.times(Rational.of(3))));
      SiteTree tree = new GasSiteTree.GasSeed(/* isHardCore= */ false, lambda.nearest()).on(star);
      assertThat(holds(Enclosure.of(tree.marginal(0, 100).get(0)), empty)).isTrue();
    }
  }

  @Test
  void theTunedTreeIsThePlainOne() {
    Ranking graph = new Ranking(Specimens.named("knights on a board of 8").graph());
    for (boolean isHardCore : new boolean[] {true, false}) {
      SiteTree tree = new GasSiteTree.GasSeed(isHardCore, 1).on(graph);
      for (int site = 0; site < graph.sites(); site += 7) {
        Set<Integer> earlier = IntStream.range(0, site).boxed().collect(Collectors.toSet());
        Interval plain =
            plain(graph, isHardCore, site, earlier, 300, graph.greatestDegree[site]).log().negate();
        Interval tuned = tree.surprise(site, 300);
        assertThat(tuned.lower()).isCloseTo(plain.lower(), within(1e-13));
        assertThat(tuned.upper()).isCloseTo(plain.upper(), within(1e-13));
      }
    }
  }

  /** At activity 1, where no degree is above the budget's spare steps. */
  private static Interval plain(
      Ranking graph,
      boolean isHardCore,
      int site,
      Set<Integer> earlier,
      double budget,
      int degree) {
    Set<Integer> gone = new HashSet<>(earlier);
    gone.add(site);
    int[] children =
        IntStream.range(graph.first[site], graph.first[site + 1])
            .map(step -> graph.target[step])
            .filter(other -> !gone.contains(other))
            .toArray();
    Interval unknown = new Interval(isHardCore ? 0.5 : 1.0 / Math.max(1, degree), 1);
    Interval s = isHardCore ? Interval.ONE : Interval.ZERO;
    for (int child : children) {
      Interval p =
          children.length > budget
              ? unknown
              : plain(graph, isHardCore, child, gone, budget / children.length - 1, degree);
      s = isHardCore ? s.times(p) : s.plus(p);
      if (isHardCore) {
        gone.add(child);
      }
    }
    return Interval.ONE.over(Interval.ONE.plus(s));
  }

  @Test
  void aTreeKeepsToItsBudget() {
    Ranking cube = new Ranking(Specimens.named("6-cube").graph());
    for (boolean isHardCore : new boolean[] {true, false}) {
      SiteTree tree = new GasSiteTree.GasSeed(isHardCore, 1).on(cube);
      assertThat(tree.marginal(0, 5000).get(0).width()).isPositive();
      assertThat(tree.nodes()).isBetween(500L, 5001L);
    }
  }

  @Test
  void eachSiteHasTheGreatestDegreeAmongThoseLeft() {
    FiniteGraph graph = Specimens.named("knights on a board of 8").graph();
    Ranking ranking = new Ranking(graph);
    for (int rank = 0; rank < graph.sites(); rank++) {
      int first = rank;
      int[] degrees =
          IntStream.range(first, graph.sites())
              .map(
                  v ->
                      (int)
                          IntStream.range(ranking.first[v], ranking.first[v + 1])
                              .filter(step -> ranking.target[step] >= first)
                              .count())
              .toArray();
      assertThat(ranking.greatestDegree[rank])
          .isEqualTo(degrees[0])
          .isEqualTo(IntStream.of(degrees).max().orElseThrow());
    }
  }

  @Test
  void theQuantitiesOfABoxMeetThoseOfTheSweep() {
    Lattice box = Specimens.box("5x6");
    for (Model model :
        List.of(
            Models.hardCore(box, Rational.of(1, 2)),
            Models.ising(box, Rational.of(1, 10), Rational.of(1, 5)))) {
      for (Quantity quantity : List.of(Quantity.ENERGY, Quantity.ENTROPY, Quantity.COUNT)) {
        Intersection tree = solve(quantity, model, "tree", 12);
        assertThat(found(tree).contains(found(solve(quantity, model, "exact", 2)))).isTrue();
        assertThat(tree.width()).isLessThan(1e-2);
      }
    }
  }

  @Tag("slow")
  @Test
  void aStarAndALongPathAreExact() {
    int leaves = 100_000;
    Lattice star = Specimens.star(leaves);
    Rational sites = Rational.of(leaves + 1);
    assertPressure(Models.monomerDimer(star, Rational.ONE), sites.log().over(sites));
    Exact bond = Exact.parse("log(exp(1) + exp(-1))");
    assertPressure(
        Models.ising(star, Rational.ONE, Rational.ZERO),
        bond.times(Rational.of(leaves)).plus(Exact.parse("log(2)")).over(sites));
    // The count of a path is the Fibonacci number of n + 2, within far less than a rounding.
    assertPressure(
        Models.hardCore(Specimens.box("1000000"), Rational.ONE),
        Exact.parse("(1000002*log((1+sqrt(5))/2) - log(5)/2)/1000000"));
  }

  private static void assertPressure(Model model, Exact truth) {
    Enclosure pressure = found(solve(Quantity.PRESSURE, model, "tree", 20));
    assertThat(pressure.contains(Enclosure.of(truth.enclose(30)))).as("%s", pressure).isTrue();
    assertThat(pressure.width()).isLessThan(1e-10);
  }

  @Test
  void aWalkAlongALongPathStopsInTime() {
    Ranking path = new Ranking(Specimens.box("20000").graph());
    SiteTree tree = new GasSiteTree.GasSeed(/* isHardCore= */ true, 2).on(path);
    int middle = path.rank[10_000];
    Enclosure empty = Enclosure.of(tree.marginal(middle, 1e9).get(0));
    assertThat(holds(empty, Rational.of(2, 3))).isTrue();
    assertThat(empty.width()).isLessThan(1e-14);
  }
}
