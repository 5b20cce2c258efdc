package cavity.job;

import cavity.limit.Refusal;
import cavity.quantity.Problem;
import cavity.result.Results;
import cavity.solve.Methods;
import cavity.store.Holdings;
import cavity.table.ResultTables;
import cavity.table.StoredResults;
import cavity.table.Table;
import cavity.table.TableName;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Turns all that is sound in a folder into results. */
final class Salvage {
  private Salvage() {}

  /**
   * The results that a new attempt starts from. If the moments, the surface terms or the details
   * are lost for good there are none, since only a round that is done again can bring them back.
   */
  static Results startingPoint(Problem problem, Holdings holdings) {
    Results results = StoredResults.restore(new Results(problem), holdings::of);
    boolean lacksTerms = holdings.hasLost(TableName.SURFACE_TERMS);
    if (lacksTerms || results.best().isEmpty()) {
      lacksTerms &= !deriveFromMoments(results);
    }
    boolean lacksMore =
        Stream.of(TableName.MOMENTS, TableName.COEFFICIENTS, TableName.SITES)
            .anyMatch(holdings::hasLost);
    return lacksTerms || lacksMore ? new Results(problem) : results;
  }

  /** Repeats the series' last round from its moments, and tells whether they were enough. */
  private static boolean deriveFromMoments(Results results) {
    if (results.moments().isEmpty()) {
      return false;
    }
    try {
      Methods.fromMoments(results.moments(), results.problem()).forEach(results::add);
      return true;
    } catch (Refusal e) {
      return false;
    }
  }

  /** Adds the holdings to the results, and returns those. */
  static Results merge(Results results, Holdings holdings) {
    if (holdings.isEmpty()) {
      return results;
    }
    // A stored round whose own terms are lost takes the best that there are now.
    List<Table> terms = new ArrayList<>(holdings.of(TableName.SURFACE_TERMS));
    terms.add(new ResultTables(results).get(TableName.SURFACE_TERMS));
    results.merge(
        StoredResults.restore(
            results.blank(), name -> name == TableName.SURFACE_TERMS ? terms : holdings.of(name)));
    return results;
  }
}
