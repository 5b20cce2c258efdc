package cavity.transfer.wall.check;

import cavity.transfer.matrix.Integers;
import cavity.transfer.network.Legs;
import cavity.transfer.network.Network;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The state b_k = Tᵏb of a wall b with k rows of tensors, in the form of a trial state: it has an
 * exact matrix W[s] for each state s of a leg.
 */
final class WallState {
  private record Place(int leg, int row, int column) {}

  private final Network network;
  private final Map<Place, BigInteger> entries = new HashMap<>();
  private final int size;

  /** Drops the rows that have no entry. By the mirror they are the columns that have none. */
  private WallState(Network network, Map<Place, BigInteger> all) {
    this.network = network;
    int[] kept = all.keySet().stream().mapToInt(Place::row).distinct().sorted().toArray();
    size = kept.length;
    all.forEach(
        (at, value) -> {
          int row = Arrays.binarySearch(kept, at.row);
          entries.put(new Place(at.leg, row, Arrays.binarySearch(kept, at.column)), value);
        });
  }

  /**
   * The wall itself. The side of a face leads from the row of its head to that of its other end.
   */
  static WallState of(Network network, FreeWall wall) {
    Legs legs = network.pattern().vertical();
    Map<Place, BigInteger> all = new HashMap<>();
    for (int s = 0; s < legs.states(); s++) {
      if (wall.weights().get(s).signum() != 0) {
        all.put(
            legs.areSides()
                ? new Place(s, legs.letter(s), legs.letter(legs.image(s)))
                : new Place(s, 0, 0),
            wall.weights().get(s));
      }
    }
    return new WallState(network, all);
  }

  /** With one more row of the network's integers: W′[d][(i,l),(j,r)] = Σ W[u][i,j]·a[l,u,r,d]. */
  WallState next() {
    int across = network.pattern().horizontal().states();
    Map<Place, BigInteger> all = new HashMap<>();
    for (int e = 0; e < network.pattern().size(); e++) {
      List<Integer> legs = network.pattern().legs(e);
      BigInteger weight = network.values().get(e);
      entries.forEach(
          (at, value) -> {
            if (at.leg == legs.get(1)) {
              int row = at.row * across + legs.get(0);
              Place place = new Place(legs.get(3), row, at.column * across + legs.get(2));
              all.merge(place, value.multiply(weight), BigInteger::add);
            }
          });
    }
    return new WallState(network, all);
  }

  /** The rows of each matrix. */
  int size() {
    return size;
  }

  /** The matrices, one after the other and each row by row. */
  Integers matrices() {
    BigInteger[] all = new BigInteger[network.pattern().vertical().states() * size * size];
    Arrays.fill(all, BigInteger.ZERO);
    entries.forEach((at, value) -> all[(at.leg * size + at.row) * size + at.column] = value);
    return new Integers(List.of(all));
  }
}
