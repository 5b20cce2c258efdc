package cavity.transfer.network;

import cavity.interval.Real;
import cavity.plan.Task;
import cavity.transfer.matrix.Dense;
import cavity.transfer.spectrum.VectorMoments;
import java.util.List;
import java.util.Map;

/**
 * The same as {@link ExactMoments} from doubles, to about 12 digits and some twenty times quicker.
 * Any x serves, so only its image has an error.
 */
record RoundedMoments(Network network, State state, int k, int digits)
    implements Measurement<VectorMoments> {
  @Override
  public String kind() {
    return "channels";
  }

  @Override
  public List<Task<double[]>> tasks() {
    Cost cost = Cost.of(network.pattern());
    Cost.require("the trial state", cost.channel(state.chi(), k, /* slices= */ state.chi()));
    return List.of(Prices.roundedMoments(cost, state.chi(), k).task(place -> products()));
  }

  private double[] products() {
    int chi = state.chi();
    Dense top = state.top().scaled(false).inColumns(chi);
    Dense values = network.values().scaled(false);
    Channel channel = new Channel(top, network.pattern().down(values));
    Dense corner = state.corner().scaled(false).inRows(chi);
    Dense x = channel.vector(corner, state.left().scaled(false).inColumns(chi), k).normalised();
    Dense y = channel.applyInSlices(x, k);
    Dense magnitude =
        new Channel(top.abs(), network.pattern().down(values.abs())).applyInSlices(x.abs(), k);
    return Rounding.products(x, y, magnitude);
  }

  Rounding rounding() {
    return Channel.rounding(network.pattern(), state.chi(), k);
  }

  @Override
  public Map<Measurement<VectorMoments>, VectorMoments> read(List<double[]> values) {
    return Map.of(this, rounding().moments(values.get(0), Real.of(1, digits)));
  }
}
