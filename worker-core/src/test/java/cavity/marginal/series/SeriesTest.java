package cavity.marginal.series;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.gas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Fixtures;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Region;
import cavity.lattice.Site;
import cavity.marginal.Probe;
import cavity.model.Model;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesTest {
  /** A region that declares no symmetry, and that the kernel cannot recognise. */
  private record Anonymous(Region region) implements Region {
    @Override
    public Site at(int[] x) {
      return region.at(x);
    }
  }

  private static List<BigInteger> moments(int dim, Region region, int order) {
    return Fixtures.evaluate(
            Fixtures.forest("series", gas("matching", dim, "1"), new Probe(region, order)))
        .moments()
        .get(region.toString());
  }

  @Test
  void reproducesTheReferenceMoments() {
    Fixtures.table("moments").stream()
        .collect(
            Collectors.groupingBy(
                row -> row.get("dim"),
                Collectors.mapping(row -> new BigInteger(row.get("moment")), Collectors.toList())))
        .forEach(
            (dim, expected) ->
                assertThat(moments(Integer.parseInt(dim), Bulk.FULL, expected.size() - 1))
                    .isEqualTo(expected));
  }

  @Test
  void theChainsMomentsOutgrowALongAndStayExact() {
    BigInteger centralBinomial = BigInteger.ONE;
    List<BigInteger> moments = moments(1, Bulk.FULL, 64);
    for (int n = 1; n <= 64; n++) {
      centralBinomial =
          centralBinomial.multiply(BigInteger.valueOf(4L * n - 2)).divide(BigInteger.valueOf(n));
      assertThat(moments.get(n)).isEqualTo(centralBinomial);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,19", "3,12", "4,10", "5,7", "7,6"})
  void symmetryAndTheCacheChangeNothing(int dim, int order) {
    for (Bulk region : List.of(Bulk.FULL, Bulk.SLIT)) {
      assertThat(moments(dim, region, order)).isEqualTo(moments(dim, new Anonymous(region), order));
    }
  }

  @Test
  void theCacheTellsApartWalksThatAreTooLongToSpell() {
    int levels = 3;
    // Backwards from the root, on Z^5: two steps, a long way out, round, and back beside the root.
    int[] straight = {0, 1, 1, 1, 1, 1, 1, 1, 7, 6, 6, 6, 6, 6, 6, 6, 5, 5};
    int[] bent = straight.clone();
    bent[bent.length - 2] = 6;
    SubtreeCache cache = new SubtreeCache(5, new Probe(Bulk.FULL, straight.length + levels));
    long[] moments = {1, 2, 3, 4};
    cache.keep(cache.key(straight, levels), levels, moments);
    assertThat(cache.recall(cache.key(bent, levels), levels, moments)).isFalse();

    int[] alongOneAxis = new int[straight.length];
    cache.keep(cache.key(alongOneAxis, levels), levels, moments);
    Arrays.fill(alongOneAxis, 7);
    long[] recalled = new long[levels + 1];
    assertThat(cache.recall(cache.key(alongOneAxis, levels), levels, recalled)).isTrue();
    assertThat(recalled).isEqualTo(moments);
  }

  /** No walk's tree outgrows the regular one, whose moments' ratios rise to X from below. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8})
  void theSupportAndTheRangeOfALongHoldForTheRegularTree(int dim) {
    BigInteger[] regular = {BigInteger.ONE};
    while (regular.length <= 80) {
      regular =
          Moments.fromSum(
              Arrays.stream(regular)
                  .map(BigInteger.valueOf(2 * dim - 1)::multiply)
                  .toArray(BigInteger[]::new));
    }
    double ratio = regular[80].doubleValue() / regular[79].doubleValue();
    assertThat((double) Moments.support(2 * dim)).isBetween(ratio, 1.02 * ratio);
    BigInteger most = BigInteger.valueOf(Moments.support(2 * dim)).pow(Moments.longOrder(2 * dim));
    assertThat(most.bitLength()).isBetween(Long.SIZE - 6, Long.SIZE - 1);
  }

  /** The later steps' slack would hide an error in either, so these integrands need no steps. */
  @Test
  void quadratureNodesAndWeightsAreEnclosed() {
    for (int total = 1; total < 10; total++) {
      // A mass of 10 with this first moment: Gauss has one node, and Lobatto has the two ends.
      Bracket bracket = new Bracket(List.of(BigInteger.TEN, BigInteger.valueOf(total)), 11);
      List<Interval> nodes = new ArrayList<>();
      Interval atTheRightEnd =
          bracket.integrate(
              x -> {
                nodes.add(x);
                return x.contains(11) ? Interval.ONE : Interval.ZERO;
              },
              x -> Interval.ZERO);
      assertEncloses(nodes.get(0), Rational.of(total, 10), 2e-16);
      assertEncloses(atTheRightEnd, Rational.of(total, 11), total / 11.0 + 2e-16);
    }
  }

  @Test
  void quadratureEnclosesTheIntegralsOfRandomAtoms() {
    Random random = new Random(9);
    for (int i = 0; i < 100; i++) {
      int[] atoms = random.ints(random.nextInt(1, 12), 0, 13).toArray();
      int order = random.nextInt(1, 25);
      List<BigInteger> moments =
          IntStream.rangeClosed(0, order)
              .mapToObj(
                  n ->
                      Arrays.stream(atoms)
                          .mapToObj(x -> BigInteger.valueOf(x).pow(n))
                          .reduce(BigInteger.ZERO, BigInteger::add))
              .toList();
      Rational exact =
          Arrays.stream(atoms)
              .mapToObj(x -> Rational.ONE.over(Rational.of(1 + x)))
              .reduce(Rational.ZERO, Rational::plus);
      UnaryOperator<Interval> g = x -> Interval.ONE.over(Interval.ONE.plus(x));
      Interval found = new Bracket(moments, 12).integrate(g, x -> g.apply(x).pow(2).negate());
      assertEncloses(
          found,
          exact,
          atoms.length * (order > 2 * atoms.length ? 1e-11 : 2 * Math.pow(0.57, order)));
    }
  }

  @Test
  void storedMomentsAnswerForNewActivities() {
    Map<String, List<BigInteger>> stored =
        Fixtures.solve(Problem.of(Quantity.SURFACE, List.of(gas("matching", 2, "1"))), "series", 12)
            .moments();
    Model other = gas("matching", 2, "3.14");
    for (Quantity quantity : Fixtures.quantitiesOf(other)) {
      Findings found =
          new StoredMoments(stored).findings(Problem.of(quantity, List.of(other))).get(0);
      Findings direct = Fixtures.findings(quantity, other, "series", 12);
      assertThat(found.bounds()).isEqualTo(direct.bounds());
      assertThat(found.terms()).isEqualTo(direct.terms());
    }
    assertThatThrownBy(
            () ->
                new StoredMoments(Map.of("full", stored.get("full")))
                    .findings(Problem.of(Quantity.SURFACE, List.of(other))))
        .hasMessageContaining("lacks the moments");
  }
}
