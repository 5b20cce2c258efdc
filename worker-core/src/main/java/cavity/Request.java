package cavity;

import cavity.interval.Digits;
import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Intersection;
import cavity.result.Results;
import cavity.solve.Effort;
import cavity.solve.Solver;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How hard the library was asked to try, and its way from there to a result. */
record Request(
    @Nullable String method, OptionalInt depth, OptionalDouble width, OptionalDouble seconds) {
  static final Request DEFAULT =
      new Request(null, OptionalInt.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  Request withMethod(String name) {
    return new Request(name, depth, width, seconds);
  }

  Request withDepth(int levels) {
    return new Request(method, OptionalInt.of(levels), width, seconds);
  }

  Request withWidth(double target) {
    return new Request(method, depth, OptionalDouble.of(target), seconds);
  }

  Request withSeconds(double limit) {
    return new Request(method, depth, width, OptionalDouble.of(limit));
  }

  Bounds bound(Quantity quantity, Model model, @Nullable String spin) {
    if (quantity == Quantity.DENSITY) {
      checkSpin(model, spin);
    }
    return bound(Problem.of(quantity, List.of(model)), spin);
  }

  Bounds bound(Problem problem, @Nullable String spin) {
    Results results = solve(problem);
    Intersection.Row row =
        results.best().get(0).totals().stream()
            .filter(each -> Objects.equals(each.bound().spin(), spin))
            .findFirst()
            .orElseThrow();
    Enclosure value = row.bound().value();
    Rational count = results.best().get(0).details().count();
    return new Bounds(
        value.toInterval().lower(),
        value.toInterval().upper(),
        row.round().method(),
        row.round().depth(),
        count == null ? Digits.exactLower(value) : Digits.fraction(count),
        count == null ? Digits.exactUpper(value) : Digits.fraction(count),
        row.lowerFrom(),
        row.upperFrom());
  }

  List<BigInteger> coefficients(Model model) {
    Problem problem = Problem.of(Quantity.COUNT, List.of(model)).withDetails();
    List<BigInteger> found = solve(problem).best().get(0).details().coefficients();
    if (found.isEmpty()) {
      throw new Refusal("the coefficients need a longer time limit");
    }
    return List.copyOf(found);
  }

  private Results solve(Problem problem) {
    Results results = new Results(problem);
    new Solver(problem, Effort.of(problem, method, depth, width, seconds), Runner.inProcess())
        .solve(results);
    return results;
  }

  private static void checkSpin(Model model, @Nullable String spin) {
    List<String> spins =
        model.species().stream().map(Model.Species::name).filter(Objects::nonNull).toList();
    if (spin == null ? !spins.isEmpty() : !spins.contains(spin)) {
      throw new Refusal(
          spins.isEmpty()
              ? model.name() + " has no spins; use density()"
              : "name one of the spins " + spins);
    }
  }
}
