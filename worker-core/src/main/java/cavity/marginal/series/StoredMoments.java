package cavity.marginal.series;

import cavity.lattice.Bulk;
import cavity.limit.Refusal;
import cavity.marginal.ForestSurvey;
import cavity.marginal.Formula;
import cavity.marginal.MarginalMethod;
import cavity.method.RecipeSurvey;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Answers a monomer-dimer problem from the moments of an earlier run, with no traversal. */
public final class StoredMoments {
  private final Map<String, List<BigInteger>> moments;

  /** Takes the moments by the region's name. */
  public StoredMoments(Map<String, List<BigInteger>> moments) {
    this.moments = moments;
  }

  /** The method that made them. */
  public SeriesMethod method() {
    return new SeriesMethod();
  }

  /** The depth of the findings. */
  public int depth() {
    return Math.max(1, order(Bulk.FULL.toString()));
  }

  private int order(String subject) {
    return moments.getOrDefault(subject, List.of()).size() - 1;
  }

  /** The findings for each model. Without a k0, it takes as many surface terms as it can. */
  public List<Findings> findings(Problem problem) {
    method()
        .objection(problem)
        .ifPresent(
            objection -> {
              throw new Refusal("the series " + objection);
            });
    if (MarginalMethod.needsRecipe(problem)) {
      return RecipeSurvey.derive(problem, this::findings);
    }
    Stream<Problem> fewerTerms =
        IntStream.rangeClosed(0, problem.k0().isEmpty() ? depth() : -1)
            .mapToObj(less -> problem.withK0(depth() - less));
    Formula<MomentMarginals> formula =
        Stream.concat(Stream.of(problem), fewerTerms)
            .map(candidate -> method().formula(candidate, depth()))
            .filter(
                candidate ->
                    candidate.probes().stream()
                        .allMatch(probe -> order(probe.subject()) >= probe.depth()))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "it lacks the moments for this; first run "
                            + problem.quantity()
                            + " with --method series and --out"));
    return List.copyOf(
        ForestSurvey.derive(
            problem.sweep(), formula, new MomentMarginals(problem.sweep(), moments)));
  }
}
