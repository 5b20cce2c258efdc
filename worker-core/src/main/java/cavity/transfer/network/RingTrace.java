package cavity.transfer.network;

import cavity.interval.Real;
import cavity.plan.Task;
import cavity.transfer.matrix.Dense;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * An upper bound on Tr E_k^ring, with ψ written out on that small ring. It is ‖ψ‖² for k = 0, and
 * ‖Tψ‖² for k = 2, which gives the first on its way. The sum and its magnitude are a task each.
 */
record RingTrace(Network network, State state, int k, int ring, int digits)
    implements Measurement<Real> {
  RingTrace {
    if (k != 0 && k != 2) {
      throw new IllegalArgumentException("only the channels 0 and 2 have their traces");
    }
  }

  @Override
  public String kind() {
    return "small ring";
  }

  @Override
  public List<Task<double[]>> tasks() {
    Cost cost = Cost.of(network.pattern());
    Cost.require("the small ring of " + ring, cost.smallRing(state.chi(), ring, k));
    Price price = Prices.trace(cost, state.chi(), ring, k);
    return List.of(
        price.task(place -> squares(UnaryOperator.identity())),
        price.task(place -> squares(Dense::abs)));
  }

  /** The squared lengths of ψ and of Tψ, from the entries as they are or without signs. */
  private double[] squares(UnaryOperator<Dense> entries) {
    Dense psi =
        writeOut(
            network.pattern().vertical(),
            state.chi(),
            entries.apply(state.top().scaled(false)),
            ring);
    if (k == 0) {
      return new double[] {psi.dot(psi)};
    }
    Dense image =
        new Row(network.pattern(), entries.apply(network.values().scaled(false)), ring).apply(psi);
    return new double[] {psi.dot(psi), image.dot(image)};
  }

  /** ψ for each word of letters, from the products of half as many matrices. */
  static Dense writeOut(Legs legs, int chi, Dense top, int ring) {
    // The sides that share a letter have their entries in different places, so no sum rounds.
    Dense byLetter = Dense.zeros(legs.letters() * chi, chi, false);
    for (int at = 0; at < top.size(); at++) {
      int letter = legs.letter(at / (chi * chi));
      byLetter.entries()[letter * chi * chi + at % (chi * chi)] += top.entries()[at];
    }
    Dense beside = Channel.sideBySide(byLetter);
    Dense half = beside;
    OpenWords open = new OpenWords(legs, ring / 2);
    for (int i = 1; i < ring / 2; i++) {
      half = open.extend(half.inColumns(chi).times(beside), i, chi);
    }
    int words = half.size() / (chi * chi);
    Dense first = half.swapped(1, chi, words, chi);
    return first.times(half.inColumns(chi).transposed().inColumns(words));
  }

  /** The two halves take ring − 2 products of matrices, so 2χ roundings are to spare. */
  Rounding rounding() {
    int chi = state.chi();
    Rounding written =
        new Rounding(ring * (chi + 2L) + (long) chi * chi, ring * Rounding.log2(chi));
    return k == 0 ? written : written.then(Row.rounding(network.pattern(), ring));
  }

  @Override
  public Map<Measurement<Real>, Real> read(List<double[]> values) {
    RingTrace bare = new RingTrace(network, state, 0, ring, digits);
    return k == 0
        ? Map.of(this, trace(values))
        : Map.of(this, trace(values), bare, bare.trace(values));
  }

  private Real trace(List<double[]> values) {
    Real unit = Rounding.ofSkipped(network.pattern(), network.unit(digits).pow(k * ring));
    return rounding().trace(values.get(0)[k / 2], values.get(1)[k / 2], unit);
  }
}
