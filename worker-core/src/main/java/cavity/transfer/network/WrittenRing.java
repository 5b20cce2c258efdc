package cavity.transfer.network;

import cavity.plan.Task;
import cavity.transfer.matrix.Dense;
import cavity.transfer.spectrum.VectorMoments;
import java.util.List;
import java.util.Map;

/**
 * The moments of T_ring itself, for the trial state written out on that ring. They have no terms
 * for the rest of a channel's spectrum, so the top that they give is all but exact. Any vector
 * serves, so only its image has an error.
 */
public record WrittenRing(Network network, State state, int ring, int digits)
    implements Measurement<VectorMoments> {
  public WrittenRing {
    Cost.require(
        "the small ring of " + ring, Cost.of(network.pattern()).smallRing(state.chi(), ring, 2));
  }

  @Override
  public String kind() {
    return "small ring";
  }

  @Override
  public List<Task<double[]>> tasks() {
    return List.of(
        Prices.writtenRing(Cost.of(network.pattern()), state.chi(), ring)
            .task(place -> products()));
  }

  private double[] products() {
    Pattern pattern = network.pattern();
    Dense values = network.values().scaled(false);
    Dense x =
        RingTrace.writeOut(pattern.vertical(), state.chi(), state.top().scaled(false), ring)
            .inRows(1)
            .normalised();
    Dense y = new Row(pattern, values, ring).apply(x);
    return Rounding.products(x, y, new Row(pattern, values.abs(), ring).apply(x.abs()));
  }

  @Override
  public Map<Measurement<VectorMoments>, VectorMoments> read(List<double[]> values) {
    return Map.of(
        this,
        Row.rounding(network.pattern(), ring)
            .moments(values.get(0), network.unit(digits).pow(ring)));
  }
}
