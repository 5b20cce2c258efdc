package cavity.transfer.network;

import static java.util.Objects.requireNonNull;

import cavity.interval.Real;
import cavity.transfer.spectrum.Gram;
import cavity.transfer.spectrum.VectorMoments;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The mixed moments of a few small trial states, on the rings that squaring their channels gives.
 */
public final class CoarseStates {
  private final Network network;
  private final List<State> states;
  private final int squarings;
  private final Measurements table;

  /** Verifies the states, or refuses them. */
  public CoarseStates(Network network, List<State> states, int squarings, Measurements table) {
    states.forEach(state -> state.verify(network.pattern()));
    this.network = network;
    this.states = states;
    this.squarings = squarings;
    this.table = table;
  }

  /** All of them, the costliest first. */
  public List<WholeTraces> measurements() {
    return Stream.of(2, 1, 0).flatMap(k -> measurements(k).stream()).toList();
  }

  /** Those of E_k. */
  List<WholeTraces> measurements(int k) {
    List<WholeTraces> all = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      for (int j = 0; j <= i; j++) {
        all.add(between(i, j, k));
      }
    }
    return all;
  }

  WholeTraces between(int i, int j, int k) {
    return new ChannelPowers(network, states.get(i).top(), states.get(j).top(), k, squarings);
  }

  /** Encloses ψᵢᵀ·T_ringᵏ·ψⱼ, on one of the {@link Squarings#powers}. */
  public Real moment(int i, int j, int k, int ring) {
    return requireNonNull(table.get(between(i, j, k)).get(ring));
  }

  public Gram at(int ring) {
    return Gram.of(
        states.size(),
        (i, j) ->
            new VectorMoments(moment(i, j, 0, ring), moment(i, j, 1, ring), moment(i, j, 2, ring)));
  }
}
