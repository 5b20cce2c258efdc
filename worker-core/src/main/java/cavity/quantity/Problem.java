package cavity.quantity;

import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.model.Model;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What is to be bounded, apart from how hard to try.
 *
 * @param sweep one model on one lattice, at each value of its parameters
 * @param pattern {@link Bulk#CHESS} or {@link Bulk#LEXICOGRAPHIC}
 * @param k0 the last surface term; if empty, the last that the depth resolves
 * @param shape the proportions of the box that weighs the axes in the partial sum
 * @param resolution the part of β over which a heat capacity is averaged
 * @param isDetailed whether a count comes with its coefficients, and a density with each site's
 */
public record Problem(
    Quantity quantity,
    List<Model> sweep,
    Bulk pattern,
    OptionalInt k0,
    List<Rational> shape,
    Rational resolution,
    boolean isDetailed) {
  public Problem {
    sweep = List.copyOf(sweep);
    resolution = HeatCapacity.checked(resolution);
    for (Model model : sweep) {
      Optional<String> objection = quantity.objection(model);
      if (objection.isPresent()) {
        throw new Refusal(objection.get());
      }
    }

    int dim = sweep.get(0).dim();
    if (k0.isPresent()) {
      Limits.check("k0", k0.getAsInt(), 0, Limits.K0);
      Limits.check(
          "the number of terms, activities times axes times k0 + 1,",
          sweep.size() * dim * (k0.getAsInt() + 1),
          1,
          Limits.TERMS);
    }
    if (shape.size() != dim || shape.stream().anyMatch(side -> side.signum() <= 0)) {
      throw new Refusal("the shape must have " + dim + " positive sides, not " + shape);
    }
  }

  /** The problem with the chess pattern, a cube, and the default surface terms and resolution. */
  public static Problem of(Quantity quantity, List<Model> sweep) {
    return new Problem(
        quantity,
        sweep,
        Bulk.CHESS,
        OptionalInt.empty(),
        Collections.nCopies(sweep.get(0).dim(), Rational.ONE),
        HeatCapacity.DEFAULT_RESOLUTION,
        /* isDetailed= */ false);
  }

  public Problem withPattern(Bulk other) {
    return new Problem(quantity, sweep, other, k0, shape, resolution, isDetailed);
  }

  public Problem withK0(int last) {
    return new Problem(
        quantity, sweep, pattern, OptionalInt.of(last), shape, resolution, isDetailed);
  }

  public Problem withShape(List<Rational> sides) {
    return new Problem(quantity, sweep, pattern, k0, sides, resolution, isDetailed);
  }

  public Problem withResolution(Rational part) {
    return new Problem(quantity, sweep, pattern, k0, shape, part, isDetailed);
  }

  /** How its quantity follows from pressures alone. It must have a recipe. */
  public Recipe recipe() {
    return quantity == Quantity.HEAT_CAPACITY
        ? new HeatCapacity(resolution)
        : quantity.recipe().orElseThrow();
  }

  /**
   * The model whose weights a method must bear for a member of the sweep. A secant's tilt fits into
   * the room that every method has to spare, but a resolution need not.
   */
  public Model coldest(Model member) {
    return quantity == Quantity.HEAT_CAPACITY ? HeatCapacity.scaled(member, resolution) : member;
  }

  /** What a method must be able to bound. A free energy, like a pressure, may have one end. */
  public Problem demand() {
    return quantity == Quantity.FREE_ENERGY ? pressureOf(sweep) : this;
  }

  /** Refuses a table of sites that would be too long. */
  public Problem withDetails() {
    double columns = (double) sweep.size() * model().species().size();
    if (quantity == Quantity.DENSITY
        && columns * model().lattice().graph().sites() > Limits.TERMS) {
      throw new Refusal(
          "it may have at most "
              + Limits.TERMS
              + " rows, which are sites times spins times values");
    }
    return new Problem(quantity, sweep, pattern, k0, shape, resolution, /* isDetailed= */ true);
  }

  public boolean isCube() {
    return Set.copyOf(shape).size() == 1;
  }

  /** The same for some of its points. */
  public Problem at(List<Integer> points) {
    return new Problem(
        quantity,
        points.stream().map(sweep::get).toList(),
        pattern,
        k0,
        shape,
        resolution,
        isDetailed);
  }

  /** The pressure of other models, with this pattern. */
  public Problem pressureOf(List<Model> models) {
    return of(Quantity.PRESSURE, models).withPattern(pattern);
  }

  /** The first model of the sweep, which stands for all where parameters do not matter. */
  public Model model() {
    return sweep.get(0);
  }

  /** The place of every model in the sweep. */
  public List<Integer> points() {
    return IntStream.range(0, sweep.size()).boxed().toList();
  }
}
