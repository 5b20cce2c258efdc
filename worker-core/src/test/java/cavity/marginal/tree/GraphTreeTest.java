package cavity.marginal.tree;

import static cavity.Fixtures.assertEncloses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cavity.Fixtures;
import cavity.Graphs;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.lattice.Lattices;
import cavity.marginal.Forest;
import cavity.marginal.Gas;
import cavity.marginal.Probe;
import cavity.marginal.Reduced;
import cavity.marginal.SafeSpin;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.SiteWeights;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The general kernels against their literal twins, against their own splits, and exact values. */
class GraphTreeTest {
  private final Random random = new Random(14);

  private Lattice lattice(int trial) {
    return trial < 2 * Lattices.OTHERS.size()
        ? Lattices.OTHERS.get(trial / 2)
        : Graphs.random(
            random,
            random.nextInt(1, 5),
            random.nextInt(1, 5),
            random.nextInt(2, 9),
            random.nextInt(1, 3));
  }

  /** A probe that some formula needs, about as deep as so many nodes allow. */
  private Probe probe(Reduced model, double nodes, int copies) {
    var sequence =
        model.sequence(List.of(Bulk.FULL, Bulk.CHESS, Bulk.LEXICOGRAPHIC).get(random.nextInt(3)));
    int[] sites = sequence.probedSites().toArray();
    int depth = 1;
    while (depth < 24
        && model.graph().branching(false).nodes(Bulk.FULL, depth + 1, copies) < nodes
        && model.graph().spread().sites(depth + 1) < 2_000) {
      depth++;
    }
    return new Probe(
        sequence.pattern(),
        random.nextInt(4) == 0 ? random.nextInt(1, depth + 1) : depth,
        sites.length == 0 ? 0 : sites[random.nextInt(sites.length)]);
  }

  /** The value of a subtree, split at random. */
  private double[] split(
      Plan<double[]> plan, Plan.Worker<double[]> worker, Subtree node, double share) {
    int[] moves = share < 0.1 || random.nextInt(8) == 0 ? new int[0] : plan.split(node);
    if (moves.length == 0) {
      return worker.evaluate(node);
    }
    // One child keeps its parent's share, so that some splits reach the leaves.
    int deep = moves[random.nextInt(moves.length)];
    return plan.combine(
        node,
        Arrays.stream(moves)
            .mapToObj(
                move ->
                    split(
                        plan,
                        worker,
                        node.child(move, moves.length),
                        move == deep ? share : share / 20))
            .toList());
  }

  private double[] wholeAndSplit(Forest<double[], ?> forest) {
    Plan.Worker<double[]> worker = forest.worker();
    double[] whole = worker.evaluate(Subtree.whole(0));
    assertThat(split(forest, worker, Subtree.whole(0), 1)).containsExactly(whole);
    return whole;
  }

  @Test
  void gasesAgreeWithTheLiteralRecursionHoweverTheyAreSplit() {
    for (int trial = 0; trial < 60; trial++) {
      Lattice lattice = lattice(trial);
      List<Model> sweep = new ArrayList<>();
      for (int points = trial % 3 == 0 ? 3 : 1; sweep.size() < points; ) {
        Exact lambda = Rational.parse(Fixtures.randomActivity(random, -2, 2));
        sweep.add(
            trial % 2 == 0
                ? Models.hardCore(lattice, lambda)
                : Models.monomerDimer(lattice, lambda));
      }
      Probe probe = probe(Gas.of(sweep.get(0)), trial < 20 ? 1e6 : 3e4, 1);
      var forest = new TreeMethod().forest(sweep, List.of(probe));
      Interval p =
          forest.read(List.of(wholeAndSplit(forest))).marginal(probe, sweep.size() - 1).p();
      LiteralGraphRecursion literal =
          new LiteralGraphRecursion(Gas.of(sweep.get(sweep.size() - 1)), probe);
      double phi = literal.phi();
      double psi = literal.psi();
      Interval expected =
          Gas.of(sweep.get(sweep.size() - 1))
              .marginal(Interval.of(phi).hull(Interval.of(psi)).plus(Interval.around(1e-15)))
              .p();
      assertThat(p.lower()).as(lattice.definition()).isCloseTo(expected.lower(), within(1e-12));
      assertThat(p.upper()).as(lattice.definition()).isCloseTo(expected.upper(), within(1e-12));
    }
  }

