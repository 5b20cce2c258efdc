package cavity.solve;

import cavity.interval.Digits;
import cavity.lattice.Lattice;
import cavity.limit.Limits;
import cavity.method.Method;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.plan.Evaluator;
import cavity.plan.Plan;
import cavity.plan.Runner;
import cavity.plan.Stopwatch;
import cavity.plan.Subtree;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.result.Answer;
import cavity.result.Results;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** One method at one depth, for some points of a problem's sweep. */
public final class Round {
  private final Problem problem;
  private final Method method;
  private final int depth;
  private final List<Integer> points;
  private final Survey survey;
  private final double work;

  /** Leaves a survey whose time has run out. */
  private static final class OutOfTime extends RuntimeException {}

  public Round(Problem problem, Method method, int depth, List<Integer> points) {
    this.problem = problem;
    this.method = method;
    this.depth = depth;
    this.points = List.copyOf(points);
    survey = method.survey(problem.at(points), depth);
    work = survey.seconds();
  }

  public Method method() {
    return method;
  }

  public int depth() {
    return depth;
  }

  /** The plan that has most of its work. */
  public Plan<?> plan() {
    return survey.plan();
  }

  /** The estimated seconds on one core. */
  public double work() {
    return work;
  }

  public String title() {
    return method.name() + ", depth " + depth;
  }

  /** The limit that the round is beyond, if any, for executors with a heap of so many bytes. */
  public Optional<String> obstacle(double heap) {
    if (!(survey.nodes() <= Limits.NODES)) {
      return Optional.of(
          "the work would be " + about(survey.nodes()) + " nodes, and the limit is 1e20");
    }
    if (Double.isInfinite(plan().bytes())) {
      return Optional.of("a task would need more memory than any executor can address");
    }
    if (Evaluator.seats(plan(), heap) == 0) {
      return Optional.of(
          "a task would need "
              + about(plan().bytes() / Evaluator.HEAP_SHARE / 1e9)
              + " GB of memory, and an executor has "
              + about(heap / 1e9)
              + " GB");
    }
    return Optional.empty();
  }

  private static String about(double value) {
    return value > 1e300 || Double.isNaN(value)
        ? "over 1e300"
        : value >= 1e4 ? Digits.width(value) : String.format(Locale.ROOT, "%.1f", value);
  }

  /**
   * The estimated time from start to end. Each executor runs as many tasks as fit in its heap, and
   * a threaded task fills one.
   */
  public double wallSeconds(Runner runner) {
    if (plan().threaded() > 0) {
      return work / Math.min(runner.cores(), (double) plan().roots() * runner.coresPerHeap());
    }
    double seated =
        Math.min(1, (double) Evaluator.seats(plan(), runner.heap()) / runner.coresPerHeap());
    double tasks =
        plan().split(Subtree.whole(0)).length > 0 ? Double.POSITIVE_INFINITY : plan().roots();
    return work / Math.max(1, Math.min(tasks, seated * runner.cores()));
  }

  /** Adds the round's answers to the results, unless {@code seconds} run out first. */
  public boolean run(Runner runner, double seconds, Results results) {
    Stopwatch watch = new Stopwatch();
    double startUp = runner.startUpSeconds();
    DoubleSupplier spent = () -> watch.seconds() - (runner.startUpSeconds() - startUp);
    Lattice lattice = problem.model().lattice();
    String place =
        lattice.isHypercubic() ? "dim " + lattice.dim() : "" + lattice.sites() + lattice.bonds();
    Stages stages =
        new Stages() {
          @Override
          public <V extends Serializable> List<V> run(Plan<V> plan, String identity) {
            Runner.Step step =
                new Runner.Step(title(), String.join("\n", title(), place, identity));
            return runner
                .run(plan, step, seconds - spent.getAsDouble())
                .orElseThrow(OutOfTime::new);
          }
        };
    try {
      List<Findings> findings = survey.run(stages);
      double took = spent.getAsDouble();
      for (int i = 0; i < points.size(); i++) {
        results.add(new Answer(points.get(i), method.name(), depth, findings.get(i), took));
      }
      return true;
    } catch (OutOfTime e) {
      return false;
    }
  }
}
