package cavity.marginal.window;

import cavity.marginal.Gas;
import cavity.marginal.HardCore;

/**
 * How a model moves the frontier from one column to the next. A state is a mask of rows, and the
 * move is the product of a {@link Program} for each half of the rows and a step where they meet.
 */
enum Transfer {
  /** A state is the occupied sites of the newest column. A step adds the column {@code to}. */
  HARD_CORE {
    @Override
    double states(int rows) {
      double fewer = 1;
      double states = 1;
      for (int row = 0; row < rows; row++) {
        states += fewer;
        fewer = states - fewer;
      }
      return states;
    }

    @Override
    void compile(Program program, int from, int to) {
      for (int rest = from | to; rest != 0; rest &= rest - 1) {
        int row = Integer.lowestOneBit(rest);
        program.turnOver(row, state -> (to & row) != 0 && (state & row >> 1) == 0);
      }
    }

    @Override
    void afterHalves(Frontier frontier, int lastOfUpper) {
      frontier.forbidPair(lastOfUpper);
    }
  },

  /**
   * A state is the sites of the next column that dimers already cover. A step completes the column
   * {@code from}: first its vertical dimers, then those that reach into {@code to}.
   */
  MONOMER_DIMER {
    @Override
    double states(int rows) {
      return Math.scalb(1.0, rows);
    }

    @Override
    void compile(Program program, int from, int to) {
      for (int rest = from | to; rest != 0; rest &= rest - 1) {
        int row = Integer.lowestOneBit(rest);
        if ((from & row) == 0) {
          program.addEmptyRow(row);
          continue;
        }
        if ((from & row << 1) != 0) {
          program.coverPair(row | row << 1);
        }
        program.turnOver(row, state -> (to & row) != 0);
      }
    }

    @Override
    void beforeHalves(Frontier frontier, int lastOfUpper, double lambda) {
      frontier.coverPair(lastOfUpper, lambda);
    }
  };

  static Transfer of(Gas model) {
    return model instanceof HardCore ? HARD_CORE : MONOMER_DIMER;
  }

  /** The states of this many consecutive rows. */
  abstract double states(int rows);

  /** Writes the step of one half. */
  abstract void compile(Program program, int from, int to);

  void beforeHalves(Frontier frontier, int lastOfUpper, double lambda) {}

  void afterHalves(Frontier frontier, int lastOfUpper) {}
}
