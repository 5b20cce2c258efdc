package cavity.method;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.model.Range;
import cavity.plan.Stage;
import cavity.quantity.APriori;
import cavity.quantity.Evidence;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The density, the energy and the entropy from three pressures each, by any method.
 *
 * <p>The pressure is convex in each h(a) and in β, and its slopes are the densities and minus the
 * energy. So the secant to the left lies below the slope in every equilibrium state, and the secant
 * to the right above it. With a step near the root of the pressure's width, half its digits remain.
 */
public final class Secants implements Survey {
  private static final String NOTE = "These bounds hold in every equilibrium state.";

  private final Problem problem;
  private final Function<Problem, Survey> method;
  private final Survey centres;

  /** Takes a method's survey of a pressure problem. */
  public Secants(Problem problem, Function<Problem, Survey> method) {
    this.problem = problem;
    this.method = method;
    centres = method.apply(problem.pressureOf(problem.sweep()));
  }

  /** The width of a quantity, where that of the pressure is given. For planning. */
  public static double width(Quantity quantity, double ofPressure) {
    return quantity == Quantity.PRESSURE ? ofPressure : Math.sqrt(ofPressure);
  }

  @Override
  public List<Stage> outline() {
    return withTilts(centres.outline());
  }

  @Override
  public List<Stage> rehearsedOutline() {
    return withTilts(centres.rehearsedOutline());
  }

  /** A tilted model is taken to cost what the model itself does. */
  private List<Stage> withTilts(List<Stage> stages) {
    double tilts =
        2
            * problem.sweep().stream()
                .mapToInt(model -> directions(problem.quantity(), model))
                .average()
                .orElseThrow();
    Stream<Stage> sides =
        stages.stream()
            .filter(stage -> tilts > 0)
            .map(stage -> stage.times(tilts).named(stage.name() + ", tilted"));
    return Stream.concat(stages.stream(), sides).toList();
  }

  @Override
  public double nodes() {
    return centres.nodes();
  }

  @Override
  public List<Findings> run(Stages stages) {
    List<Findings> middles = centres.run(stages);
    List<Rational> steps = new ArrayList<>();
    List<Model> tilted = new ArrayList<>();
    for (int point : problem.points()) {
      Model model = problem.sweep().get(point);
      steps.add(step(problem.quantity(), model, middles.get(point).value().width()));
      tilted.addAll(tilts(problem.quantity(), model, steps.get(point)));
    }
    Iterator<Findings> sides =
        (tilted.isEmpty()
                ? List.<Findings>of()
                : method.apply(problem.pressureOf(tilted)).run(stages))
            .iterator();
    List<Findings> findings = new ArrayList<>();
    for (int point : problem.points()) {
      Model model = problem.sweep().get(point);
      List<Findings> pressures = new ArrayList<>(List.of(middles.get(point)));
      while (pressures.size() <= 2 * directions(problem.quantity(), model)) {
        pressures.add(sides.next());
      }
      findings.add(derive(problem.quantity(), model, steps.get(point), pressures));
    }
    return findings;
  }

  /** A power of two near the root of the pressure's width. */
  private static Rational step(Quantity quantity, Model model, double width) {
    double gain = quantity == Quantity.DENSITY ? 6 : 16;
    double step = Math.min(1, gain * Math.sqrt(Math.max(width, 1e-70))) * maxStep(quantity, model);
    return Rational.of(new BigDecimal(Math.scalb(1.0, Math.getExponent(step))));
  }

  /** The step that moves the weight of a site and its bonds by a factor of e at most. */
  private static double maxStep(Quantity quantity, Model model) {
    return quantity == Quantity.DENSITY
        ? 1
        : 1 / Math.max(1e-30, Range.spread(model.typed(), model.lattice()).nearest());
  }

  /** Of two spins, one's density gives the other's. A constant energy needs no secant. */
  private static int directions(Quantity quantity, Model model) {
    if (quantity == Quantity.DENSITY) {
      return model.species().size() == 2 ? 1 : model.species().size();
    }
    return APriori.energy(model).width() == 0 ? 0 : 1;
  }

  /** The models whose pressures are needed: in each direction, a step down and a step up. */
  public static List<Model> tilts(Quantity quantity, Model model, Rational step) {
    if (directions(quantity, model) > 0
        && (step.signum() <= 0 || step.nearest() > 2 * maxStep(quantity, model))) {
      throw new Refusal("the step " + step + " is not positive, or is too large");
    }
    List<Model> tilts = new ArrayList<>();
    for (int direction = 0; direction < directions(quantity, model); direction++) {
      for (Rational signed : List.of(step.negate(), step)) {
        if (quantity == Quantity.DENSITY) {
          int spin = model.species().get(direction).spin();
          List<Exact> single = new ArrayList<>(model.weights().single());
          single.set(spin, single.get(spin).times(signed.exp()));
          tilts.add(model.with(model.weights().withSingle(single)));
        } else {
          tilts.add(model.with(model.typed().atBeta(model.beta().plus(signed))));
        }
      }
    }
    return tilts;
  }

  /** The quantity from the pressure of the model, followed by those of its {@link #tilts}. */
  public static Findings derive(
      Quantity quantity, Model model, Rational step, List<Findings> pressures) {
    List<Findings.Bound> bounds = new ArrayList<>();
    if (quantity == Quantity.DENSITY) {
      for (Model.Species species : model.species()) {
        Enclosure density =
            bounds.size() < directions(quantity, model)
                ? slope(pressures, bounds.size(), step).times(species.scale())
                : Enclosure.of(Interval.ONE).minus(bounds.get(0).value());
        bounds.add(Findings.Bound.of(quantity, species.name(), density));
      }
    } else {
      Enclosure energy = APriori.energy(model);
      if (directions(quantity, model) > 0) {
        energy = energy.intersect(slope(pressures, 0, step).negate());
      }
      Enclosure entropy = pressures.get(0).value().plus(energy.times(model.beta()));
      bounds.add(Findings.Bound.of(quantity, null, quantity == Quantity.ENERGY ? energy : entropy));
    }
    String note = pressures.get(0).bounds().get(0).note();
    List<Evidence> evidence = new ArrayList<>();
    for (int i = 0; i < pressures.size(); i++) {
      Rational tilt = i == 0 ? Rational.ZERO : i % 2 == 1 ? step.negate() : step;
      pressures.get(i).evidence().forEach(each -> evidence.add(new Evidence(tilt, each.witness())));
    }
    return new Findings(
        bounds.stream()
            .map(bound -> bound.with(bound.value().trimmed()).noting(NOTE).noting(note))
            .toList(),
        pressures.get(0).pattern(),
        List.of(),
        Map.of(),
        evidence);
  }

  private static Enclosure slope(List<Findings> pressures, int direction, Rational step) {
    Enclosure middle = pressures.get(0).value();
    Enclosure left = middle.minus(pressures.get(1 + 2 * direction).value());
    Enclosure right = pressures.get(2 + 2 * direction).value().minus(middle);
    return new Enclosure(left.lower(), right.upper()).times(Rational.ONE.over(step));
  }
}
