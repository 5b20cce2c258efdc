package cavity.method;

import cavity.apriori.APriori;
import cavity.lattice.Bulk;
import cavity.model.Model;
import cavity.plan.Stage;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A method that is spared the models of a sweep which are an {@link Method#overload overload} to
 * it. They get the a priori bounds and a note, so one cold end does not cost a sweep its method.
 */
public final class Sparing implements Method {
  private final Method method;

  /** The spared models, with what the method needs and they lack. */
  private final Map<Model, String> spared;

  private Sparing(Method method, Map<Model, String> spared) {
    this.method = method;
    this.spared = spared;
  }

  /** The method for a problem to which it objects, if that is only for the sizes of weights. */
  public static Optional<Sparing> of(Method method, Problem problem, String objection) {
    Optional<String> ofFirst = method.objection(problem.at(List.of(0)));
    if (ofFirst.isPresent() && !ofFirst.equals(method.overload(problem.coldest(problem.model())))) {
      return Optional.empty();
    }
    Map<Model, String> spared = new HashMap<>();
    for (Model model : problem.sweep()) {
      method.overload(problem.coldest(model)).ifPresent(need -> spared.put(model, need));
    }
    return spared.containsValue(objection)
        ? Optional.of(new Sparing(method, spared))
        : Optional.empty();
  }

  /** Whether the method is left any of the problem's models. */
  public boolean works(Problem problem) {
    return !borne(problem).isEmpty();
  }

  private List<Integer> borne(Problem problem) {
    return problem.points().stream()
        .filter(point -> !spared.containsKey(problem.sweep().get(point)))
        .toList();
  }

  @Override
  public Survey survey(Problem problem, int depth) {
    Optional<Survey> rest =
        Optional.of(borne(problem))
            .filter(points -> !points.isEmpty())
            .map(points -> method.survey(problem.at(points), depth));
    return new Survey() {
      @Override
      public List<Stage> outline() {
        return rest.map(Survey::outline).orElse(List.of(Stage.chain(APriori.NAME, 1, 0, 0, 0)));
      }

      @Override
      public List<Stage> rehearsedOutline() {
        return rest.map(Survey::rehearsedOutline).orElseGet(this::outline);
      }

      @Override
      public double nodes() {
        return rest.map(Survey::nodes).orElse(0.0);
      }

      @Override
      public List<Findings> run(Stages stages) {
        return padded(problem, rest.map(survey -> survey.run(stages)).orElse(List.of()));
      }
    };
  }

  private List<Findings> padded(Problem problem, List<Findings> ofBorne) {
    Iterator<Findings> found = ofBorne.iterator();
    List<Findings> all = new ArrayList<>();
    for (Model model : problem.sweep()) {
      all.add(spared.containsKey(model) ? free(problem, model) : found.next());
    }
    return all;
  }

  private Findings free(Problem problem, Model model) {
    String note =
        "The weights are too far apart for " + name() + ", which " + spared.get(model) + ".";
    return Findings.of(
        APriori.bounds(problem.quantity(), model).stream().map(each -> each.noting(note)).toList(),
        Bulk.FULL);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return works(problem) ? method.objection(problem.at(borne(problem))) : Optional.empty();
  }

  @Override
  public boolean treatsPatterns(Problem problem) {
    return method.treatsPatterns(problem);
  }

  @Override
  public Optional<String> overload(Model model) {
    return Optional.empty();
  }

  @Override
  public IntStream depths(Problem problem) {
    return works(problem) ? method.depths(problem.at(borne(problem))) : IntStream.of(1);
  }

  @Override
  public boolean givesBothEnds(Model model) {
    return spared.containsKey(model) || method.givesBothEnds(model);
  }

  @Override
  public boolean mayStall(Model model) {
    return !spared.containsKey(model) && method.mayStall(model);
  }

  @Override
  public String name() {
    return method.name();
  }

  @Override
  public String summary() {
    return method.summary();
  }

  @Override
  public int maxDepth() {
    return method.maxDepth();
  }

  @Override
  public boolean sharesWork() {
    return method.sharesWork();
  }

  @Override
  public double level(int depth) {
    return method.level(depth);
  }

  @Override
  public double roundingFloor(Problem problem) {
    return method.roundingFloor(problem);
  }

  @Override
  public Optional<String> handicap() {
    return method.handicap();
  }

  @Override
  public double patience() {
    return method.patience();
  }
}
