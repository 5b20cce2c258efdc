package cavity.solve;

import cavity.interval.Digits;
import cavity.lattice.Lattice;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.method.Method;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.plan.Deadline;
import cavity.plan.Plan;
import cavity.plan.Runner;
import cavity.plan.Stage;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.result.Answer;
import cavity.result.Results;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** One method at one depth, for some points of a problem's sweep. */
public final class Round {
  /** The points on which the cost of a longer sweep is estimated: one pass of a tree. */
  private static final int SAMPLE = 64;

  /** The points of a slice, unless the cores need more to keep them busy. */
  private static final int SLICE = 256;

  private static final int POINTS_PER_CORE = 16;

  /** A slice of a first round takes about so long, or this share of the round if that is more. */
  private static final double FIRST_SLICE_SECONDS = 0.25;

  private static final double LEAST_FIRST_SHARE = 1.0 / 8;

  /** Reading a finished plan may go beyond the time by this part of it, and a moment. */
  private static final double GRACE = 0.1;

  private static final double MOMENT = 0.2;

  private final Problem problem;
  private final Method method;
  private final int depth;
  private final List<Integer> points;

  /** The points of the survey: all, or some that are evenly spread. */
  private final List<Integer> sample;

  private final Survey survey;
  private final List<Stage> outline;
  private final double nodes;

  /** A round that takes all its points at once. */
  public Round(Problem problem, Method method, int depth, List<Integer> points) {
    this(problem, method, depth, points, points.size());
  }

  private Round(Problem problem, Method method, int depth, List<Integer> points, int sampled) {
    this.problem = problem;
    this.method = method;
    this.depth = depth;
    this.points = List.copyOf(points);
    sample =
        IntStream.range(0, sampled).mapToObj(i -> points.get(i * points.size() / sampled)).toList();
    survey = method.survey(problem.at(sample), depth);
    outline = forAllPoints(survey.outline());
    nodes = survey.nodes();
  }

  /**
   * A round that takes a long sweep in slices. Planning it is then quick, the driver holds one
   * slice at a time, and the slices that have ended count even if the time runs out.
   */
  static Round sliced(Problem problem, Method method, int depth, List<Integer> points) {
    return new Round(problem, method, depth, points, Math.min(SAMPLE, points.size()));
  }

  private List<Stage> forAllPoints(List<Stage> stages) {
    double copies = method.sharesWork() ? 1 : (double) points.size() / sample.size();
    return stages.stream().map(stage -> stage.times(copies)).toList();
  }

  public Method method() {
    return method;
  }

  public int depth() {
    return depth;
  }

  /** Its stages, with estimates that may take a moment's work. */
  public List<Stage> rehearsedOutline() {
    return forAllPoints(survey.rehearsedOutline());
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
    if (!(nodes <= Limits.NODES)) {
      return Optional.of(
          "the work would be " + Digits.about(nodes) + " nodes, and the limit is 1e20");
    }
    return obstacle(outline, heap);
  }

  /**
   * The same with a second look, since a quick outline allows for the worst that a model can do.
   */
  Optional<String> rehearsedObstacle(double heap) {
    boolean isOnlyTheHeap = obstacle(heap).isPresent() && obstacle(Double.MAX_VALUE).isEmpty();
    return isOnlyTheHeap ? obstacle(rehearsedOutline(), heap) : obstacle(heap);
  }

  private static Optional<String> obstacle(List<Stage> stages, double heap) {
    return stages.stream()
        .max(Comparator.comparingDouble(Stage::bytes))
        .flatMap(stage -> stage.obstacle(heap));
  }

  /** The estimated time from start to end. */
  public double wallSeconds(Runner runner) {
    return outline.stream().mapToDouble(stage -> stage.wallSeconds(runner)).sum();
  }

  /**
   * Adds the round's answers to the results, and tells whether {@code seconds} sufficed for all.
   */
  public boolean run(Runner runner, double seconds, Results results) {
    return run(runner, () -> seconds, sliceSize(runner), results);
  }

  /**
   * The same for a method's first round, whose estimate is untried. It goes in smaller slices, so
   * that a cut leaves some answers.
   *
   * @param seconds counted from the start, and asked again before each slice
   */
  boolean runFirst(Runner runner, DoubleSupplier seconds, Results results) {
    double share = Math.max(LEAST_FIRST_SHARE, FIRST_SLICE_SECONDS * runner.cores() / work());
    int size = Math.max(runner.cores(), (int) Math.ceil(Math.min(1, share) * points.size()));
    return run(
        runner,
        seconds,
        method.sharesWork() ? points.size() : Math.min(size, sliceSize(runner)),
        results);
  }

  private int sliceSize(Runner runner) {
    return method.sharesWork() || sample.size() == points.size()
        ? points.size()
        : Math.max(SLICE, POINTS_PER_CORE * runner.cores());
  }

  private boolean run(Runner runner, DoubleSupplier seconds, int size, Results results) {
    double start = runner.clock();
    int slices = (points.size() + size - 1) / size;
    for (int i = 0; i < slices; i++) {
      String part = slices == 1 ? "" : ", slice " + (i + 1) + " of " + slices;
      List<Integer> slice = points.subList(i * size, Math.min(points.size(), (i + 1) * size));
      double allowed = seconds.getAsDouble();
      double last = start + (1 + GRACE) * allowed + MOMENT;
      Stages stages = stages(title() + part, runner, start + allowed);
      if (!Deadline.keep(
          () -> runner.clock() > last, () -> runSlice(slice, stages, runner, results))) {
        return false;
      }
    }
    return true;
  }

  private void runSlice(List<Integer> slice, Stages stages, Runner runner, Results results) {
    double start = runner.clock();
    Survey own = slice.equals(sample) ? survey : method.survey(problem.at(slice), depth);
    List<Findings> findings = own.run(stages);
    double took = runner.clock() - start;
    for (int i = 0; i < slice.size(); i++) {
      if (i > 0) {
        Deadline.check();
      }
      results.add(new Answer(slice.get(i), method.name(), depth, findings.get(i), took));
    }
  }

  /** Runs plans until the runner's clock shows {@code end}. */
  private Stages stages(String label, Runner runner, double end) {
    Lattice lattice = problem.model().lattice();
    String cell =
        lattice.isFinite() ? lattice.definition() : "" + lattice.sites() + lattice.bonds();
    String place = lattice.isHypercubic() ? "dim " + lattice.dim() : cell;
    return new Stages() {
      @Override
      public <V extends Serializable> List<V> run(Plan<V> plan, String identity) {
        Optional<String> obstacle = Stage.of(plan).obstacle(runner.heap());
        if (obstacle.isPresent()) {
          throw new Refusal(title() + " cannot go on: " + obstacle.get());
        }
        Runner.Step step = new Runner.Step(label, String.join("\n", title(), place, identity));
        return runner.run(plan, step, end - runner.clock()).orElseThrow(Deadline.Passed::new);
      }
    };
  }
}
