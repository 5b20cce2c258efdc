package cavity.model;

import java.util.BitSet;
import java.util.Optional;

/**
 * Reads a row of Z¹ spin by spin, and stops at a pattern or at a weight of zero. It is the
 * shift-and matcher of Baeza-Yates and Gonnet, so a long pattern with no wildcard adds only as many
 * states as it has places.
 *
 * <p>A state has a bit for the last spin. Then it has one for each place of each pattern, which is
 * set if the row now ends with the pattern up to that place. No state is changed once it is made.
 */
public final class RowAutomaton {
  private final PatternWeights weights;

  public RowAutomaton(PatternWeights weights) {
    this.weights = weights;
  }

  /** The state of the empty row. */
  public BitSet start() {
    return new BitSet();
  }

  /** The spin that led to a state, or −1 at the start. */
  public int last(BitSet state) {
    return state.nextSetBit(0);
  }

  /** The state after one more spin, unless that is forbidden. */
  public Optional<BitSet> next(BitSet state, int spin) {
    if (weights.single().get(spin).isZero()
        || (!state.isEmpty() && weights.pairs().bond(0).at(last(state), spin).isZero())) {
      return Optional.empty();
    }
    BitSet next = new BitSet();
    next.set(spin);
    int first = weights.spins().size();
    for (Block block : weights.forbidden()) {
      for (int i = 0; i < block.width(); i++) {
        if ((i == 0 || state.get(first + i - 1)) && block.matches(0, i, spin)) {
          next.set(first + i);
        }
      }
      first += block.width();
      if (next.get(first - 1)) {
        return Optional.empty();
      }
    }
    return Optional.of(next);
  }
}
