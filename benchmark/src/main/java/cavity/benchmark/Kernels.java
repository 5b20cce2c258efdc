package cavity.benchmark;

import static java.util.Objects.requireNonNull;

import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.marginal.Gas;
import cavity.marginal.Probe;
import cavity.marginal.tree.LiteralRecursion;
import cavity.marginal.tree.TreeMethod;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Parameter;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One thread on the chess region: the tuned kernels, and the literal recursion as their baseline.
 */
@BenchmarkMode(Mode.AverageTime)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@State(Scope.Thread)
public class Kernels {
  /** The model, dimension, depth and number of activities. */
  @Param("monomer-dimer 3 14 1")
  public String work = "";

  private Plan.@Nullable Worker<double[]> tuned;

  /** A line of work, parsed. */
  record Work(String model, int dim, int depth, int activities) {
    static Work parse(String text) {
      String[] words = text.split(" ", -1);
      return new Work(
          words[0],
          Integer.parseInt(words[1]),
          Integer.parseInt(words[2]),
          Integer.parseInt(words[3]));
    }

    List<Model> sweep() {
      return IntStream.rangeClosed(1, activities)
          .mapToObj(n -> Rational.of(n).over(Rational.of(activities)))
          .map(
              lambda ->
                  Family.named(model)
                      .at(
                          Lattice.hypercubic(dim),
                          Map.of(
                              Parameter.LAMBDA, lambda, Parameter.COUPLING, Rational.parse("0.1"))))
          .toList();
    }

    boolean remembersSubtrees() {
      Model first = sweep().get(0);
      return Gas.isGas(first) ? dim == 2 : first.weights().spins().size() > 2;
    }

    @Override
    public String toString() {
      return model + " " + dim + " " + depth + " " + activities;
    }
  }

  /**
   * A kernel that remembers subtrees would find the whole tree in its cache from the run before, so
   * it is made anew each time. That is not timed, but the allocated bytes include it.
   */
  @Setup(Level.Invocation)
  public void prepare() {
    Work parsed = Work.parse(work);
    if (tuned == null || parsed.remembersSubtrees()) {
      Plan<double[]> plan =
          new TreeMethod().forest(parsed.sweep(), List.of(new Probe(Bulk.CHESS, parsed.depth())));
      tuned = plan.worker();
      // A worker sets its kernel up at its first subtree, so it is given one of the smallest.
      Subtree small = Subtree.whole(0);
      for (int[] moves = plan.split(small); moves.length > 0; moves = plan.split(small)) {
        small = small.child(moves[0], moves.length);
      }
      var unused = tuned.evaluate(small);
    }
  }

  @Benchmark
  @Warmup(iterations = 2, time = 1)
  @Measurement(iterations = 4, time = 1)
  public double[] tuned() {
    return requireNonNull(tuned).evaluate(Subtree.whole(0));
  }

  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1, time = 1)
  public double literal() {
    Work parsed = Work.parse(work);
    LiteralRecursion literal =
        new LiteralRecursion(Gas.of(parsed.sweep().get(0)), Bulk.CHESS, parsed.depth());
    return literal.phi() + literal.psi();
  }
}
