package cavity.transfer.search;

import cavity.plan.Codec;
import cavity.transfer.matrix.Basis;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.Channel;
import cavity.transfer.network.Legs;
import cavity.transfer.network.Pattern;
import cavity.transfer.network.State;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The search for a trial state, by Baxter's corner transfer matrices: a quadrant C of the plane,
 * and half a column A and half a row B beside it. Nothing that it finds is trusted.
 *
 * <p>A sweep grows all three by one tensor, and cuts them back to the χ leading singular vectors of
 * the corner. Those come from one step of subspace iteration, for which C·B is so good a start that
 * no decomposition is needed. So the same code runs in doubles and in double-doubles, as the tensor
 * does.
 */
public final class Corners implements Serializable {
  /** The error of f is about the fourth power of the last singular value, so less is of no use. */
  private static final double LEAST = 0x1p-32;

  private static final double LEAST_PRECISE = 0x1p-57;

  static final Codec<Corners> CODEC =
      new Codec<>() {
        @Override
        public void write(Corners state, DataOutput out) throws IOException {
          out.writeBoolean(state.symmetric);
          out.writeDouble(state.tail);
          Dense.CODEC.write(state.corner, out);
          Dense.CODEC.write(state.top, out);
          if (!state.symmetric) {
            Dense.CODEC.write(state.left, out);
          }
        }

        @Override
        public Corners read(DataInput in) throws IOException {
          boolean symmetric = in.readBoolean();
          double tail = in.readDouble();
          Dense corner = Dense.CODEC.read(in);
          Dense top = Dense.CODEC.read(in);
          return new Corners(corner, top, symmetric ? top : Dense.CODEC.read(in), symmetric, tail);
        }
      };

  private final Dense corner;
  private final Dense top;
  private final Dense left;
  private final boolean symmetric;
  private final double tail;

  private Corners(Dense corner, Dense top, Dense left, boolean symmetric, double tail) {
    this.corner = corner;
    this.top = top;
    this.left = left;
    this.symmetric = symmetric;
    this.tail = tail;
  }

  /** A start with these weights on the states of the outer legs, for a symmetric network. */
  public static Corners start(double[] boundary) {
    Dense edge = Dense.of(boundary.length, boundary);
    return new Corners(Dense.of(1, 1), edge, edge, true, 1);
  }

  /** A start whose top and left edges may differ, for any network. */
  public static Corners start(double[] top, double[] left) {
    return new Corners(
        Dense.of(1, 1), Dense.of(top.length, top), Dense.of(left.length, left), false, 1);
  }

  /** The size of its matrices. */
  public int chi() {
    return corner.rows();
  }

  /** Whether an edge has vanished, as when the matrices are too small for any allowed row. */
  public boolean isEmpty() {
    return !(corner.largest() > 0 && top.largest() > 0 && left.largest() > 0);
  }

  /** About the error of f that comes from cutting the matrices to their size. */
  public double truncation() {
    return tail * tail * tail * tail;
  }

  /** The least {@link #truncation} that matrices of this precision reach. They grow no further. */
  public static double leastTruncation(boolean precise) {
    return StrictMath.pow(precise ? LEAST_PRECISE : LEAST, 4);
  }

  /** Sweeps to the end of a {@link Settling}. A settled state is a warm start for a near tensor. */
  public Corners settle(Tensor tensor, int chi, int sweeps, double tolerance) {
    return Settling.from(this)
        .next(new Settling.Goal(tensor, chi, sweeps, tolerance), Double.POSITIVE_INFINITY)
        .corners();
  }

  /** The same in doubles, or in double-doubles. */
  Corners withPrecision(boolean precise) {
    return new Corners(
        corner.withPrecision(precise),
        top.withPrecision(precise),
        left.withPrecision(precise),
        symmetric,
        tail);
  }

  /** Whether its left edge is its top edge, which halves a sweep. */
  public boolean isSymmetric() {
    return symmetric;
  }

