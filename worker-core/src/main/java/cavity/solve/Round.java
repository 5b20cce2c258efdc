package cavity.solve;

import cavity.interval.Digits;
import cavity.lattice.Lattice;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.method.Method;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.plan.Plan;
import cavity.plan.Runner;
import cavity.plan.Stage;
import cavity.plan.Stopwatch;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.result.Answer;
import cavity.result.Results;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** One method at one depth, for some points of a problem's sweep. */
public final class Round {
  private final Problem problem;
  private final Method method;
  private final int depth;
  private final List<Integer> points;
  private final Survey survey;
  private final List<Stage> outline;

  /** Leaves a survey whose time has run out. */
  private static final class OutOfTime extends RuntimeException {}

  public Round(Problem problem, Method method, int depth, List<Integer> points) {
    this.problem = problem;
    this.method = method;
    this.depth = depth;
    this.points = List.copyOf(points);
    survey = method.survey(problem.at(points), depth);
    outline = survey.outline();
  }

  public Method method() {
    return method;
  }

  public int depth() {
    return depth;
  }

  /** Its stages, with estimates that may take a moment's work. */
  public List<Stage> rehearsedOutline() {
    return survey.rehearsedOutline();
  }

  /** The estimated seconds on one core. */
  public double work() {
    return outline.stream().mapToDouble(Stage::seconds).sum();
  }

  public String title() {
    return method.name() + ", depth " + depth;
  }

  /** The limit that the round is beyond, if any, for executors with a heap of so many bytes. */
  public Optional<String> obstacle(double heap) {
    if (!(survey.nodes() <= Limits.NODES)) {
      return Optional.of(
          "the work would be " + Digits.about(survey.nodes()) + " nodes, and the limit is 1e20");
    }
    return outline.stream()
        .max(Comparator.comparingDouble(Stage::bytes))
        .flatMap(stage -> stage.obstacle(heap));
  }

  /** The estimated time from start to end. */
  public double wallSeconds(Runner runner) {
    return outline.stream().mapToDouble(stage -> stage.wallSeconds(runner)).sum();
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
            Stage.of(plan)
                .obstacle(runner.heap())
                .ifPresent(
                    obstacle -> {
                      throw new Refusal(title() + " cannot go on: " + obstacle);
                    });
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
