package cavity.transfer.search;

import cavity.plan.Codec;
import cavity.transfer.network.Cost;
import cavity.transfer.network.Price;
import cavity.transfer.network.Prices;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;

/**
 * {@link Corners} on their way to a fixed point, between two sweeps. It can stop and go on after
 * any sweep, with the same bits.
 *
 * @param sweeps those so far
 * @param grown the last sweep that made the matrices larger
 * @param least the least residual since then
 * @param improved the sweep that gave it
 */
public record Settling(
    Corners corners, int sweeps, int grown, double least, int improved, boolean isOver)
    implements Serializable {
  /** Every so many sweeps, new directions compete with the known ones. */
  private static final int EXPLORE_EVERY = 4;

  /** At full size, they do so only for so many more sweeps. */
  private static final int EXPLORE_FOR = 16;

  /** Growth after this sweep no longer starts the wait for a better residual afresh. */
  private static final int LAST_GROWTH = 40;

  /** A residual counts as better if it is below this part of the least. */
  private static final double BETTER = 0.8;

  /** The least {@linkplain Goal#patience patience}. */
  public static final int PATIENCE = 8;

  public static final Codec<Settling> CODEC =
      new Codec<>() {
        @Override
        public void write(Settling state, DataOutput out) throws IOException {
          Corners.CODEC.write(state.corners, out);
          out.writeInt(state.sweeps);
          out.writeInt(state.grown);
          out.writeDouble(state.least);
          out.writeInt(state.improved);
          out.writeBoolean(state.isOver);
        }

        @Override
        public Settling read(DataInput in) throws IOException {
          return new Settling(
              Corners.CODEC.read(in),
              in.readInt(),
              in.readInt(),
              in.readDouble(),
              in.readInt(),
              in.readBoolean());
        }
      };

  /**
   * Where the sweeps go. They end when the {@linkplain Corners#residual residual} is below the
   * tolerance or far below the truncation, or has stopped falling.
   *
   * @param sweeps the most in all
   * @param patience it waits so many sweeps for a better residual, and a quarter of those so far
   */
  public record Goal(Tensor tensor, int chi, int sweeps, double tolerance, int patience)
      implements Serializable {
    public Goal(Tensor tensor, int chi, int sweeps, double tolerance) {
      this(tensor, chi, sweeps, tolerance, PATIENCE);
    }

    /** That of one sweep with matrices of this size. */
    public Price price(int size, boolean symmetric) {
      return Prices.sweep(Cost.of(tensor.pattern()), size, symmetric, tensor.values().isPrecise());
    }
  }

  public static Settling from(Corners corners) {
    return new Settling(corners, 0, 0, Double.POSITIVE_INFINITY, 0, false);
  }

  /** Sweeps until it is over, or has used so many estimated seconds. */
  public Settling next(Goal goal, double seconds) {
    Settling now = this;
    for (double spent = 0; !now.isOver && spent < seconds; ) {
      now = now.sweep(goal);
      spent += goal.price(now.corners.chi(), corners.isSymmetric()).seconds();
    }
    return now;
  }

  private Settling sweep(Goal goal) {
    int sweep = sweeps + 1;
    boolean isLast = sweep >= goal.sweeps();
    Corners next =
        corners
            .withPrecision(goal.tensor().values().isPrecise())
            .sweep(goal.tensor(), goal.chi(), explores(sweep, goal.chi()));
    if (next.chi() > corners.chi() && sweep < LAST_GROWTH) {
      return new Settling(next, sweep, sweep, Double.POSITIVE_INFINITY, improved, isLast);
    }
    if (sweep % 2 == 0) {
      return new Settling(next, sweep, grown, least, improved, isLast);
    }
    double residual = next.residual(goal.tensor());
    boolean isBetter = residual < BETTER * least;
    int latest = isBetter ? sweep : improved;
    double enough = Math.max(goal.tolerance(), 1e-4 * Math.min(1e-6, next.truncation()));
    boolean isSettled = !(residual > enough) || sweep > latest + goal.patience() + latest / 4;
    return new Settling(
        next, sweep, grown, isBetter ? residual : least, latest, isLast || isSettled);
  }

  private boolean explores(int sweep, int chi) {
    boolean hasRoom = corners.chi() < chi;
    boolean isGrowing = corners.chi() == 1 || (hasRoom && grown == sweep - 1);
    return (isGrowing || sweep % EXPLORE_EVERY == 0) && (hasRoom || sweep <= grown + EXPLORE_FOR);
  }
}