  /** Grows and cuts once. To explore is to let new directions compete with the known ones. */
  Corners sweep(Tensor tensor, int chi, boolean explores) {
    int size = chi();
    int across = left.rows() / size;
    int along = top.rows() / size;
    Dense known = corner.times(Channel.sideBySide(left)).inColumns(size);
    // The open channel is y[α′, r][d][β], and the grown corner has the columns (β, d).
    Dense grown =
        channel(top, tensor)
            .open(known, 1)
            .swapped(size * across, along, size, 1)
            .inRows(size * across)
            .normalised();
    double least = grown.isPrecise() ? LEAST_PRECISE : LEAST;
    int more = Math.max(tensor.pattern().vertical().letters(), size / 2);
    Basis columns = new Basis(explores ? Math.min(size + more, chi + 2 + chi / 8) : size, grown);
    if (size > 1 || !tensor.pattern().vertical().areSides()) {
      Basis guess = new Basis(size, known.transposed());
      guess.addAll(known.transposed(), 0);
      if (guess.size() > 0) {
        columns.addAll(guess.rows().times(grown), least);
      }
    }
    if (explores || columns.size() == 0) {
      columns.extend(grown, least);
    }
    if (columns.size() == 0) {
      return this;
    }
    Dense images = columns.rows().times(grown.transposed());
    Basis rows = new Basis(columns.size(), images);
    int[] taken = rows.addAll(images, least);
    if (taken.length == 0) {
      return this;
    }
    int[] kept =
        IntStream.range(0, rows.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -rows.length(i)))
            .limit(chi)
            .mapToInt(i -> i)
            .toArray();
    Dense u = rows.rows().select(kept);
    Dense v =
        symmetric ? u : columns.rows().select(IntStream.of(kept).map(i -> taken[i]).toArray());
    Dense cut = u.times(grown).times(v.transposed());
    Dense newTop = grow(top, tensor, u);
    return new Corners(
        (symmetric ? cut.plus(cut.transposed()) : cut).normalised(),
        newTop,
        symmetric ? newTop : grow(left, tensor.turned(), v),
        symmetric,
        kept.length < chi ? least : rows.length(kept[kept.length - 1]) / rows.length(kept[0]));
  }

  /** An edge with one more tensor, between two bases, made exactly its own mirror image. */
  private static Dense grow(Dense edge, Tensor tensor, Dense basis) {
    int size = basis.rows();
    Legs legs = tensor.pattern().vertical();
    Dense open = channel(edge, tensor).open(basis.transposed(), 1).inRows(basis.columns());
    // [α′][s][β′] becomes [s][α′][β′]; swapping the last two indices then transposes each matrix.
    Dense transposes = basis.times(open).swapped(1, size, legs.states(), size);
    Dense image = transposes.select(legs.mirror().stream().mapToInt(s -> s).toArray());
    return transposes.swapped(legs.states(), size, size, 1).plus(image).normalised();
  }

  private static Channel channel(Dense edge, Tensor tensor) {
    return new Channel(edge, tensor.down());
  }

  /** The squared sine of the angle between x₁ and E₁x₁: about what unfinished sweeps cost f. */
  public double residual(Tensor tensor) {
    Channel channel = channel(top, tensor);
    Dense x = channel.vector(corner, left, 1);
    Dense y = channel.apply(x, 1);
    Dense rest = y;
    for (int pass = 0; pass < 2; pass++) {
      rest = rest.plus(x.times(-rest.dot(x) / x.dot(x)));
    }
    return rest.dot(rest) / y.dot(y);
  }

  /** An estimate of f, in doubles. */
  public double pressure(Tensor tensor) {
    return StrictMath.log(Math.abs(quotient(tensor, 1) / quotient(tensor, 0)));
  }

  private double quotient(Tensor tensor, int k) {
    Channel channel = channel(top, tensor);
    Dense x = channel.vector(corner, left, k);
    return channel.apply(x, k).dot(x) / x.dot(x);
  }

  /**
   * An estimate of ∂f/∂a[l,u,r,d], in the order of {@link Tensor#of}: the ring of corners and edges
   * around one tensor, over its product with that tensor. The legs must be plain.
   */
  public double[] gradient(Tensor tensor) {
    int size = chi();
    Pattern p = tensor.pattern();
    int across = p.horizontal().states();
    int along = p.vertical().states();
    Dense x = channel(top, tensor).vector(corner, left, 1).inRows(size);
    // x[α,l,β]·A[u][α,α′] as [l][u][α′][β], and A[d][β,β′]·x[α′,r,β′] as [r][d][α′][β].
    Dense upper = top.transposed().inColumns(size).times(x).swapped(1, size, along * across, size);
    Dense lower = x.inColumns(size).times(top.transposed()).swapped(1, size, across * along, size);
    double[] ring =
        upper.times(lower.transposed()).swapped(1, along, across, across * along).entries();
    double total = 0;
    for (int e = 0; e < p.size(); e++) {
      total += ring[p.place(e)] * tensor.values().entries()[e];
    }
    return Dense.of(1, ring).times(1 / total).entries();
  }

  /** The log of the overlap of two trial states on a ring of 2^(squarings + 1), in doubles. */
  public double overlap(Corners other, int squarings) {
    int states = top.rows() / chi();
    Dense power =
        top.withPrecision(false)
            .inRows(states)
            .transposed()
            .times(other.top.withPrecision(false).inRows(states))
            .swapped(chi(), chi(), other.chi(), other.chi())
            .inRows(chi() * other.chi())
            .mirrored();
    double log = 0;
    for (int i = 0; i < squarings && power.norm() > 0; i++) {
      log = 2 * (log + StrictMath.log(power.norm()));
      power = power.times(1 / power.norm()).squared();
    }
    return 2 * (log + StrictMath.log(power.norm()));
  }

  /** The state in integers of so many bits. */
  public State rounded(int bits) {
    Integers edge = Integers.rounding(top, bits);
    return new State(
        chi(),
        Integers.rounding(corner.normalised(), bits),
        edge,
        symmetric ? edge : Integers.rounding(left, bits));
  }
}
