package cavity.transfer.wall.check;

import cavity.interval.Enclosure;
import cavity.interval.Real;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.Measurement;
import cavity.transfer.network.Network;
import cavity.transfer.network.PairChannel;
import cavity.transfer.network.PairMoments;
import cavity.transfer.network.PairNorm;
import cavity.transfer.network.PairTrace;
import cavity.transfer.spectrum.LeadingVector;
import cavity.transfer.spectrum.Rung;
import cavity.transfer.spectrum.Spectrum;
import cavity.transfer.spectrum.VectorMoments;
import java.util.List;
import java.util.Optional;

/**
 * The strips between two free walls b across one axis. On a ring of n, L rows have Z(n,L) = bᵀTᴸb,
 * and the true model's excess is z(n,L) = log Z(n,L) − n·L·P. All of it rests on b_k = Tᵏb.
 */
public final class Strips {
  /** The most rows k of b_k. Twice as many are the least thickness of a strip that is enclosed. */
  public static final int ROWS = PairTrace.EXPONENT / 2;

  /** The most rows of its matrices. */
  public static final int SIZE = 64;

  private final Interior interior;
  private final Real ofWall;
  private final int rows;
  private final WallState state;
  private final Integers matrices;

  Strips(Interior interior, FreeWall wall) {
    this(interior, wall.offset(), 0, WallState.of(interior.network(), wall));
  }

  private Strips(Interior interior, Real ofWall, int rows, WallState state) {
    this.interior = interior;
    this.ofWall = ofWall;
    this.rows = rows;
    this.state = state;
    Limits.check("the size of the wall's matrices", state.size(), 1, SIZE);
    matrices = state.matrices();
  }

  /** The same from one more row. */
  public Strips next() {
    return new Strips(interior, ofWall, rows + 1, state.next());
  }

  /** The k of b_k. */
  public int rows() {
    return rows;
  }

  /** The rows of its matrices. */
  public int size() {
    return state.size();
  }

  /** The channel G, with ‖b_k‖² = Tr Gⁿ. It adds a column to the strip of 2k rows. */
  public PairChannel own() {
    return new PairChannel(legs(), matrices, matrices);
  }

  /** The channel F, with ⟨b_k,ψ⟩ = Tr Fⁿ. */
  public PairChannel mixed() {
    return new PairChannel(legs(), matrices, interior.trial());
  }

  private int legs() {
    return interior.network().pattern().vertical().states();
  }

  private static PairChannel limited(PairChannel channel) {
    Limits.check("the order of a wall's channel", channel.order(), 1, PairChannel.ORDER);
    return channel;
  }

  /** Encloses what each column of both walls adds to the log of a sum of the channels. */
  private Real perColumn() {
    Network network = interior.network();
    Real two = Real.of(2, interior.digits());
    Real entry = network.unit(interior.digits()).over(two.pow(network.values().bits()));
    return two.pow(matrices.bits()).times(entry.pow(rows)).log().plus(ofWall).times(2);
  }

  /** An upper bound on s that needs no gap: the excess of the strip of 2k rows. */
  Real thin() {
    Real norm = interior.table().get(new PairNorm(limited(own()), interior.digits()));
    return norm.log().plus(perColumn()).plus(interior.perTensor().times(2L * rows)).top();
  }

  /** The strips of every size, if this vector shows the gap of F. */
  public Optional<Thick> thick(Integers vector) {
    if (vector.size() != mixed().length()) {
      throw new Refusal("the wall's vector must have " + mixed().length() + " entries");
    }
    int digits = interior.digits();
    PairNorm norm = new PairNorm(limited(own()), digits);
    PairTrace ofOwn = new PairTrace(own(), digits);
    PairTrace ofMixed = new PairTrace(limited(mixed()), digits);
    PairMoments moments = new PairMoments(mixed(), vector, digits);
    interior.table().take(List.<Measurement<?>>of(ofMixed, ofOwn, norm, moments));

    Spectrum own =
        Spectrum.ofNorm(
            interior.table().get(norm), interior.table().get(ofOwn), PairTrace.EXPONENT);
    VectorMoments x = interior.table().get(moments);
    return Spectrum.ofMoments(x, interior.table().get(ofMixed), PairTrace.EXPONENT)
        .map(mixed -> new Thick(own, mixed, x.m1().over(x.m0()).bottom()));
  }

  /** Strips of any even thickness from 2k, on rings of any even size from 16. */
  public final class Thick {
    private final Spectrum own;
    private final Spectrum mixed;
    private final Real mixedLow;
    private final Real perColumn = perColumn();

    private Thick(Spectrum own, Spectrum mixed, Real mixedLow) {
      this.own = own;
      this.mixed = mixed;
      this.mixedLow = mixedLow;
    }

    /** Encloses z(ring, length). Nothing is known where the ring has no rung. */
    Enclosure excess(int ring, int length) {
      Optional<Rung> rung = interior.rung(ring);
      if (rung.isEmpty()) {
        return Enclosure.EVERYTHING;
      }
      Real product = mixedLow.pow(ring).bottom().hull(mixed.trace(ring));
      Real sum =
          LeadingVector.of(rung.get(), interior.moments().orElseThrow())
              .moment(
                  product.over(interior.square(ring).sqrt()), own.trace(ring), length - 2 * rows);
      Real rest = perColumn.times(ring).plus(interior.perTensor().times((long) ring * length));
      return Enclosure.ofLog(sum).plus(Enclosure.of(rest));
    }

    /** What the rings of n and 2n prove of s. */
    public Enclosure limit(int n) {
      Enclosure torus =
          interior
              .rung(n)
              .map(rung -> rung.spectrum().trace(n).log())
              .map(log -> Enclosure.atMost(log.plus(interior.perTensor().times((long) n * n))))
              .orElse(Enclosure.EVERYTHING);
      return Doubling.limit(n, torus, this::excess);
    }
  }
}
