package cavity.benchmark;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattices;
import cavity.model.Models;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.plan.Stopwatch;
import cavity.sweep.ChainSweep;
import cavity.sweep.DoubleSweep;
import cavity.sweep.DoubleSweep.Lean;
import cavity.sweep.Multigraph.Link;
import cavity.sweep.WeightNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Times the tuned step of the sweep beside the plain one, on one thread and on cylinders of the
 * triangular lattice. The plain step is a sparse matrix between lists of states, with no bounds on
 * its rounding. Both print the log of the greatest entry after some turns, which must agree.
 */
public final class CylinderSteps {
  private static final int TURNS = 10;

  private CylinderSteps() {}

  public static void main(String[] arguments) {
    System.out.println("model          step    states  first (s)  turns (s)          log");
    compare("hexagons", Models.hardCore(Lattices.TRIANGULAR, Rational.ONE).weights(), 28);
    compare(
        "ising", Models.ising(Lattices.TRIANGULAR, Rational.of(1, 4), Rational.ZERO).weights(), 20);
  }

  private static void compare(String name, Weights weights, int rows) {
    Stopwatch watch = new Stopwatch();
    ChainSweep chain = chain(weights, rows);
    DoubleSweep tuned = new DoubleSweep(chain.sweep(), WeightNames.values(weights));
    int states = (int) chain.sweep().statesAtStart();
    time(name, "tuned", states, watch, () -> turns(tuned, states));
    watch = new Stopwatch();
    List<PlainStep> plain = plainSteps((SiteWeights) weights, rows);
    time(name, "plain", states, watch, () -> turns(plain, states));
  }

  /** The first time includes the set-up and the compiler. The other is the best of a few. */
  private static void time(
      String name, String step, int states, Stopwatch sinceSetUp, DoubleSupplier turns) {
    double log = turns.getAsDouble();
    double first = sinceSetUp.seconds();
    double best = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < 3; repeat++) {
      Stopwatch watch = new Stopwatch();
      log = turns.getAsDouble();
      best = Math.min(best, watch.seconds());
    }
    System.out.printf(
        Locale.ROOT, "%-13s %s %9d %10.3f %10.3f %12.8f%n", name, step, states, first, best, log);
  }

  /** The even rows get their next site, and then the odd ones. */
  private static List<Integer> order(int rows) {
    return IntStream.range(0, rows).map(i -> 2 * i % rows + 2 * i / rows).boxed().toList();
  }

  private static ChainSweep chain(Weights weights, int rows) {
    List<Integer> order = order(rows);
    List<Link> links = new ArrayList<>();
    for (int site = 0; site < rows; site++) {
      int row = order.get(site);
      links.add(new Link(site, site + rows, 0));
      for (int beside : List.of((row + 1) % rows, (row + rows - 1) % rows)) {
        links.add(new Link(site, order.indexOf(beside) + row % 2 * rows, 0));
      }
    }
    return ChainSweep.of(weights, order, links).orElseThrow();
  }

  private static double turns(DoubleSweep sweep, int states) {
    double[] vector = new double[states];
    Arrays.fill(vector, 1);
    double log = 0;
    for (int turn = 0; turn < TURNS; turn++) {
      log += sweep.logFactor(sweep.apply(vector, vector, Lean.UP)).upper().doubleValue();
    }
    return log + Math.log(Arrays.stream(vector).max().orElseThrow());
  }

  private static double turns(List<PlainStep> steps, int states) {
    double[] vector = new double[states];
    double[] spare = new double[states];
    Arrays.fill(vector, 1);
    for (int turn = 0; turn < TURNS; turn++) {
      for (PlainStep step : steps) {
        step.apply(vector, spare);
        double[] spent = vector;
        vector = spare;
        spare = spent;
      }
    }
    return Math.log(Arrays.stream(vector).max().orElseThrow());
  }

  /** A state has a bit for the last spin of each row, and those of adjacent rows are neighbours. */
  private static List<PlainStep> plainSteps(SiteWeights weights, int rows) {
    boolean excludes = weights.bond(0).at(1, 1).isZero();
    int[] states =
        IntStream.range(0, 1 << rows)
            .filter(state -> !excludes || (state & (state >> 1 | state << (rows - 1))) == 0)
            .toArray();
    return order(rows).stream().map(row -> new PlainStep(weights, states, rows, row)).toList();
  }

  /** For each state, the two that it can come from, and their weights. */
  private static final class PlainStep {
    private final int[] sources;
    private final double[] entries;

    PlainStep(SiteWeights weights, int[] states, int rows, int row) {
      double[] single = weights.single().stream().mapToDouble(Exact::nearest).toArray();
      double[] bond = weights.bond(0).entries().stream().mapToDouble(Exact::nearest).toArray();
      sources = new int[2 * states.length];
      entries = new double[sources.length];
      for (int i = 0; i < sources.length; i++) {
        int state = states[i / 2];
        int old = i % 2;
        int spin = state >> row & 1;
        int above = state >> ((row + 1) % rows) & 1;
        int below = state >> ((row + rows - 1) % rows) & 1;
        int source = Arrays.binarySearch(states, (state & ~(1 << row)) | old << row);
        if (source >= 0) {
          sources[i] = source;
          entries[i] =
              single[spin] * bond[2 * spin + old] * bond[2 * spin + above] * bond[2 * spin + below];
        }
      }
    }

    void apply(double[] before, double[] after) {
      for (int i = 0; i < after.length; i++) {
        after[i] =
            entries[2 * i] * before[sources[2 * i]]
                + entries[2 * i + 1] * before[sources[2 * i + 1]];
      }
    }
  }
}
