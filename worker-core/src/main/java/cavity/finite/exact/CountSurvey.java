package cavity.finite.exact;

import cavity.finite.FiniteMethod;
import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.plan.Codec;
import cavity.plan.Stage;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.quantity.Details;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Z itself: first an interval, which tells how many primes its digits need, and then those. */
final class CountSurvey implements Survey {
  private final Problem problem;

  /** By point, why its count stays an interval, if it does. */
  private final List<Optional<String>> obstacles;

  private final List<LogSums.Sum> sums = new ArrayList<>();
  private final List<Polynomial> polynomials;

  CountSurvey(Problem problem, boolean isFull) {
    this.problem = problem;
    Optional<String> shallow = Optional.of("that takes the exact method at depth 2");
    obstacles =
        problem.sweep().stream()
            .map(model -> Fractions.obstacle(model).or(() -> shallow.filter(any -> !isFull)))
            .toList();
    for (int point : problem.points()) {
      Model model = problem.sweep().get(point);
      sums.add(ExactMethod.sum(model, isFull && obstacles.get(point).isPresent()));
    }
    polynomials =
        problem.isDetailed() ? problem.sweep().stream().map(Polynomial::of).toList() : List.of();
  }

  @Override
  public List<Stage> outline() {
    List<Stage> stages = new ArrayList<>(List.of(LogSums.stage(sums, "interval")));
    problem.points().stream()
        .filter(point -> obstacles.get(point).isEmpty())
        .map(this::digits)
        .reduce(Stage::beside)
        .ifPresent(stages::add);
    polynomials.stream().distinct().map(Polynomial::stage).forEach(stages::add);
    return stages;
  }

  private Stage digits(int point) {
    Fractions own = fractions(point);
    return own.suitsIntegers()
        ? Stage.of(new Tasks<>("digits", List.of(own.inIntegers()), Codec.BYTES))
        : Residues.stage("digits", sums.get(point).way(), own.expectedPrimes());
  }

  private Fractions fractions(int point) {
    return new Fractions(problem.sweep().get(point));
  }

  @Override
  public List<Findings> run(Stages stages) {
    String identity = Stages.identity(problem.sweep());
    List<Optional<Enclosure>> logs = LogSums.run(sums, "interval", identity, stages);
    Map<Integer, Rational> counts = counts(logs, identity, stages);
    Map<Polynomial, List<BigInteger>> known = new HashMap<>();
    List<Findings> findings = new ArrayList<>();
    for (int point : problem.points()) {
      Model model = problem.sweep().get(point);
      Rational count = counts.get(point);
      List<BigInteger> coefficients =
          polynomials.isEmpty()
              ? List.of()
              : known.computeIfAbsent(polynomials.get(point), own -> own.coefficients(stages));
      Findings bare =
          count != null
              ? exactly(count)
              : FiniteMethod.inexactCount(
                  model,
                  logs.get(point).orElseThrow().times(model.lattice().perSite(1)),
                  obstacles.get(point).orElseThrow());
      findings.add(bare.with(new Details(count, coefficients, List.of())));
    }
    return findings;
  }

  private static Findings exactly(Rational count) {
    Enclosure value = Enclosure.of(count.enclose(Enclosure.DIGITS));
    return Findings.of(List.of(Findings.Bound.of(Quantity.COUNT, null, value)), Bulk.FULL);
  }

  /** By point, the counts that can be exact. */
  private Map<Integer, Rational> counts(
      List<Optional<Enclosure>> logs, String identity, Stages stages) {
    Map<Integer, Rational> counts = new HashMap<>();
    Map<Integer, Task<byte[]>> narrow = new LinkedHashMap<>();
    Map<Integer, Residues.Order> wide = new LinkedHashMap<>();
    for (int point : problem.points()) {
      Optional<Enclosure> log = logs.get(point);
      if (log.isEmpty()) {
        counts.put(point, Rational.ZERO);
      } else if (obstacles.get(point).isEmpty() && fractions(point).suitsIntegers()) {
        narrow.put(point, fractions(point).inIntegers());
      } else if (obstacles.get(point).isEmpty()) {
        wide.put(point, fractions(point).order(log.get()));
      }
    }
    if (!narrow.isEmpty()) {
      Tasks<byte[]> plan = new Tasks<>("integers", List.copyOf(narrow.values()), Codec.BYTES);
      Iterator<byte[]> scaled =
          stages.run(plan, plan.part() + narrow.keySet() + identity).iterator();
      narrow
          .keySet()
          .forEach(
              point -> counts.put(point, fractions(point).count(new BigInteger(scaled.next()))));
    }
    if (!wide.isEmpty()) {
      Iterator<long[]> residues =
          Residues.run(List.copyOf(wide.values()), "primes", wide.keySet() + identity, stages)
              .iterator();
      wide.forEach(
          (point, order) -> counts.put(point, fractions(point).count(order, residues.next())));
    }
    return counts;
  }
}
