package cavity.result;

import cavity.apriori.APriori;
import cavity.quantity.Details;
import cavity.quantity.Findings;

/**
 * What one round proved of one model.
 *
 * @param point the model's place in the sweep
 * @param seconds the wall time of the whole round
 */
public record Answer(int point, String method, int depth, Findings findings, double seconds) {
  /** Whether it only stands in for a round, with the bounds that need no work. */
  boolean isAPriori() {
    return method.equals(APriori.NAME);
  }

  boolean hasPartialSum() {
    return findings.bounds().stream().anyMatch(Findings.Bound::isPartialSum);
  }

  /** The round's name, such as "corner 16". */
  public String round() {
    return isAPriori() ? method : method + " " + depth;
  }

  /** The same with its bounds and an exact count alone, which are small. */
  Answer brief() {
    Findings bounds = Findings.of(findings.bounds(), findings.pattern());
    return new Answer(
        point, method, depth, bounds.with(Details.ofCount(findings.details().count())), seconds);
  }
}
