package cavity.transfer.wall.check;

import cavity.interval.Exact;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.SiteWeights;
import cavity.transfer.matrix.Dense;
import java.util.Arrays;
import java.util.List;

/** A strip between two free walls, from the model's own weights and with no network. */
public final class PlainStrip {
  private final Dense column;

  /** So many sites thick, across an axis. */
  public PlainStrip(Model model, int axis, int sites) {
    column =
        model.weights() instanceof SiteWeights spins
            ? ofSpins(spins, axis, sites)
            : ofDimers(model.weights().single().get(1).nearest(), sites);
  }

  private static double[] doubles(List<Exact> weights) {
    return weights.stream().mapToDouble(Exact::nearest).toArray();
  }

  private static Dense ofSpins(SiteWeights spins, int axis, int sites) {
    int q = spins.spins().size();
    double[] single = doubles(spins.single());
    double[] across = doubles(spins.bond(axis - 1).entries());
    double[] along = doubles(spins.bond(2 - axis).entries());
    Matrix ofDiagonal = spins.diagonal();
    double[] diagonal = ofDiagonal == null ? null : doubles(ofDiagonal.entries());
    int states = (int) Math.pow(q, sites);
    double[] entries = new double[states * states];
    Arrays.setAll(
        entries,
        at -> {
          double weight = 1;
          for (int i = 0, x = at / states, y = at % states; i < sites; i++, x /= q, y /= q) {
            weight *= single[x % q] * along[x % q * q + y % q];
            if (i + 1 < sites) {
              weight *= across[x % q * q + x / q % q];
            }
            if (i + 1 < sites && diagonal != null) {
              weight *= diagonal[x % q * q + y / q % q] * diagonal[y % q * q + x / q % q];
            }
          }
          return weight;
        });
    return Dense.of(states, entries);
  }

  /** A state says which sites of a column send a dimer on to the next. */
  private static Dense ofDimers(double activity, int sites) {
    int states = 1 << sites;
    double[] entries = new double[states * states];
    Arrays.setAll(
        entries,
        at -> {
          int in = at / states;
          int out = at % states;
          return (in & out) != 0
              ? 0
              : Math.pow(activity, Integer.bitCount(out))
                  * matchings(activity, ~(in | out) & (states - 1));
        });
    return Dense.of(states, entries);
  }

  /** Those of the free sites of one column. */
  private static double matchings(double activity, int free) {
    if (free == 0) {
      return 1;
    }
    double bare = matchings(activity, free >> 1);
    return (free & 3) == 3 ? bare + activity * matchings(activity, free >> 2) : bare;
  }

  /** log Z, where the strip closes to a ring of 16. */
  double logRing() {
    Dense power = column;
    double log = 0;
    for (int length = 1; length < 8; length *= 2) {
      double scale = power.largest();
      power = power.times(1 / scale).times(power.times(1 / scale));
      log = 2 * (log + Math.log(scale));
    }
    return 2 * log + Math.log(power.dot(power.transposed()));
  }

  /** log Z for each column of a strip without end. */
  public double growth() {
    Dense v = Dense.zeros(1, column.rows(), false);
    Arrays.fill(v.entries(), 1);
    double ratio = 0;
    for (int step = 0; step < 100; step++) {
      Dense image = v.times(column).times(column);
      ratio = image.norm() / v.norm();
      v = image.normalised();
    }
    return Math.log(ratio) / 2;
  }
}