  @Test
  void spinsAgreeWithTheLiteralRecursionHoweverTheyAreSplit() {
    for (int trial = 0; trial < 60; trial++) {
      int states = trial % 10 == 9 ? 5 : random.nextInt(2, 4);
      Model model = Graphs.randomSpins(random, lattice(trial), states, trial % 3 == 2, 2);
      if (!Gas.amountsToGas(model)) {
        SafeSpin spins = new SafeSpin(model);
        checkSpins(spins, probe(spins, 2e4 / Math.pow(states - 1, 4), states - 1));
      }
    }
  }

  @Test
  void spinsWhoseTalliesDoNotFitInALong() {
    List<Matrix> bonds =
        IntStream.range(0, 6)
            .mapToObj(kind -> Matrix.of(8, (a, b) -> Rational.of(20 + (a * b + kind) % 7, 20)))
            .toList();
    List<String> spins = IntStream.range(0, 8).mapToObj(Integer::toString).toList();
    List<Exact> single = Collections.nCopies(8, Rational.ONE);
    Model model = Models.custom(Lattices.FCC, new SiteWeights(spins, single, bonds, null));
    checkSpins(new SafeSpin(model), new Probe(Bulk.LEXICOGRAPHIC, 3));
  }

  private void checkSpins(SafeSpin model, Probe probe) {
    double[] box = wholeAndSplit(new TreeMethod().forest(List.of(model.model()), List.of(probe)));
    double[] literal = new LiteralGraphSpins(model, probe).root();
    for (int i = 0; i < box.length; i++) {
      assertThat(box[i] + 1e-100).isCloseTo(literal[i] + 1e-100, withinPercentage(1e-9));
    }
  }

  /** A star in each cell. Its tree ends before the leaves, so that all its width is rounding. */
  private static Lattice star(int arms) {
    return Graphs.of(
        IntStream.rangeClosed(1, arms)
            .mapToObj(arm -> new Lattice.Bond(0, arm, List.of(0)))
            .toList());
  }

  private static Rational power(Rational base, int exponent) {
    return IntStream.range(0, exponent).mapToObj(i -> base).reduce(Rational.ONE, Rational::times);
  }

  @Test
  void theRoundingOfAGasHoldsAtEveryDegreeAndActivity() {
    for (int trial = 0; trial < 100; trial++) {
      int arms = trial % 2 == 0 ? 16 : random.nextInt(1, 16);
      Rational lambda =
          Rational.parse(
              Fixtures.randomActivity(random, trial < 30 ? -12 : -2, trial < 30 ? 12 : 1));
      boolean hardCore = trial % 4 < 2;
      Rational exact =
          Rational.ONE.over(
              hardCore
                  ? power(Rational.ONE.plus(lambda), arms)
                  : Rational.ONE.plus(lambda.times(Rational.of(arms))));
      Model model =
          hardCore ? Models.hardCore(star(arms), lambda) : Models.monomerDimer(star(arms), lambda);
      double[] root =
          wholeAndSplit(new TreeMethod().forest(List.of(model), List.of(new Probe(Bulk.FULL, 3))));
      assertEncloses(new Interval(root[0], root[1]), exact, 3e-13 * root[1]);
    }
  }

