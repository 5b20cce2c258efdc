package cavity.transfer.corner;

import cavity.transfer.network.Corners;
import cavity.transfer.network.Legs;
import cavity.transfer.network.Network;
import cavity.transfer.network.Pattern;
import cavity.transfer.network.Tensor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses the boundary that a search starts from. A state that holds two phases wastes half of its
 * size, and one in a metastable phase misses the pressure. So the free boundary and some fixed ones
 * are tried with the smallest matrices, and the greatest pressure wins.
 */
final class Phases {
  private static final int FIXED = 6;
  private static final int SWEEPS = 40;

  /** What a fixed boundary leaves to the other states. */
  private static final double OTHERS = 0.01;

  /** A later start must be better by this much: the earlier are the more symmetric. */
  private static final double GAIN = 1e-9;

  private Phases() {}

  static Corners best(Network network, Tensor tensor, int chi) {
    Pattern pattern = network.pattern();
    // The matrices of faces need a row for each spin.
    int size = pattern.vertical().areSides() ? Math.min(chi, pattern.vertical().letters()) : 1;
    List<Corners> starts = new ArrayList<>();
    List<Corners> lopsided = new ArrayList<>();
    List<List<Integer>> corners = new ArrayList<>(List.of(List.of(-1, -1)));
    corners.addAll(tensor.heaviestCorners(FIXED));
    for (List<Integer> corner : corners) {
      double[] left = boundary(pattern.horizontal(), corner.get(0));
      double[] top = boundary(pattern.vertical(), corner.get(1));
      if (network.isSymmetric() && Arrays.equals(top, left)) {
        starts.add(Corners.start(top));
      } else {
        lopsided.add(Corners.start(top, left));
      }
    }
    starts.addAll(lopsided);
    Corners best = starts.get(0);
    double record = Double.NEGATIVE_INFINITY;
    for (Corners start : starts) {
      Corners settled = start.settle(tensor, size, SWEEPS, 0);
      double pressure = settled.pressure(tensor);
      if (pressure > record + GAIN && Double.isFinite(pressure)) {
        best = settled;
        record = pressure;
      }
    }
    return best;
  }

  /** It favours one state and its mirror image, or for −1 none. */
  private static double[] boundary(Legs legs, int state) {
    double[] weights = new double[legs.states()];
    Arrays.setAll(weights, s -> state < 0 || s == state || legs.image(s) == state ? 1 : OTHERS);
    return weights;
  }
}
