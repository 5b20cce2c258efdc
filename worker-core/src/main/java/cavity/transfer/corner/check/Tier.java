package cavity.transfer.corner.check;

import cavity.transfer.network.State;
import java.util.List;

/**
 * Coarse states that some rungs share, one for each phase. Short rings do best with states of a
 * short memory, so a ladder may pass through several tiers.
 *
 * @param squarings those of their channels
 */
public record Tier(List<State> states, int squarings) {
  /** The longest ring whose moments it gives. */
  public int longest() {
    return 2 << squarings;
  }
}
