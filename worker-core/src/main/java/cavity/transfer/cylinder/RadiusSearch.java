package cavity.transfer.cylinder;

import static cavity.transfer.cylinder.check.ClaimedLogs.DOUBLE_DECIMALS;

import cavity.transfer.cylinder.check.Radius;

/**
 * Hands ever better vectors to a {@link Radius}. They do not depend on when it is stopped, so a
 * check that runs it again comes to the same bounds.
 */
interface RadiusSearch {
  /** Tries some more. It returns false once no gain is to be expected. */
  boolean advance();

  /** The search that suits a chain, or else a tube, for claims of so many decimals. */
  static RadiusSearch of(Radius radius, boolean isChain, int decimals) {
    if (isChain && Elimination.suits(TubeSize.of(radius.sweep()))) {
      return new Elimination(radius, decimals);
    }
    return decimals > DOUBLE_DECIMALS ? new Refinement(radius, decimals) : new PowerSearch(radius);
  }

  /** Its estimated time on one core. */
  static double seconds(TubeSize size, boolean isChain, int decimals) {
    if (isChain && Elimination.suits(size)) {
      return Elimination.seconds(size, decimals);
    }
    return PowerSearch.seconds(size)
        + (decimals > DOUBLE_DECIMALS ? Refinement.seconds(size, decimals) : 0);
  }

  /** The heap that it needs. */
  static double bytes(TubeSize size, int decimals) {
    return PowerSearch.bytes(size) + (decimals > DOUBLE_DECIMALS ? Refinement.bytes(size) : 0);
  }
}
