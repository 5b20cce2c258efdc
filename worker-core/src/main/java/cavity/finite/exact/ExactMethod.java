package cavity.finite.exact;

import cavity.finite.FiniteMethod;
import cavity.interval.Exact;
import cavity.limit.Refusal;
import cavity.method.RecipeSurvey;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.plan.Stage;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.sweep.FineSweep;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sums over all configurations of a finite graph. Depth 1 works in doubles. Depth 2 gives a count
 * exactly where its weights are fractions, and works in double-doubles otherwise.
 */
public final class ExactMethod extends FiniteMethod {
  private static final int FULL = 2;

  /** About the width of a pressure at each depth. */
  private static final double ROUGH_FLOOR = 2e-15;

  private static final double FINE_FLOOR = 1e-28;

  /** The core-seconds up to which a count needs no interval first. */
  private static final double PROMPT_SECONDS = 30;

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String summary() {
    return "For a finite graph: 1 sums in doubles, and 2 gives every digit";
  }

  @Override
  public boolean treatsPatterns(Problem problem) {
    return true;
  }

  @Override
  protected Optional<String> finiteObjection(Problem problem) {
    Stream<Model> models = problem.sweep().stream();
    if (problem.quantity() == Quantity.COUNT && problem.isDetailed()) {
      if (Polynomial.of(problem.model()).mostDegree() > Polynomial.MOST_DEGREE) {
        return Optional.of(
            "gives coefficients for at most " + Polynomial.MOST_DEGREE + " sites or edges");
      }
      models = models.flatMap(model -> Stream.of(model, Polynomial.of(model).marked()));
    }
    return models.allMatch(model -> Tours.of(model).isPresent())
        ? Optional.empty()
        : Optional.of("finds no order of the sites whose frontier has few enough states");
  }

  @Override
  public Optional<String> overload(Model model) {
    return Optional.empty();
  }

  @Override
  public Survey survey(Problem problem, int depth) {
    if (problem.quantity() == Quantity.COUNT) {
      return new CountSurvey(problem, depth == FULL);
    }
    return problem.isDetailed()
        ? new SitesSurvey(problem.sweep())
        : new RecipeSurvey(problem, each -> new PressureSurvey(each.sweep(), depth == FULL));
  }

  /** A model's Z. Energies so great that they leave too few digits are summed in doubles. */
  static LogSums.Sum sum(Model model, boolean isFine) {
    List<Exact> values = Tours.values(model);
    Tour way =
        Tours.of(model)
            .orElseThrow(() -> new Refusal("the exact sweep would have too many states"));
    return new LogSums.Sum(way, values, Map.of(), isFine && FineSweep.bears(values));
  }

  static Refusal noConfiguration(Model model) {
    String values =
        model.parameters().entrySet().stream()
            .map(each -> ", " + each.getKey() + " " + each.getValue())
            .sorted()
            .collect(Collectors.joining());
    return new Refusal(
        model.title()
            + " has no configuration on "
            + model.lattice()
            + values
            + ", so its count is 0");
  }

  /** The estimated seconds of its first round on one core; infinite if that does not fit here. */
  public double seconds(Problem problem) {
    return seconds(problem, depths(problem).findFirst().orElseThrow());
  }

  private double seconds(Problem problem, int depth) {
    List<Stage> stages = survey(problem, depth).outline();
    double heap = (double) Runtime.getRuntime().maxMemory();
    return stages.stream().anyMatch(stage -> stage.obstacle(heap).isPresent())
        ? Double.POSITIVE_INFINITY
        : stages.stream().mapToDouble(Stage::seconds).sum();
  }

  @Override
  public int maxDepth() {
    return FULL;
  }

  /** An exact count starts with the sum in doubles anyway. */
  @Override
  public IntStream depths(Problem problem) {
    if (problem.quantity() != Quantity.COUNT) {
      return IntStream.rangeClosed(1, problem.isDetailed() ? 1 : FULL);
    }
    boolean isPrompt = problem.isDetailed() || seconds(problem, FULL) <= PROMPT_SECONDS;
    return IntStream.rangeClosed(isPrompt ? FULL : 1, FULL);
  }

  @Override
  public double roundingFloor(Problem problem) {
    int sites = problem.model().lattice().graph().sites();
    if (problem.quantity() == Quantity.COUNT) {
      return FINE_FLOOR * Math.max(1, sites);
    }
    return problem.isDetailed() ? ROUGH_FLOOR * sites : problem.recipe().width(FINE_FLOOR);
  }
}
