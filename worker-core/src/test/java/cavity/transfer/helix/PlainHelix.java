package cavity.transfer.helix;

import cavity.model.Matchings;
import cavity.model.Model;
import cavity.model.SiteWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The oracle: the chain's transfer matrix on all 2ᶜ states of each parity, in doubles, with nothing
 * clever.
 */
final class PlainHelix {
  private record Entry(int from, int to, double weight) {}

  private PlainHelix() {}

  /** The chain's pressure, to about 1e-12. */
  static double pressure(Model model, Offsets offsets) {
    int states = (offsets.alternates() ? 2 : 1) << offsets.largest();
    List<Entry> entries = new ArrayList<>();
    if (model.weights() instanceof SiteWeights spins) {
      for (int state = 0; state < states; state++) {
        addSpins(spins, offsets, state, entries);
      }
      return logRadius(entries, states);
    }
    Matchings matchings = Matchings.of(model).orElseThrow();
    for (int state = 0; state < states; state++) {
      addMatchings(matchings, offsets, state, entries);
    }
    return logRadius(entries, states) + matchings.offset().nearest();
  }

  /** Where the offsets alternate, bit c of a state says that the next site is odd. */
  private static Entry entry(Offsets offsets, int state, int next, double weight) {
    int odd = 1 << offsets.largest();
    return new Entry(state, next % odd + (offsets.alternates() && state < odd ? odd : 0), weight);
  }

  /** Bit j is the spin j + 1 sites back. Its bonds come from sites of the other parity. */
  private static void addSpins(SiteWeights spins, Offsets offsets, int state, List<Entry> entries) {
    for (int spin = 0; spin < 2; spin++) {
      double weight = spins.single().get(spin).nearest();
      for (int c : state >> offsets.largest() == 0 ? offsets.others() : offsets.values()) {
        weight *= spins.bond(0).at(state >> (c - 1) & 1, spin).nearest();
      }
      entries.add(entry(offsets, state, 2 * state + spin, weight));
    }
  }

  /** Bit j says that the site j places on is covered. */
  private static void addMatchings(
      Matchings matchings, Offsets offsets, int state, List<Entry> entries) {
    int covered = state % (1 << offsets.largest());
    entries.add(
        entry(offsets, state, covered / 2, state % 2 == 1 ? 1 : matchings.monomer().nearest()));
    for (int c : state == covered ? offsets.values() : offsets.others()) {
      if (state % 2 == 0 && (covered >> c & 1) == 0) {
        entries.add(entry(offsets, state, (covered | 1 << c) / 2, matchings.dimer().nearest()));
      }
    }
  }

  /** The power method on T + ρ, which has no period, until the estimate of ρ stands still. */
  private static double logRadius(List<Entry> entries, int states) {
    double[] vector = new double[states];
    Arrays.fill(vector, 1.0 / states);
    double radius = 1;
    for (int still = 0; still < 200; ) {
      double[] image = new double[states];
      for (Entry entry : entries) {
        image[entry.from] += entry.weight * vector[entry.to];
      }
      double sum = Arrays.stream(image).sum();
      still = Math.abs(sum / radius - 1) < 1e-14 ? still + 1 : 0;
      radius = sum;
      Arrays.setAll(vector, i -> (vector[i] + image[i] / sum) / 2);
    }
    return Math.log(radius);
  }
}
