package cavity.transfer.wall.check;

import static java.util.Objects.requireNonNull;

import cavity.interval.Enclosure;
import cavity.interval.Real;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.corner.check.RingSizes;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.Channels;
import cavity.transfer.network.Measurements;
import cavity.transfer.network.Network;
import cavity.transfer.spectrum.Ladder;
import cavity.transfer.spectrum.RingMoments;
import cavity.transfer.spectrum.Rung;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the corner method's proof shows of the rings that run along one wall. */
final class Interior {
  /** Which rings of the proof's network those are. */
  enum Direction {
    ROWS,
    COLUMNS,

    /** The rows of a model that is the same when turned. */
    EITHER
  }

  private final Proof proof;
  private final RingSizes sizes;
  private final Direction direction;
  private final Real pressure;
  private final List<Rung> across;
  private final Map<Integer, Optional<Rung>> rungs = new HashMap<>();

  /** Takes the proof of a network with one site for each tensor, and the pressure that it gave. */
  Interior(Proof proof, RingSizes sizes, Enclosure pressure, Direction direction) {
    if (proof.tiling().sites() != 1
        || (direction == Direction.EITHER && !proof.network().isSymmetric())) {
      throw new IllegalStateException("the network does not suit the wall, which is a bug");
    }
    this.proof = proof;
    this.sizes = sizes;
    this.direction = direction;
    this.pressure =
        new Real(requireNonNull(pressure.lower()), requireNonNull(pressure.upper()), digits());
    across = sizes.ladder().isEmpty() ? List.of() : ladder();
  }

  /** The rungs that lie across the wall. The seed is a row, and then the two take turns. */
  private List<Rung> ladder() {
    List<Rung> all =
        Ladder.rungs(
            proof.seed(sizes.ring(), sizes.length(), sizes.steps()),
            sizes.ladder(),
            proof.rows().onRings(sizes.small()),
            columns().onRings(sizes.small()));
    return IntStream.range(0, all.size())
        .filter(i -> direction != (i % 2 == 0 ? Direction.ROWS : Direction.COLUMNS))
        .mapToObj(all::get)
        .toList();
  }

  private Channels columns() {
    return proof.directions().get(proof.directions().size() - 1);
  }

  private boolean isTurned() {
    return direction == Direction.COLUMNS && !proof.network().isSymmetric();
  }

  Network network() {
    return isTurned() ? proof.network().turned() : proof.network();
  }

  /** The matrices of the trial state ψ. */
  Integers trial() {
    return isTurned() ? proof.state().left() : proof.state().top();
  }

  private Channels channels() {
    return isTurned() ? columns() : proof.rows();
  }

  Measurements table() {
    return proof.table();
  }

  int digits() {
    return proof.tiling().offset().digits();
  }

  /**
   * Encloses what each tensor adds to the log of a sum of the network, to give that of the true
   * model less its pressure. The tensor's rounding is in its width.
   */
  Real perTensor() {
    return proof.tiling().offset().minus(pressure);
  }

  /** The moments of ψ, if there is a ladder to use them with. */
  Optional<RingMoments> moments() {
    return across.isEmpty() ? Optional.empty() : channels().onRings(sizes.small());
  }

  /** Encloses ‖ψ‖² on a ring that has a {@link #rung}. */
  Real square(int ring) {
    return channels().low(0).pow(ring).bottom().hull(moments().orElseThrow().zero().trace(ring));
  }

  /** The rung of a ring, if the longest rung across it that is no longer shows its gap. */
  Optional<Rung> rung(int ring) {
    return rungs.computeIfAbsent(ring, this::climb);
  }

  private Optional<Rung> climb(int ring) {
    Optional<Rung> from =
        across.stream()
            .filter(rung -> rung.ring() <= ring)
            .max(Comparator.comparingInt(Rung::ring));
    return moments()
        .filter(psi -> psi.zero().reaches(ring))
        .flatMap(psi -> from.flatMap(rung -> psi.climb(rung, ring)));
  }
}
