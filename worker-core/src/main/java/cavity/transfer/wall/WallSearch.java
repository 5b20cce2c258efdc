package cavity.transfer.wall;

import cavity.interval.Enclosure;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.PairChannel;
import cavity.transfer.wall.check.Strips;
import cavity.transfer.wall.check.WallArgument;
import cavity.transfer.wall.check.WallProof;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses the rows of the wall's state, and for each wall a vector and the scale of the theorem.
 */
public final class WallSearch {
  /**
   * The wall's channels may have this order for each row of the trial state's matrices. A further
   * row of the wall then gains less than a larger trial state does for the same work.
   */
  private static final int ORDER_FOR_EACH = 16;

  private static final int LEAST_ORDER = 128;
  private static final int MOST_ORDER = 1024;

  /** The exact moments take a prime for every ten bits of the wall's state. */
  private static final int MOST_BITS = 4000;

  private final WallProof walls;
  private final Proof proof;

  private WallSearch(WallProof walls, Proof proof) {
    this.walls = walls;
    this.proof = proof;
  }

  /** Without a ladder there is only the upper end, which needs no vector. */
  public static WallArgument find(WallProof walls, Proof proof, boolean hasLadder) {
    WallSearch search = new WallSearch(walls, proof);
    int rows = search.rows(hasLadder);
    Map<Integer, WallArgument.Scale> scales = new HashMap<>();
    for (int axis = 1; hasLadder && axis <= walls.walls(); axis++) {
      int own = axis;
      search.scale(walls.strips(axis, rows)).ifPresent(scale -> scales.put(own, scale));
    }
    return new WallArgument(rows, scales);
  }

  private int rows(boolean hasLadder) {
    int rows = 0;
    while (rows < Strips.ROWS && affordsMore(rows, hasLadder)) {
      rows++;
    }
    return rows;
  }

  /** The first row gains most, so it may cost more. */
  private boolean affordsMore(int rows, boolean hasLadder) {
    int share = Math.max(LEAST_ORDER, ORDER_FOR_EACH * proof.state().chi());
    int most = rows == 0 ? MOST_ORDER : Math.min(MOST_ORDER, share);
    int letters =
        Math.max(
            proof.network().pattern().vertical().letters(),
            proof.network().pattern().horizontal().letters());
    return IntStream.rangeClosed(1, walls.walls())
        .allMatch(
            axis ->
                walls.strips(axis, rows).size() * letters <= Strips.SIZE
                    && fits(walls.strips(axis, rows + 1), most, hasLadder));
  }

  private static boolean fits(Strips strips, int order, boolean hasLadder) {
    return strips.own().order() <= order
        && (!hasLadder
            || (strips.mixed().order() <= order
                && (strips.rows() == 1 || strips.own().upper().bits() <= MOST_BITS)));
  }

  private Optional<WallArgument.Scale> scale(Strips strips) {
    PairChannel mixed = strips.mixed();
    if (mixed.order() == 0 || mixed.order() > PairChannel.ORDER) {
      return Optional.empty();
    }
    Integers vector = proof.table().get(new LeadingEntries(mixed));
    return strips.thick(vector).map(thick -> new WallArgument.Scale(ring(thick), vector));
  }

  /** The width falls with the ring until the gap has done its work, and then slowly rises. */
  private static int ring(Strips.Thick strips) {
    int best = WallArgument.FIRST_RING;
    Enclosure record = Enclosure.EVERYTHING;
    for (int n = best; n <= WallArgument.LAST_RING; n += Integer.highestOneBit(n) / 2) {
      Enclosure found = strips.limit(n);
      if (record.lower() == null
          ? found.lower() != null || found.isTighterAbove(record)
          : found.width() < record.width()) {
        best = n;
        record = found;
      } else if (record.lower() != null) {
        break;
      }
    }
    return best;
  }
}
