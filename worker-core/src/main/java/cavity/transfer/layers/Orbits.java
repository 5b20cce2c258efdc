package cavity.transfer.layers;

import cavity.transfer.layers.check.Square;
import cavity.transfer.layers.check.Stack;
import cavity.transfer.layers.check.TrialLayer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Coordinates for the trial tensors with the square's symmetry: one for each orbit of entries,
 * scaled so that lengths are kept. The entries of an orbit come out as the very same double.
 */
final class Orbits {
  private final int[] orbit;
  private final double[] share;

  Orbits(Stack stack, int hidden) {
    orbit = new int[Square.size(hidden) * stack.states()];
    Arrays.fill(orbit, -1);
    List<Integer> sizes = new ArrayList<>();
    for (int entry = 0; entry < orbit.length; entry++) {
      if (orbit[entry] < 0) {
        sizes.add(mark(stack, hidden, entry, sizes.size()));
      }
    }
    share = sizes.stream().mapToDouble(size -> 1 / Math.sqrt(size)).toArray();
  }

  private int mark(Stack stack, int hidden, int entry, int name) {
    if (orbit[entry] >= 0) {
      return 0;
    }
    orbit[entry] = name;
    int size = 1;
    for (List<Integer> symmetry : Square.GENERATORS) {
      size += mark(stack, hidden, TrialLayer.moved(stack, hidden, entry, symmetry), name);
    }
    return size;
  }

  double[] tensor(double[] coordinates) {
    return IntStream.of(orbit).mapToDouble(each -> coordinates[each] * share[each]).toArray();
  }

  /** Those of the nearest symmetric tensor. It also takes a gradient to coordinates. */
  double[] coordinates(double[] tensor) {
    double[] coordinates = new double[share.length];
    for (int entry = 0; entry < orbit.length; entry++) {
      coordinates[orbit[entry]] += tensor[entry] * share[orbit[entry]];
    }
    return coordinates;
  }
}
