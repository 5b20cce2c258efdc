package cavity.benchmark;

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
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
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

  private Supplier<double[]> tuned = () -> new double[0];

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

    @Override
    public String toString() {
      return model + " " + dim + " " + depth + " " + activities;
    }
  }

  @Setup
  public void prepare() {
    Work parsed = Work.parse(work);
    Plan.Worker<double[]> worker =
        new TreeMethod()
            .forest(parsed.sweep(), List.of(new Probe(Bulk.CHESS, parsed.depth())))
            .worker();
    tuned = () -> worker.evaluate(Subtree.whole(0));
  }

  @Benchmark
  @Warmup(iterations = 2, time = 1)
  @Measurement(iterations = 4, time = 1)
  public double[] tuned() {
    return tuned.get();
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
