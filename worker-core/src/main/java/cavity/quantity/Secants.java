package cavity.quantity;

import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.model.Model;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A quantity that rests on slopes of the pressure, each from three pressures.
 *
 * <p>The pressure is convex in each h(a) and in β, and its slopes are the densities and minus the
 * energy. So the secant to the left lies below the slope in every equilibrium state, and the secant
 * to the right above it. With a step near the root of the pressure's width, half its digits remain.
 */
abstract class Secants implements Recipe {
  private static final String NOTE = "These bounds hold in every equilibrium state.";

  /** A second step costs its pressures again, so it must promise to narrow the slope eightfold. */
  private static final double LOPSIDED = 256;

  /** Stands for the share of pressures that are exact. */
  private static final double LEAST_SHARE = 1e-36;

  /** In how many directions the model is tilted. */
  abstract int directions(Model model);

  /** The model, moved in one direction by a step of either sign. */
  abstract Model tilt(Model model, int direction, Rational step);

  /** The step that moves the weight of a site and its bonds by a factor of e at most. */
  abstract double maxStep(Model model);

  /** The greatest step that a round takes. A certificate may have any up to twice the above. */
  double usefulStep(Model model) {
    return maxStep(model);
  }

  /** The best step over the root of the pressure's width, as a part of the greatest step. */
  abstract double gain();

  /** The quantity, from the model's pressure and its slope in each direction. */
  abstract List<Findings.Bound> bounds(Model model, Enclosure pressure, List<Enclosure> slopes);

  @Override
  public final int tilts(Model model) {
    return 2 * directions(model);
  }

  /** In each direction, a step down and a step up. */
  @Override
  public final List<Model> tilted(Model model, Rational step) {
    if (directions(model) > 0 && (step.signum() <= 0 || step.nearest() > 2 * maxStep(model))) {
      throw new Refusal("the step " + step + " is not positive, or is too large");
    }
    List<Model> tilted = new ArrayList<>();
    for (int direction = 0; direction < directions(model); direction++) {
      tilted.add(tilt(model, direction, step.negate()));
      tilted.add(tilt(model, direction, step));
    }
    return tilted;
  }

  @Override
  public final Findings derive(Tilting tilting) {
    List<Enclosure> slopes =
        IntStream.range(0, tilting.directions()).mapToObj(tilting::slope).toList();
    String scope = tilting.model().lattice().isFinite() ? "" : NOTE;
    return tilting.proving(
        bounds(tilting.model(), tilting.middle(), slopes).stream()
            .map(bound -> bound.with(bound.value().trimmed()).noting(scope))
            .toList());
  }

  /**
   * A slope's width is the gap between its secants, which falls with the step, and the pressures'
   * share, which rises. Where the gap is far the greater, this step would make them equal.
   */
  @Override
  public final Optional<Rational> finerStep(Tilting tilting) {
    double ratio =
        IntStream.range(0, tilting.directions())
            .mapToObj(tilting::gap)
            .mapToDouble(gap -> gap.toInterval().lower() / Math.max(gap.width(), LEAST_SHARE))
            .reduce(0, Math::max);
    return ratio >= LOPSIDED
        ? Optional.of(powerOfTwo(tilting.step().nearest() / Math.sqrt(ratio)))
        : Optional.empty();
  }

  /**
   * The narrower of the two, with a note on each bound whose secants have stayed apart. A finite
   * graph has no phases.
   */
  @Override
  public final Findings derive(Tilting coarse, Tilting fine) {
    Findings narrower =
        Stream.of(derive(coarse), derive(fine))
            .min(Comparator.comparingDouble(findings -> findings.widest().width()))
            .orElseThrow();
    if (fine.model().lattice().isFinite()) {
      return narrower;
    }
    double step = fine.step().nearest() / usefulStep(fine.model());
    List<Findings.Bound> bounds = new ArrayList<>();
    for (Findings.Bound bound : narrower.bounds()) {
      int direction = Math.min(bounds.size(), coarse.directions() - 1);
      bounds.add(
          Coexistence.shownBy(coarse.gap(direction), fine.gap(direction), step).noted(bound));
    }
    return narrower.with(bounds);
  }

  /** A power of two near the root of the pressure's width. */
  @Override
  public final Rational step(Model model, double ofPressure) {
    double step = Math.min(1, gain() * Math.sqrt(Math.max(ofPressure, 1e-70))) * usefulStep(model);
    return powerOfTwo(step);
  }

  private static Rational powerOfTwo(double step) {
    return Rational.of(new BigDecimal(Math.scalb(1.0, Math.getExponent(step))));
  }

  @Override
  public final double width(double ofPressure) {
    return Math.sqrt(ofPressure);
  }
}
