package cavity.method;

import static java.util.Objects.requireNonNull;

import cavity.interval.Rational;
import cavity.model.Model;
import cavity.model.Weights;
import cavity.plan.Deadline;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Tilting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The pressures of one round of a sweep. A tilted model that has the weights of another row, or of
 * another row's tilt, is bounded once. Equal weights give equal bits, so no row depends on another.
 */
final class SharedPressures {
  private final Problem problem;
  private final Function<Problem, List<Findings>> bound;
  private final List<Findings> middles = new ArrayList<>();
  private final Map<Weights, Findings> known = new HashMap<>();

  /**
   * Takes the pressures of the sweep itself.
   *
   * @param bound gives the pressures of further models
   */
  SharedPressures(Problem problem, List<Findings> own, Function<Problem, List<Findings>> bound) {
    this.problem = problem;
    this.bound = bound;
    for (int point : problem.points()) {
      Model model = problem.sweep().get(point);
      middles.add(read(own, point));
      if (problem.recipe().tilts(model) > 0) {
        known.put(model.weights(), middles.get(point));
      }
    }
  }

  /** A survey may work its findings out as they are read, which takes time in a long sweep. */
  private static Findings read(List<Findings> findings, int at) {
    if (at > 0) {
      Deadline.check();
    }
    return findings.get(at);
  }

  /** The width of a point's own pressure. */
  double width(int point) {
    return middles.get(point).value().width();
  }

  /** The tiltings of some points, each with its step. All that they lack is one more sweep. */
  Map<Integer, Tilting> around(Map<Integer, Rational> steps) {
    Map<Integer, List<Model>> tilted = new TreeMap<>();
    steps.forEach(
        (point, step) ->
            tilted.put(point, problem.recipe().tilted(problem.sweep().get(point), step)));
    learn(tilted.values().stream().flatMap(List::stream).toList());
    Map<Integer, Tilting> tiltings = new TreeMap<>();
    steps.forEach(
        (point, step) -> {
          List<Findings> pressures = new ArrayList<>(List.of(middles.get(point)));
          for (Model side : requireNonNull(tilted.get(point))) {
            pressures.add(requireNonNull(known.get(side.weights())));
          }
          tiltings.put(point, new Tilting(problem.sweep().get(point), step, pressures));
        });
    return tiltings;
  }

  private void learn(List<Model> models) {
    Map<Weights, Model> unknown = new LinkedHashMap<>();
    models.forEach(model -> unknown.putIfAbsent(model.weights(), model));
    unknown.keySet().removeIf(known::containsKey);
    List<Model> sweep = List.copyOf(unknown.values());
    if (!sweep.isEmpty()) {
      List<Findings> found = bound.apply(problem.pressureOf(sweep));
      for (int i = 0; i < sweep.size(); i++) {
        known.put(sweep.get(i).weights(), read(found, i));
      }
    }
  }
}
