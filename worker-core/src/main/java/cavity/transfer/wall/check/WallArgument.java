package cavity.transfer.wall.check;

import cavity.limit.Limits;
import cavity.quantity.Witness;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.PairTrace;
import cavity.transfer.network.State;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a witness of the surface pressure has beside the lists of the corner method. docs/surface.md
 * defines them.
 *
 * @param rows the k of b_k
 * @param scales by axis, what the theorem is tried with. A wall that has none gets no lower end
 */
public record WallArgument(int rows, Map<Integer, Scale> scales) {
  public static final int FIRST_RING = PairTrace.EXPONENT;
  public static final int LAST_RING = 4096;

  private static final String PREFIX = "wall_";
  private static final String ROWS = PREFIX + "rows";
  private static final String RING = PREFIX + "ring_";
  private static final String VECTOR = PREFIX + "vector_";

  /**
   * The theorem's n.
   *
   * @param vector one that is near the leading eigenvector of the channel F
   */
  public record Scale(int ring, Integers vector) {}

  /** The lists of a witness that belong to the corner method. */
  public static Witness ofPressure(Witness witness) {
    Map<String, List<BigInteger>> lists = new TreeMap<>(witness.lists());
    lists.keySet().removeIf(name -> name.startsWith(PREFIX));
    return new Witness(lists);
  }

  /** Reads the others for a model with so many walls, or refuses them. */
  public static WallArgument of(Witness witness, int walls) {
    Set<String> names = Set.of(ROWS, RING + 1, VECTOR + 1);
    Set<String> second = walls == 2 ? Set.of(RING + 2, VECTOR + 2) : Set.of();
    witness.requireOnly(
        "corner",
        name -> !name.startsWith(PREFIX) || names.contains(name) || second.contains(name));
    Map<Integer, Scale> scales = new HashMap<>();
    for (int axis = 1; axis <= walls; axis++) {
      if (witness.has(RING + axis) || witness.has(VECTOR + axis)) {
        int ring = witness.sizes(RING + axis, 1, LAST_RING).get(0);
        Integers vector = new Integers(witness.list(VECTOR + axis));
        Limits.check("the wall's ring", ring, FIRST_RING, LAST_RING);
        Limits.check("the bits of the wall's vector", vector.bits(), 1, State.BITS);
        scales.put(axis, new Scale(ring, vector));
      }
    }
    return new WallArgument(witness.number(ROWS, 0, Strips.ROWS), scales);
  }

  /** The witness of the pressure, with these lists as well. */
  public Witness addedTo(Witness ofPressure) {
    Map<String, List<BigInteger>> lists = new TreeMap<>(ofPressure.lists());
    lists.put(ROWS, Witness.listOf(List.of(rows)));
    scales.forEach(
        (axis, scale) -> {
          lists.put(RING + axis, Witness.listOf(List.of(scale.ring)));
          lists.put(VECTOR + axis, scale.vector.values());
        });
    return new Witness(lists);
  }
}
