package cavity.transfer.corner;

import cavity.interval.Enclosure;
import cavity.interval.Real;
import cavity.model.Model;
import cavity.transfer.network.Channels;
import cavity.transfer.network.Dominance;
import cavity.transfer.network.Network;
import cavity.transfer.network.State;
import cavity.transfer.network.Tori;
import cavity.transfer.spectrum.Ladder;
import cavity.transfer.spectrum.Rung;
import cavity.transfer.spectrum.Spectrum;
import java.util.Optional;

/**
 * The check of the corner method: what a trial state and some sizes prove of a model's pressure. It
 * trusts neither. A search may try many sizes on one proof, which computes each part only once.
 */
final class Proof {
  /** A state of no more bits is too coarse to gain from exact channels. */
  static final int COARSE = 28;

  /** Each end is moved out by this part of the width, as room for checkers that round otherwise. */
  private static final int ROOM = 1000;

  private final Tiling tiling;
  private final State state;
  private final int digits;
  private final Channels rows;
  private final Channels columns;
  private final Tori cylinders;
  private final Tori tori;

  /** Takes a tiling of {@link #tensorBits}. */
  Proof(Tiling tiling, State state) {
    this.tiling = tiling;
    this.state = state;
    digits = Tiling.digits(tensorBits(state.top().bits()));
    rows = new Channels(tiling.network(), state, state.top().bits() > COARSE, digits);
    columns = rows.turned();
    cylinders = new Tori(tiling.network(), digits);
    tori = new Tori(tiling.network().turned(), digits);
  }

  static Proof of(Model model, boolean turned, State state) {
    return new Proof(Tiling.of(model, tensorBits(state.top().bits())).turned(turned), state);
  }

  /** The precision of the tensor that goes with a state of so many bits. */
  static int tensorBits(int stateBits) {
    return 2 * Math.max(COARSE, stateBits) + 16;
  }

  Network network() {
    return tiling.network();
  }

  State state() {
    return state;
  }

  Channels rows() {
    return rows;
  }

  Channels columns() {
    return columns;
  }

  Tori cylinders() {
    return cylinders;
  }

  /** The bounds on the pressure. */
  Enclosure conclude(RingSizes sizes) {
    Real upper = upper(sizes);
    Real lower = lower(sizes);
    if (upper.isBelow(lower)) {
      throw new IllegalStateException("the bounds on f cross, which is a bug: " + lower + upper);
    }
    Real room =
        upper
            .minus(lower)
            .over(ROOM)
            .plus(Real.of(4, digits).pow(-Math.max(COARSE, state.top().bits())));
    Real f = lower.minus(room).hull(upper.plus(room));
    return Enclosure.of(tiling.pressure(f)).trimmed();
  }

  /** A lower bound on f. The greatest entry is one, since its mirror images tile the plane. */
  Real lower(RingSizes sizes) {
    Real tiled = network().greatest(digits).log().bottom();
    Dominance dominance = sizes.dominance();
    Optional<Real> lower =
        dominance != null
            ? dominance.norm(state, digits).flatMap(rows::lower)
            : sizes.small() > 0 ? rows.lower(sizes.small()) : Optional.empty();
    return lower.map(tiled::max).orElse(tiled);
  }

  /** An upper bound on f, from the seed or from as far up the ladder as the gaps show. */
  Real upper(RingSizes sizes) {
    if (sizes.length() == 0) {
      return cylinders.cylinder(sizes.ring(), sizes.steps()).log().over(sizes.ring()).top();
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
  Rung seed(int ring, int length, int steps) {
    Real torus = tori.torus(/* ring= */ length, /* length= */ ring);
    return steps == 0
        ? Rung.ofTorus(ring, length, torus)
        : new Rung(ring, Spectrum.ofNorm(cylinders.cylinder(ring, steps), torus, length));
  }
}
