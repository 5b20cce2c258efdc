package cavity.transfer.wall;

import cavity.interval.Enclosure;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.PairChannel;
import cavity.transfer.network.Prices;
import cavity.transfer.wall.check.Strips;
import cavity.transfer.wall.check.WallArgument;
import cavity.transfer.wall.check.WallProof;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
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

  /** The traces take about so many products of matrices of the greatest order. */
  private static final int PRODUCTS = 5;

  /** The exact moments take a prime for every ten bits of the wall's state. */
  private static final int MOST_BITS = 4000;

  /**
   * The margin of a trace leaves each of the wall's channels a rest of about this part of its top.
   */
  private static final double LEAST_REST = 0.45;

  /** A shorter ring must leave at most this part of the width. */
  private static final double GAIN = 0.95;

  private final WallProof walls;
  private final Proof proof;
  private final List<Integer> ladder;

  private WallSearch(WallProof walls, Proof proof, List<Integer> ladder) {
    this.ladder = ladder;
    this.walls = walls;
    this.proof = proof;
  }

  /** Without a ladder there is only the upper end, which needs no vector. */
  public static WallArgument find(WallProof walls, Proof proof, List<Integer> ladder) {
    WallSearch search = new WallSearch(walls, proof, ladder);
    int rows = search.rows();
    Map<Integer, WallArgument.Scale> scales = new HashMap<>();
    for (int axis = 1; !ladder.isEmpty() && axis <= walls.walls(); axis++) {
      int own = axis;
      search.scale(walls.strips(axis, rows)).ifPresent(scale -> scales.put(own, scale));
    }
    return new WallArgument(rows, scales);
  }

  /** About what it adds to a round, most of it in the intervals of a few rungs. */
  public static double seconds(int chi) {
    return 0.03 + Prices.seconds(PRODUCTS * StrictMath.pow(order(chi), 3));
  }

  private static int order(int chi) {
    return Math.min(MOST_ORDER, Math.max(LEAST_ORDER, ORDER_FOR_EACH * chi));
  }

  private int rows() {
    int rows = 0;
    while (rows < Strips.ROWS && affordsMore(rows)) {
      rows++;
    }
    return rows;
  }

  /** The first row gains most, so it may cost more. */
  private boolean affordsMore(int rows) {
    int most = rows == 0 ? MOST_ORDER : order(proof.state().chi());
    int letters =
        Math.max(
            proof.network().pattern().vertical().letters(),
            proof.network().pattern().horizontal().letters());
    return IntStream.rangeClosed(1, walls.walls())
        .allMatch(
            axis ->
                walls.strips(axis, rows).size() * letters <= Strips.SIZE
                    && fits(walls.strips(axis, rows + 1), most));
  }

  private boolean fits(Strips strips, int order) {
    return strips.own().order() <= order
        && (ladder.isEmpty()
            || (strips.mixed().order() <= order
                && (strips.rows() == 1 || strips.own().upper().bits() <= MOST_BITS)));
  }

  /** One that is near the leading eigenvector of the channel F. */
  public static Integers vector(Strips strips, Proof proof) {
    return proof.table().get(new LeadingEntries(strips.mixed()));
  }

  private Optional<WallArgument.Scale> scale(Strips strips) {
    PairChannel mixed = strips.mixed();
    if (mixed.order() == 0 || mixed.order() > PairChannel.ORDER) {
      return Optional.empty();
    }
    Integers vector = vector(strips, proof);
    return strips.thick(vector).map(thick -> new WallArgument.Scale(ring(thick), vector));
  }

  /**
   * On the ladder's last ring the gap has done its work, and on a long ring the rests have gone.
   * But the wall's state strays from the trial state as the ring grows, so shorter ones are tried
   * while they gain.
   */
  private int ring(Strips.Thick strips) {
    double forRests = StrictMath.log(walls.pressure().width()) / StrictMath.log(LEAST_REST);
    int first = Math.max(Collections.max(ladder), 2 * (int) Math.ceil(forRests / 2));
    int best = Math.max(WallArgument.FIRST_RING, Math.min(WallArgument.LAST_RING, first));
    Enclosure record = Enclosure.EVERYTHING;
    for (int n = best; n >= WallArgument.FIRST_RING; n = n / 3 * 2) {
      Enclosure found = strips.limit(n);
      if (record.lower() == null
          ? found.lower() != null || found.isTighterAbove(record)
          : found.width() < GAIN * record.width()) {
        best = n;
        record = found;
      } else if (record.lower() != null) {
        break;
      }
    }
    return best;
  }
}
