package cavity.transfer.layers.check;

import cavity.limit.Refusal;
import java.math.BigInteger;
import java.util.List;

/**
 * The integer tensor b of a trial state, with the square's symmetry verified.
 *
 * @param hidden the states D of each of its four hidden legs
 * @param states those of the index that it shows to the layers, which runs fastest
 */
public record TrialLayer(int hidden, int states, List<BigInteger> entries) {
  /** Refuses entries that are too few, too many, or not symmetric. */
  static TrialLayer checked(Stack stack, int hidden, List<BigInteger> entries) {
    int size = Square.size(hidden) * stack.states();
    if (entries.size() != size) {
      throw new Refusal("the trial layer must have " + size + " entries, not " + entries.size());
    }
    for (List<Integer> symmetry : Square.GENERATORS) {
      for (int entry = 0; entry < size; entry++) {
        if (!entries.get(entry).equals(entries.get(moved(stack, hidden, entry, symmetry)))) {
          throw new Refusal("the trial layer lacks the square's symmetry at entry " + entry);
        }
      }
    }
    return new TrialLayer(hidden, stack.states(), entries);
  }

  /** Where a symmetry of the square takes an entry. */
  public static int moved(Stack stack, int hidden, int entry, List<Integer> symmetry) {
    int states = stack.states();
    return Square.moved(entry / states, hidden, symmetry) * states
        + stack.moved(entry % states, symmetry);
  }

  BigInteger at(int hiddenSides, int state) {
    return entries.get(hiddenSides * states + state);
  }
}
