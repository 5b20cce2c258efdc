package cavity.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.lattice.Lattice;
import cavity.model.EdgeWeights;
import cavity.model.Matrix;
import cavity.model.Models;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.plan.Crew;
import cavity.sweep.Multigraph.Ban;
import cavity.sweep.Multigraph.Link;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GraphSweepTest {
  private static final long PRIME = (1L << 61) - 1;
  private static final Weights HARD_CORE = Fixtures.gas("hard-core", 2, "1").weights();
  private static final Weights MATCHINGS = Fixtures.gas("monomer-dimer", 2, "1").weights();

  @Test
  void spinsOnSitesEqualBruteForce() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      int q = random.nextInt(2, 4);
      int sites = random.nextInt(3, q == 2 ? 9 : 6);
      List<Matrix> kinds = List.of(directed(random, q), directed(random, q));
      Weights weights = new SiteWeights(names(q), small(random, q), kinds, directed(random, q));
      List<Ban> bans = List.of(new Ban(List.of(sites - 1, 0, 1), List.of(1, 0, 1)));
      Map<Integer, Integer> pins = Map.of(random.nextInt(sites), random.nextInt(q));
      List<Link> links = links(random, sites, random.nextInt(2 * sites));
      assertAllAgree(weights, Multigraph.of(sites, links));
      assertAllAgree(weights, new Multigraph(sites, links, bans, pins));
    }
  }

  @Test
  void spinsOnEdgesEqualBruteForce() {
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      int q = random.nextInt(2, 4);
      int edges = random.nextInt(1, q == 2 ? 9 : 6);
      Matrix any = directed(random, q);
      Matrix pair = Matrix.of(q, (a, b) -> any.at(Math.min(a, b), Math.max(a, b)));
      List<Exact> vertex = q == 2 && trial % 3 > 0 ? small(random, 2 * edges + 1) : List.of();
      Weights weights = new EdgeWeights(names(q), small(random, q), pair, vertex);
      int sites = random.nextInt(2, 8);
      Multigraph graph = Multigraph.of(sites, links(random, sites, edges));
      assertAllAgree(weights, graph);
      assertAllAgree(weights, graph.pinned(Map.of(random.nextInt(edges), random.nextInt(q))));
      assertAllAgree(MATCHINGS, graph);
    }
  }

  /** OEIS A006506 and A028420. These vectors have many blocks. */
  @Tag("slow")
  @Test
  void boardsGiveThePublishedCounts() {
    assertThat(integer(HARD_CORE, board(10))).isEqualTo("2030049051145980050");
    assertThat(integer(MATCHINGS, board(8))).isEqualTo("179788343101980135");
    assertThat(residue(HARD_CORE, board(24))).isEqualTo(2224869719114891842L);
  }

  @Test
  void onlyTheStatesThatCanOccurAreKept() {
    GraphSweep sweep = sweep(HARD_CORE, board(40));
    assertThat(sweep.states()).isEqualTo(2.0 * 165_580_141);
    assertThat(sweep.uses()).hasSizeLessThanOrEqualTo(3 * 40);
    assertThat(GraphSweep.of(HARD_CORE, board(40), 1e8)).isEmpty();
    assertThat(sweep(MATCHINGS, board(40)).bytes()).isInfinite();
  }

  @Test
  void theThreadsChangeNoBit() {
    Weights ising = Models.ising(Lattice.hypercubic(2), Rational.of(1, 3), Rational.ONE).weights();
    GraphSweep sweep = sweep(ising, board(17));
    List<Exact> values = WeightNames.values(ising);
    assertThat(new Crew(3).run(() -> new DoubleSweep(sweep, values).logSum()))
        .isEqualTo(new DoubleSweep(sweep, values).logSum());
  }

  /** The weights are doubles, so only the roundings of the sums keep the truth inside. */
  @Test
  void roundingsAreCounted() {
    Weights weights = HARD_CORE.withSingle(List.of(Rational.ONE, Rational.of(5)));
    assertAllAgree(weights, board(9), new BigInteger(integer(weights, board(9))));
  }

  /** Z = 2·(2 cosh K)^(n − 1). */
  @Tag("slow")
  @Test
  void aLongPathWithHugeWeightsStaysInRange() {
    int sites = 20_000;
    List<Link> links = IntStream.range(1, sites).mapToObj(i -> new Link(i - 1, i, 0)).toList();
    for (String text : List.of("0.3", "200", "1e11")) {
      Exact coupling = Exact.parse(text);
      Weights weights = Models.ising(Lattice.hypercubic(1), coupling, Rational.ZERO).weights();
      GraphSweep sweep = sweep(weights, Multigraph.of(sites, links));
      Real k = coupling.enclose(60);
      Real rest = k.times(-2).max(Real.of(-1_000, 60)).exp().plus(Real.of(1, 60)).log();
      Enclosure truth = Enclosure.of(k.plus(rest).times(sites - 1).plus(Real.of(2, 60).log()));
      Enclosure found = new DoubleSweep(sweep, WeightNames.values(weights)).logSum();
      Fixtures.assertOverlap(found, truth, 1e-10);
    }
  }

  /** The only configuration has a weight far below the floor, beside ones that die out later. */
  @Test
  void whatFallsBelowTheFloorStaysInside() {
    Weights weights = HARD_CORE.withSingle(List.of(Rational.ONE, Exact.parse("exp(2000)")));
    Multigraph pair = Multigraph.of(2, List.of(new Link(0, 1, 0))).pinned(Map.of(1, 1));
    Enclosure found = new DoubleSweep(sweep(weights, pair), WeightNames.values(weights)).logSum();
    assertThat(found.contains(Enclosure.of(Real.of(2000, 30)))).isTrue();
    assertThat(found.upper()).isLessThan(new BigDecimal(4000));
  }

  private static void assertAllAgree(Weights weights, Multigraph graph) {
    assertAllAgree(weights, graph, BruteSum.of(weights, graph).numerator());
  }

  private static void assertAllAgree(Weights weights, Multigraph graph, BigInteger truth) {
    assertThat(integer(weights, graph)).isEqualTo(truth.toString());
    assertThat(residue(weights, graph)).isEqualTo(truth.mod(BigInteger.valueOf(PRIME)).longValue());
    GraphSweep sweep = sweep(weights, graph);
    assertThat(sweep.statesAtEnd()).isEqualTo(truth.signum());
    if (truth.signum() > 0) {
      Enclosure found = new DoubleSweep(sweep, WeightNames.values(weights)).logSum();
      Fixtures.assertOverlap(found, Enclosure.of(Real.of(truth, 40).log()), 1e-12);
    }
  }

  private static GraphSweep sweep(Weights weights, Multigraph graph) {
    return GraphSweep.of(weights, graph, Double.POSITIVE_INFINITY).orElseThrow();
  }

  private static Stream<BigInteger> integers(Weights weights) {
    return WeightNames.values(weights).stream().map(value -> ((Rational) value).numerator());
  }

  private static String integer(Weights weights, Multigraph graph) {
    return IntegerSweep.sum(sweep(weights, graph), integers(weights).toList()).toString();
  }

  private static long residue(Weights weights, Multigraph graph) {
    long[] values = integers(weights).mapToLong(BigInteger::longValue).toArray();
    return ResidueSweep.sum(sweep(weights, graph), values, PRIME);
  }

  private static Multigraph board(int side) {
    List<Link> links = new ArrayList<>();
    for (int site = 0; site < side * side; site++) {
      if (site % side > 0) {
        links.add(new Link(site - 1, site, 0));
      }
      if (site >= side) {
        links.add(new Link(site - side, site, 1));
      }
    }
    return Multigraph.of(side * side, links);
  }

  /** With loops, repeats and diagonals. */
  private static List<Link> links(Random random, int sites, int count) {
    return Stream.generate(
            () -> new Link(random.nextInt(sites), random.nextInt(sites), random.nextInt(-1, 2)))
        .limit(count)
        .toList();
  }

  private static List<String> names(int q) {
    return List.of("a", "b", "c").subList(0, q);
  }

  private static Matrix directed(Random random, int q) {
    return new Matrix(q, small(random, q * q));
  }

  /** Zeros and ones are among them. */
  private static List<Exact> small(Random random, int count) {
    return Stream.<Exact>generate(() -> Rational.of(random.nextInt(6))).limit(count).toList();
  }
}
