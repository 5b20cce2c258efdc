package cavity.model;

import cavity.interval.Exact;
import cavity.lattice.Lattice;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Spins on the sites, under a rule that symmetric pairs cannot state: forbidden patterns on Z¹ or
 * Z², or bonds with a direction on a chain. They are a kind of their own, so that no proof about
 * pairs is applied to them by oversight.
 *
 * @param pairs all the other weights. On a chain a matrix need not be symmetric, and its first
 *     index is the spin that the bond starts from
 * @param forbidden on Z¹ of one row each, and on Z² of at most 2 × 2
 */
public record PatternWeights(SiteWeights pairs, List<Block> forbidden) implements Weights {
  public PatternWeights {
    forbidden = List.copyOf(forbidden);
  }

  @Override
  public List<String> spins() {
    return pairs.spins();
  }

  @Override
  public List<Exact> single() {
    return pairs.single();
  }

  @Override
  public PatternWeights withSingle(List<Exact> other) {
    return new PatternWeights(pairs.withSingle(other), forbidden);
  }

  /** Those of the pairs. A pattern weighs 1 wherever it is avoided. */
  @Override
  public List<Factor> factors(Lattice lattice) {
    return pairs.factors(lattice);
  }

  @Override
  public PatternWeights map(UnaryOperator<List<Exact>> change) {
    return new PatternWeights(pairs.map(change), forbidden);
  }

  @Override
  public Map<String, Object> describe() {
    Map<String, Object> file = pairs.describe();
    if (!forbidden.isEmpty()) {
      file.put(Blocks.KEY, forbidden.stream().map(block -> block.describe(spins())).toList());
    }
    return file;
  }

  /** What sets it apart, for a message. */
  public String peculiarity() {
    return forbidden.isEmpty() ? "a matrix that is not symmetric" : "forbidden patterns";
  }
}
