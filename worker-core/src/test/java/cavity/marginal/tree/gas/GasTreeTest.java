package cavity.marginal.tree.gas;

import static cavity.Fixtures.assertEncloses;
import static cavity.Fixtures.gas;
import static cavity.Fixtures.marginal;
import static cavity.Fixtures.randomGas;
import static cavity.Fixtures.randomRegion;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cavity.Box;
import cavity.Fixtures;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.lattice.Region;
import cavity.lattice.Site;
import cavity.lattice.Wall;
import cavity.marginal.Gas;
import cavity.marginal.HardCore;
import cavity.marginal.Probe;
import cavity.marginal.tree.Holes;
import cavity.marginal.tree.LiteralRecursion;
import cavity.model.Model;
import cavity.model.Models;
import cavity.plan.Simd;
import cavity.plan.Subtree;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Intersection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GasTreeTest {
  /** By dimension, a depth at which the literal recursion is quick. */
  private static final int[] QUICK = {0, 60, 13, 9, 7, 5, 4, 4, 4};

  @Test
  void reproducesThePapersTable() {
    List<Map<String, String>> rows = Fixtures.table("paper-table");
    assertThat(rows).hasSize(75);
    rows.stream()
        .collect(Collectors.groupingBy(row -> row.get("dim")))
        .forEach(
            (dim, ofDim) -> {
              List<Model> sweep =
                  ofDim.stream()
                      .<Model>map(
                          row ->
                              Models.withMonomerActivity(
                                  Lattice.hypercubic(Integer.parseInt(dim)),
                                  Rational.ONE.over(Rational.parse(row.get("x")))))
                      .toList();
              for (Intersection answer :
                  Fixtures.solve(
                          Problem.of(Quantity.PRESSURE, sweep),
                          "tree",
                          Integer.parseInt(ofDim.get(0).get("depth")))
                      .best()) {
                Interval found = answer.narrowest().findings().value().toInterval();
                assertThat(String.format(Locale.ROOT, "%.4f %.4f", found.lower(), found.upper()))
                    .isEqualTo(
                        ofDim.get(answer.point()).get("lower")
                            + " "
                            + ofDim.get(answer.point()).get("upper"));
              }
            });
  }

  @Test
  void reproducesTheReferenceMarginals() {
    for (Map<String, String> row : Fixtures.table("tree-marginals")) {
      Region region =
          row.get("axis").equals("-")
              ? Bulk.valueOf(row.get("region").toUpperCase(Locale.ROOT))
              : new Wall(
                  Integer.parseInt(row.get("axis")),
                  row.get("region").equals("plus") ? 1 : -1,
                  Integer.parseInt(row.get("k")));
      Interval p =
          marginal(
                  "tree",
                  gas("matching", Integer.parseInt(row.get("dim")), "1"),
                  region,
                  Integer.parseInt(row.get("depth")))
              .p();
      assertThat(p.lower()).isCloseTo(Double.parseDouble(row.get("lower")), within(5e-15));
      assertThat(p.upper()).isCloseTo(Double.parseDouble(row.get("upper")), within(5e-15));
    }
  }

  @Test
  @Tag("slow")
  void aFullDepthTreeGivesTheBoxesPartitionFunctions() {
    int reached = 0;
    for (Map<String, String> row : Fixtures.table("boxes")) {
      List<Box> regions = Box.peel(row.get("box"));
      if (regions.size() <= 28) {
        Gas model =
            Gas.of(
                gas(
                    row.get("model"),
                    regions.get(0).sides().size(),
                    row.get("partition_function").contains(",") ? "0.3" : "1"));
        Interval z = Interval.ONE;
        for (Box region : regions) {
          z = z.over(marginal("tree", model, region, regions.size()).p());
        }
        assertEncloses(
            z, Box.partitionFunction(row, (Rational) model.activity()), 1e-12 * z.upper());
        reached++;
      }
    }
    assertThat(reached).isEqualTo(12);
  }

  @Test
  void theTunedKernelAgreesWithTheLiteralRecursion() {
    Random random = new Random(4);
    for (int i = 0; i < 300; i++) {
      int dim = random.nextBoolean() ? random.nextInt(2, 5) : random.nextInt(1, 9);
      Gas model = randomGas(random, dim, -3, 3);
      Region region =
          random.nextInt(3) == 0
              ? new Holes(random.nextLong(), random.nextInt(5, 45))
              : randomRegion(random, dim);
      int depth = random.nextBoolean() ? QUICK[dim] : 1 + random.nextInt(QUICK[dim]);
      LiteralRecursion literal = new LiteralRecursion(model, region, depth);
      Interval expected = Interval.of(literal.phi()).hull(Interval.of(literal.psi()));
      Interval p = marginal("tree", model, region, depth).p();
      String what = model + " " + region + " " + depth;
      assertThat(p.lower()).as(what).isBetween(expected.lower() * (1 - 1e-12), expected.lower());
      assertThat(p.upper()).as(what).isBetween(expected.upper(), expected.upper() * (1 + 1e-12));
    }
  }

  @Test
  void theEndsEncloseExactRationalArithmetic() {
    Random random = new Random(5);
    for (int i = 0; i < 80; i++) {
      int dim = random.nextInt(1, 6);
      Gas model = randomGas(random, dim, -12, 12);
      Region region =
          dim > 2 ? new Holes(random.nextLong(), 20 + 8 * dim) : randomRegion(random, dim);
      int depth = dim == 5 ? 3 : random.nextInt(4, 7) - (dim > 2 ? 1 : 0);
      Interval p = marginal("tree", model, region, depth).p();
      List<Integer> origin = Collections.nCopies(dim, 0);
      Rational phi = exact(model, region, Set.of(), origin, depth, Rational.ONE);
      Rational psi = exact(model, region, Set.of(), origin, depth, Rational.ZERO);
      double width = Math.abs(phi.minus(psi).nearest()) + 1e-12 * p.upper();
      assertEncloses(p, phi, width);
      assertEncloses(p, psi, width);
    }
  }

  /** A parent's slack would hide a child's missing one, so this looks at the root's children. */
  @Test
  void theClosedLevelsRoundOutwardByThemselves() {
    Random random = new Random(15);
    for (int i = 0; i < 120; i++) {
      int dim = random.nextInt(1, 6);
      int levels = dim == 5 ? random.nextInt(2, 4) : 4;
      Gas model = randomGas(random, dim, -6, 1);
      Region region = new Holes(random.nextLong(), dim > 2 ? 20 + 8 * dim : 0);
      List<Integer> origin = Collections.nCopies(dim, 0);
      List<Integer> child = new ArrayList<>(origin);
      child.set(0, -1);
      if (region.beside(new int[dim], 0) == Site.FREE) {
        double[] ends =
            GasRecursion.passes(List.of(model))
                .get(0)
                .kernel(new Probe(region, levels + 1))
                .evaluate(Subtree.whole(0).child(0, 1));
        Rational phi = exact(model, region, Set.of(origin), child, levels, Rational.ONE);
        Rational psi = exact(model, region, Set.of(origin), child, levels, Rational.ZERO);
        int upward = levels % 2 == 0 ? 1 : -1;
        assertThat(Fixtures.exact(ends[0]).minus(phi).nearest() * upward).isBetween(0.0, 1e-13);
        assertThat(psi.minus(Fixtures.exact(ends[1])).nearest() * upward).isBetween(0.0, 1e-13);
      }
    }
  }

  /** Random errors mostly cancel, so only a count shows that the slack covers the worst case. */
  @Test
  void theSlackOutweighsEveryRoundingGoingOneWay() {
    Rational down = Rational.ONE.minus(Fixtures.exact(0x1p-53));
    for (int dim = 1; dim <= 8; dim++) {
      GasRule rule = new GasRule(List.of(Gas.of(gas("matching", dim, "0.1"))));
      Exact node = down.pow(Rational.of(2 * dim + 3));
      Exact fraction = down.pow(Rational.of(2 * dim + 2 + 3 * (2 * dim - 1) + 5));
      assertThat(node.times(Fixtures.exact(rule.numerator(GasRule.PHI, 2))).nearest())
          .isGreaterThan(1);
      assertThat(node.minus(Fixtures.exact(rule.numerator(GasRule.PSI, 2))).signum()).isPositive();
      assertThat(fraction.times(Fixtures.exact(rule.fractionNumerator())).nearest())
          .isGreaterThan(1);
    }
  }

  @Test
  void deeperIntervalsNestInShallowerOnes() {
    Random random = new Random(6);
    for (int i = 0; i < 30; i++) {
      int dim = random.nextInt(1, 6);
      Gas model = randomGas(random, dim, -4, 2);
      Region region = randomRegion(random, dim);
      Interval outer = Interval.UNIT;
      for (int depth = 1; depth <= QUICK[dim]; depth++) {
        Interval inner = marginal("tree", model, region, depth).p();
        assertThat(inner.lower()).isGreaterThanOrEqualTo(outer.lower() - 1e-14);
        assertThat(inner.upper()).isLessThanOrEqualTo(outer.upper() + 1e-14);
        outer = inner;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 8, 9, 25})
  void vectorsScalarsAndSingleActivitiesGiveTheSameBits(int count) {
    assertThat(Simd.AVAILABLE).isTrue();
    Random random = new Random(count);
    for (String name : List.of("hard-core", "monomer-dimer")) {
      for (int dim = 1; dim <= 5; dim++) {
        List<Gas> sweep = new ArrayList<>();
        for (int i = 0; i < count; i++) {
          sweep.add(Gas.of(gas(name, dim, Fixtures.randomActivity(random, -12, 12))));
        }
        Probe probe = new Probe(randomRegion(random, dim), QUICK[dim]);
        double[] vector = new GasKernel(new GasRule(sweep), probe, true).evaluate(Subtree.whole(0));
        assertThat(new GasKernel(new GasRule(sweep), probe, false).evaluate(Subtree.whole(0)))
            .isEqualTo(vector);
        assertThat(
                new GasKernel(new GasRule(sweep.subList(count - 1, count)), probe, true)
                    .evaluate(Subtree.whole(0)))
            .containsExactly(vector[count - 1], vector[2 * count - 1]);
      }
    }
  }

  @Test
  void eightDimensionsAtDepthEightFitInAGigabyte() {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(1L << 30);
    Model model = gas("monomer-dimer", 8, "0.01");
    Fixtures.assertOverlap(
        Fixtures.bound(Quantity.PRESSURE, model, "tree", 8),
        Fixtures.bound(Quantity.PRESSURE, model, "series", 8),
        1e-8);
  }

  /** The recursion in exact arithmetic, sharing no code with the product's. */
  private static Rational exact(
      Gas model, Region region, Set<List<Integer>> out, List<Integer> v, int depth, Rational leaf) {
    if (depth == 0) {
      return leaf;
    }
    boolean hardCore = model instanceof HardCore;
    Set<List<Integer>> removed = new HashSet<>(out);
    removed.add(v);
    Rational folded = hardCore ? Rational.ONE : Rational.ZERO;
    for (int direction = 0; direction < 2 * v.size(); direction++) {
      List<Integer> u = new ArrayList<>(v);
      u.set(direction % v.size(), v.get(direction % v.size()) + (direction < v.size() ? -1 : 1));
      if (!removed.contains(u) && region.isFree(u.stream().mapToInt(Integer::intValue).toArray())) {
        Rational child = exact(model, region, removed, u, depth - 1, leaf);
        folded = hardCore ? folded.times(child) : folded.plus(child);
        if (hardCore) {
          removed.add(u);
        }
      }
    }
    return Rational.ONE.over(Rational.ONE.plus(folded.times((Rational) model.activity())));
  }
}
