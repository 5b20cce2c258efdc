package cavity.job;

import cavity.plan.Runner;
import cavity.result.Results;
import cavity.solve.Shortfall;
import cavity.table.ResultTables;
import cavity.table.Tables;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How a job ended.
 *
 * @param shortfall why the width was not reached; empty if it was, or if none was asked for
 */
public record Outcome(Tables tables, String shortfall) {
  /** The work of a job: it adds to the results, and tells which points fell short and why. */
  public interface Work {
    Map<Integer, Shortfall> run(Runner runner, Results results);
  }

  static Outcome of(Job job, Results results, Map<Integer, Shortfall> shortfalls) {
    Map<Shortfall, Long> counts =
        shortfalls.values().stream()
            .collect(Collectors.groupingBy(reason -> reason, TreeMap::new, Collectors.counting()));
    int points = job.problem().sweep().size();
    StringJoiner reasons =
        new StringJoiner("; ", "--width was not reached: ", "").setEmptyValue("");
    counts.forEach(
        (reason, count) ->
            reasons.add(
                reason.reason()
                    + (points == 1 ? "" : " (" + count + " of " + points + " values)")));
    return new Outcome(new ResultTables(results), reasons.toString());
  }
}
