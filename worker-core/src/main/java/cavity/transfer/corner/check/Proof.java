package cavity.transfer.corner.check;

import cavity.interval.Enclosure;
import cavity.interval.Real;
import cavity.model.Model;
import cavity.transfer.network.Channels;
import cavity.transfer.network.Cylinder;
import cavity.transfer.network.Dominance;
import cavity.transfer.network.Measurement;
import cavity.transfer.network.Measurements;
import cavity.transfer.network.Network;
import cavity.transfer.network.State;
import cavity.transfer.network.Torus;
import cavity.transfer.spectrum.Ladder;
import cavity.transfer.spectrum.Rung;
import cavity.transfer.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The check of the corner method: what a trial state and some sizes prove of a model's pressure. It
 * trusts neither. It names the measurements that it needs, reads them from a table, and applies the
 * lemmas. A search may try many sizes on one proof.
 */
public final class Proof {
  /** A state of no more bits is too coarse to gain from exact channels. */
  public static final int COARSE = 28;

  private final Tiling tiling;
  private final Network turned;
  private final State state;
  private final int digits;
  private final Measurements table;
  private final Channels rows;
  private final Channels columns;

  /** Takes a tiling of {@link #tensorBits}. */
  public Proof(Tiling tiling, State state, Measurements table) {
    this.tiling = tiling;
    this.state = state;
    this.table = table;
    turned = tiling.network().turned();
    digits = Tiling.digits(tensorBits(state.top().bits()));
    rows = new Channels(tiling.network(), state, state.top().bits() > COARSE, digits, table);
    columns = rows.turned();
  }

  public static Proof of(Model model, boolean turned, State state, Measurements table) {
    return new Proof(Tiling.of(model, tensorBits(state.top().bits())).turned(turned), state, table);
  }

  /**
   * The precision of the tensor that goes with a state of so many bits. The room in {@link
   * Tiling#conclude} is 2¹⁶ times its last bit, so it would also cover the enclosures of the
   * weights.
   */
  public static int tensorBits(int stateBits) {
    return 2 * Math.max(COARSE, stateBits) + 16;
  }

  public Tiling tiling() {
    return tiling;
  }

  public Network network() {
    return tiling.network();
  }

  public State state() {
    return state;
  }

  public Measurements table() {
    return table;
  }

  public Channels rows() {
    return rows;
  }

  /** The rows, and the columns if they differ. */
  public List<Channels> directions() {
    return Stream.of(rows, columns).distinct().toList();
  }

  /** Z(ring, length), as a trace of the small matrix of the turned network. */
  public Torus torus(int ring, int length) {
    return new Torus(turned, /* ring= */ length, /* length= */ ring, digits);
  }

  private Cylinder cylinder(int ring, int steps) {
    return Cylinder.of(network(), ring, steps, digits);
  }

  /** A cylinder that ends at the first step which lowers its bound by no more than this share. */
  public Cylinder cylinder(int ring, int most, double share) {
    return new Cylinder(network(), ring, most, share, digits);
  }

  /** What these sizes need, so that all of it can be measured side by side. */
  private List<Measurement<?>> measurements(RingSizes sizes) {
    List<Measurement<?>> needed = new ArrayList<>();
    if (sizes.steps() > 0) {
      needed.add(cylinder(sizes.ring(), sizes.steps()));
    }
    if (sizes.length() > 0) {
      needed.add(torus(sizes.ring(), sizes.length()));
    }
    if (!sizes.ladder().isEmpty()) {
      for (Channels channels : directions()) {
        needed.add(channels.ofTrace(2, sizes.small()));
        IntStream.rangeClosed(0, 2).mapToObj(channels::ofMoments).forEach(needed::add);
      }
    }
    return needed;
  }

  /** The bounds on the pressure. */
  public Enclosure conclude(RingSizes sizes) {
    table.take(measurements(sizes));
    return tiling.conclude(lower(sizes), upper(sizes), state.top().bits());
  }

  /** A lower bound on f. The greatest entry is one, since its mirror images tile the plane. */
  public Real lower(RingSizes sizes) {
    Real tiled = network().greatest(digits).log().bottom();
    Dominance dominance = sizes.dominance();
    Optional<Real> lower =
        dominance != null
            ? dominance.norm(state, digits).flatMap(rows::lower)
            : sizes.small() > 0 ? rows.lower(sizes.small()) : Optional.empty();
    return lower.map(tiled::max).orElse(tiled);
  }

  /** An upper bound on f, from the seed or from as far up the ladder as the gaps show. */
  public Real upper(RingSizes sizes) {
    if (sizes.length() == 0) {
      return table.get(cylinder(sizes.ring(), sizes.steps())).norm().log().over(sizes.ring()).top();
    }
    Rung seed = seed(sizes.ring(), sizes.length(), sizes.steps());
    if (sizes.ladder().isEmpty()) {
      return seed.upper();
    }
    Rung last =
        Ladder.follow(
            seed, sizes.ladder(), rows.onRings(sizes.small()), columns.onRings(sizes.small()));
    return last.upper().min(seed.upper());
  }

  /** The first rung, from a torus and, if there are steps, the cylinder of the same ring. */
  public Rung seed(int ring, int length, int steps) {
    Real torus = table.get(torus(ring, length));
    return steps == 0
        ? Rung.ofTorus(ring, length, torus)
        : new Rung(ring, Spectrum.ofNorm(table.get(cylinder(ring, steps)).norm(), torus, length));
  }
}