  /** The centre's ratio is w·((M(1,0) + w·M(1,1)) / (1 + w·M(0,1)))^arms, up to e^±290. */
  @Test
  void theRoundingOfSpinsHoldsAtDegree16AndTheEdgeOfTheRange() {
    for (int trial = 0; trial < 30; trial++) {
      int size = trial % 2 == 0 ? 1 : 3;
      Rational w = Rational.parse(Fixtures.randomActivity(random, -size, 0));
      Rational unlike = Rational.parse(Fixtures.randomActivity(random, -size, size));
      Rational alike = Rational.parse(Fixtures.randomActivity(random, -size - size / 3, 0));
      Matrix bond = Matrix.of(2, (a, b) -> a + b == 0 ? Rational.ONE : a + b == 1 ? unlike : alike);
      Model model =
          Models.custom(
              star(16), new SiteWeights(List.of("a", "b"), List.of(Rational.ONE, w), bond));
      Rational exact =
          w.times(power(unlike.plus(w.times(alike)).over(Rational.ONE.plus(w.times(unlike))), 16));
      double[] box =
          wholeAndSplit(new TreeMethod().forest(List.of(model), List.of(new Probe(Bulk.FULL, 3))));
      assertEncloses(new Interval(box[2], box[3]), exact, 1e-12 * box[3]);
    }
  }

  /** The centre is all but never occupied. With a weight of 1 beside empty sites it is a gas. */
  @Test
  void whatUnderflowsIsStillEnclosed() {
    Rational w = Rational.parse("1e90");
    for (Rational unlike : List.of(Rational.ONE, Rational.of(2))) {
      Matrix bond =
          Matrix.of(2, (a, b) -> a + b == 0 ? Rational.ONE : a + b == 1 ? unlike : Rational.ZERO);
      Model model =
          Models.custom(
              star(16), new SiteWeights(List.of("a", "b"), List.of(Rational.ONE, w), bond));
      Rational ratio = w.times(power(unlike.over(Rational.ONE.plus(w.times(unlike))), 16));
      assertEncloses(
          Fixtures.marginal("tree", model, Bulk.FULL, 3).p(),
          Rational.ONE.over(Rational.ONE.plus(ratio)),
          1e-15);
      if (!Gas.amountsToGas(model)) {
        Interval occupied = Fixtures.marginal("tree", model, Bulk.FULL, 3).states().get(1);
        assertThat(occupied.upper()).isBetween(Double.MIN_NORMAL, 1e-100);
      }
    }
  }

  /** Near 1e-320 a product keeps few digits, and rounds up as often as down. */
  @Test
  void aSubnormalRatioIsStillEnclosed() {
    Rational two = Rational.of(2);
    Matrix bond =
        Matrix.of(2, (a, b) -> a + b == 0 ? Rational.ONE : a + b == 1 ? two : Rational.ZERO);
    for (int trial = 0; trial < 10; trial++) {
      Rational w = Rational.parse(Fixtures.randomActivity(random, 79, 80));
      Model model =
          Models.custom(
              star(5), new SiteWeights(List.of("a", "b"), List.of(Rational.ONE, w), bond));
      double[] box =
          wholeAndSplit(new TreeMethod().forest(List.of(model), List.of(new Probe(Bulk.FULL, 3))));
      Rational exact = w.times(power(two.over(Rational.ONE.plus(w.times(two))), 5));
      assertEncloses(new Interval(box[2], box[3]), exact, 1e-160);
    }
  }

  /** Every neighbour of the centre is pinned, so only the pinned factors are rounded. */
  @Test
  void theRoundingOfPinnedNeighboursHolds() {
    for (int trial = 0; trial < 20; trial++) {
      Rational unlike = Fixtures.exact(random.nextDouble(0.5, 1));
      Matrix bond = Matrix.of(2, (a, b) -> a + b == 0 ? Rational.ONE : unlike);
      List<Exact> single = List.of(Rational.ONE, Rational.ONE);
      Model model = Models.custom(star(16), new SiteWeights(List.of("a", "b"), single, bond));
      double[] box =
          wholeAndSplit(
              new TreeMethod().forest(List.of(model), List.of(new Probe(Bulk.LEXICOGRAPHIC, 2))));
      assertEncloses(new Interval(box[2], box[3]), power(unlike, 16), 1e-13 * box[3]);
    }
  }
}
