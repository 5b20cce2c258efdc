package cavity.quantity;

import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.model.Model;
import java.util.Collections;
import java.util.List;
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
 */
public record Problem(
    Quantity quantity, List<Model> sweep, Bulk pattern, OptionalInt k0, List<Rational> shape) {
  public Problem {
    sweep = List.copyOf(sweep);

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

  /** The problem with the chess pattern, a cube, and the default surface terms. */
  public static Problem of(Quantity quantity, List<Model> sweep) {
    return new Problem(
        quantity,
        sweep,
        Bulk.CHESS,
        OptionalInt.empty(),
        Collections.nCopies(sweep.get(0).dim(), Rational.ONE));
  }

  public Problem withPattern(Bulk other) {
    return new Problem(quantity, sweep, other, k0, shape);
  }

  public Problem withK0(int last) {
    return new Problem(quantity, sweep, pattern, OptionalInt.of(last), shape);
  }

  public Problem withShape(List<Rational> sides) {
    return new Problem(quantity, sweep, pattern, k0, sides);
  }

  public boolean isCube() {
    return Set.copyOf(shape).size() == 1;
  }

  /** The same for some of its points. */
  public Problem at(List<Integer> points) {
    return new Problem(quantity, points.stream().map(sweep::get).toList(), pattern, k0, shape);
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
