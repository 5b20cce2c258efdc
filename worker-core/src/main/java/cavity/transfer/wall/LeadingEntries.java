package cavity.transfer.wall;

import cavity.plan.Task;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.Measurement;
import cavity.transfer.network.PairChannel;
import cavity.transfer.network.Prices;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The leading eigenvector of a channel, by power iteration in doubles. Temple's inequality squares
 * its error, so it serves to 30 digits.
 */
record LeadingEntries(PairChannel channel) implements Measurement<Integers> {
  private static final int BITS = 60;
  private static final int MOST_STEPS = 2000;
  private static final int USUAL_STEPS = 100;

  /** It ends when no entry moves by more. The greatest is 1. */
  private static final double SETTLED = 4e-16;

  @Override
  public String kind() {
    return "wall's vector";
  }

  @Override
  public List<Task<double[]>> tasks() {
    double doubles = 4.0 * channel.legs() * channel.length();
    return List.of(
        Prices.ofProducts(USUAL_STEPS * channel.work(), doubles).task(place -> iterate()));
  }

  private double[] iterate() {
    Dense above = channel.upper().scaled(false);
    Dense below = channel.lower().scaled(false);
    Dense x = Dense.zeros(1, channel.length(), false);
    Arrays.setAll(x.entries(), i -> 1.0 / (1 + i));
    for (int step = 0; step < MOST_STEPS; step++) {
      Dense image = channel.apply(above, below, x, UnaryOperator.identity());
      if (!(image.largest() > Double.MIN_NORMAL)) {
        break;
      }
      Dense next = image.times(1 / image.largest());
      double change = next.plus(x.times(-1)).largest();
      x = next;
      if (change <= SETTLED) {
        break;
      }
    }
    return x.entries();
  }

  @Override
  public Map<Measurement<Integers>, Integers> read(List<double[]> values) {
    return Map.of(this, Integers.rounding(Dense.of(1, values.get(0)), BITS));
  }
}
