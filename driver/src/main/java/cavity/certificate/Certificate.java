package cavity.certificate;

import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.method.Method;
import cavity.model.Model;
import cavity.quantity.Evidence;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.quantity.Recipe;
import cavity.quantity.Tilting;
import cavity.quantity.Witness;
import cavity.result.Answer;
import cavity.result.Intersection;
import cavity.result.Results;
import cavity.solve.Methods;
import cavity.transfer.Certifying;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one round claims of one model, with the witnesses that prove it.
 *
 * @param point the model's place in the sweep of its job. Like the depth, it is only a label
 * @param shape the sides of the box for a surface pressure, and otherwise empty
 * @param step the tilt of the secants, or the resolution of a heat capacity; else zero
 * @param witnesses that of the model's pressure, then those of its {@link Recipe#tilted} models
 */
public record Certificate(
    int point,
    Model model,
    Quantity quantity,
    List<Rational> shape,
    List<Findings.Bound> claims,
    String method,
    int depth,
    Rational step,
    List<Witness> witnesses) {

  /**
   * Those of the rounds that gave an end of the results, and that still have their evidence. Where
   * the a priori bounds gave both, the latest round stands in.
   */
  public static List<Certificate> of(Results results) {
    return results.best().stream()
        .flatMap(best -> best.totals().stream().flatMap(Certificate::rounds).distinct())
        .filter(answer -> !answer.findings().evidence().isEmpty())
        .map(answer -> of(results.problem(), answer))
        .toList();
  }

  private static Stream<Answer> rounds(Intersection.Row row) {
    return row.sources().isEmpty() ? Stream.of(row.round()) : row.sources().stream();
  }

  private static Certificate of(Problem problem, Answer answer) {
    List<Evidence> evidence = answer.findings().evidence();
    return new Certificate(
        answer.point(),
        problem.sweep().get(answer.point()),
        problem.quantity(),
        problem.quantity() == Quantity.SURFACE ? problem.shape() : List.of(),
        answer.findings().bounds(),
        answer.method(),
        answer.depth(),
        evidence.get(evidence.size() - 1).step(),
        evidence.stream().map(Evidence::witness).toList());
  }

  /** The exact text of a heat capacity's resolution; empty for another quantity. */
  public String resolution() {
    return quantity == Quantity.HEAT_CAPACITY ? step.toString() : "";
  }

  /** Why the witnesses do not prove the claims; empty if they do. */
  public Optional<String> fault() {
    try {
      List<Findings.Bound> proven = prove().bounds();
      return claims.stream().flatMap(claim -> fault(claim, proven).stream()).findFirst();
    } catch (Refusal e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private static Optional<String> fault(Findings.Bound claim, List<Findings.Bound> proven) {
    Enclosure found =
        proven.stream()
            .filter(claim::hasSameSubject)
            .findFirst()
            .orElseThrow(() -> new Refusal("its claims do not name the model's spins"))
            .value();
    return claim.value().contains(found)
        ? Optional.empty()
        : Optional.of("its witness proves only " + found);
  }

  private Findings prove() {
    Method named = Methods.named(method);
    if (!(named instanceof Certifying check)) {
      throw new Refusal("the " + method + " method has no certificates");
    }
    Problem plain = Problem.of(quantity, List.of(model));
    Problem problem = quantity == Quantity.HEAT_CAPACITY ? plain.withResolution(step) : plain;
    Methods.obstacle(named, problem)
        .ifPresent(
            objection -> {
              throw new Refusal(method + " " + objection);
            });
    if (quantity == Quantity.SURFACE) {
      if (witnesses.size() != 1) {
        throw new Refusal("it needs one witness, and has " + witnesses.size());
      }
      return Findings.ofSurface(check.checkSurface(model, shape, witnesses.get(0)), "");
    }
    Recipe recipe = problem.recipe();
    List<Model> models = new ArrayList<>(List.of(model));
    models.addAll(recipe.tilted(model, step));
    if (witnesses.size() != models.size()) {
      throw new Refusal("it needs " + models.size() + " witnesses, and has " + witnesses.size());
    }
    List<Findings> pressures =
        IntStream.range(0, models.size())
            .mapToObj(i -> Findings.ofPressure(check.check(models.get(i), witnesses.get(i)), ""))
            .toList();
    return recipe.derive(new Tilting(model, step, pressures));
  }
}
