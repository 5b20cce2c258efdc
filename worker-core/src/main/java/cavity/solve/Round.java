package cavity.solve;

import cavity.interval.Digits;
import cavity.limit.Limits;
import cavity.method.Enclosures;
import cavity.method.Method;
import cavity.method.Probe;
import cavity.method.Survey;
import cavity.plan.Evaluator;
import cavity.plan.Runner;
import cavity.plan.Stopwatch;
import cavity.plan.Subtree;
import cavity.quantity.Findings;
import cavity.quantity.Formula;
import cavity.quantity.Problem;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One method at one depth, for some points of a problem's sweep. */
public final class Round {
  private final Problem problem;
  private final Method method;
  private final int depth;
  private final List<Integer> points;
  private final Formula formula;
  private final Survey<?> survey;

  public Round(Problem problem, Method method, int depth, List<Integer> points) {
    this.problem = problem;
    this.method = method;
    this.depth = depth;
    this.points = List.copyOf(points);
    formula = problem.quantity().formula(problem, method, depth);
    survey = method.survey(points.stream().map(problem.sweep()::get).toList(), formula.probes());
  }

  public Method method() {
    return method;
  }

  public int depth() {
    return depth;
  }

  public Survey<?> survey() {
    return survey;
  }

  /** The limit that the round is beyond, if any, for executors with a heap of so many bytes. */
  public Optional<String> obstacle(double heap) {
    if (depth > method.maxDepth()) {
      return Optional.of(
          "the " + method.name() + " method takes a depth of at most " + method.maxDepth());
    }
    if (!(survey.nodes() <= Limits.NODES)) {
      return Optional.of(
          "the work would be " + about(survey.nodes()) + " nodes, and the limit is 1e20");
    }
    if (Double.isInfinite(survey.bytes())) {
      return Optional.of("a task would need more memory than any executor can address");
    }
    if (Evaluator.seats(survey, heap) == 0) {
      return Optional.of(
          "a task would need "
              + about(survey.bytes() / Evaluator.HEAP_SHARE / 1e9)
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

  /** The estimated time from start to end on a runner. */
  public double wallSeconds(Runner runner) {
    int cores = runner.cores();
    int busy = survey.split(Subtree.whole(0)).length > 0 ? cores : Math.min(cores, survey.roots());
    return survey.totalSeconds()
        / Math.max(1, Math.min(busy, Evaluator.seats(survey, runner.heap())));
  }

  /** Adds the round's answers to the results, unless {@code seconds} run out first. */
  public boolean run(Runner runner, double seconds, Results results) {
    Stopwatch watch = new Stopwatch();
    double startUp = runner.startUpSeconds();
    Optional<Enclosures> enclosures = enclose(survey, runner, seconds);
    double spent = watch.seconds() - (runner.startUpSeconds() - startUp);
    enclosures.ifPresent(found -> derive(found, spent, results));
    return enclosures.isPresent();
  }

  void derive(Enclosures enclosures, double seconds, Results results) {
    for (int i = 0; i < points.size(); i++) {
      Findings findings = formula.derive(problem.sweep().get(points.get(i)), enclosures, i);
      results.add(
          new Answer(points.get(i), method.name(), depth, formula.pattern(), findings, seconds));
    }
    results.addMoments(enclosures.moments());
  }

  List<Probe> probes() {
    return formula.probes();
  }

  private <V extends Serializable> Optional<Enclosures> enclose(
      Survey<V> plan, Runner runner, double seconds) {
    String title = method.name() + ", depth " + depth;
    String models =
        points.stream().map(point -> problem.sweep().get(point).definition()).toList().toString();
    String probes =
        formula.probes().stream()
            .map(probe -> probe.region() + "@" + probe.depth())
            .toList()
            .toString();
    String identity = String.join("\n", title, "dim " + problem.model().dim(), models, probes);
    return runner.run(plan, new Runner.Step(title, identity), seconds).map(plan::read);
  }
}
