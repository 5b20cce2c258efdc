package cavity.model;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The Boltzmann weights of a model, exp(−energy). Each is positive, or zero on its face. */
public sealed interface Weights extends Serializable
    permits SiteWeights, EdgeWeights, PatternWeights {
  /**
   * One kind of factor in the weight of a configuration.
   *
   * @param name what its energies are called
   * @param perSite how many such factors there are for each site of the lattice
   * @param values those that it can take
   */
  record Factor(String name, Rational perSite, List<Exact> values) {
    /** The logs of the values that are not zero. */
    public List<Exact> logs() {
      return values.stream().filter(value -> !value.isZero()).distinct().map(Exact::log).toList();
    }
  }

  List<String> spins();

  /** The weight of each spin by itself. */
  List<Exact> single();

  Weights withSingle(List<Exact> other);

  /** The patterns that it forbids, beyond what the zeros of its factors do. */
  default List<Block> forbidden() {
    return List.of();
  }

  /** All the kinds of factor. The first is that of the single spins. */
  List<Factor> factors(Lattice lattice);

  /** Changes the values of each kind of factor. */
  Weights map(UnaryOperator<List<Exact>> change);

  /** The energies as exact text, under the keys of a model file. Stored runs depend on it. */
  Map<String, Object> describe();

  /** Multiplies every energy by β. What is forbidden stays so. */
  default Weights atBeta(Exact beta) {
    return beta.equals(Rational.ONE)
        ? this
        : map(values -> values.stream().map(w -> w.isZero() ? w : w.pow(beta)).toList());
  }
}
