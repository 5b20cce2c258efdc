package cavity.marginal.window;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * One half's part of a step, compiled to operations on numbered slots. Each slot holds a state of
 * this half for several states of the other half at once, so every operation is on contiguous
 * numbers. At the start, state i is in slot i.
 */
final class Program {
  /** a += b. */
  static final int ADD = 0;

  /** a += λ·b. */
  static final int COVER = 1;

  /** a = carry·b. */
  static final int CARRY = 2;

  /** (a, b) = (a + b, carry·a). */
  static final int BUTTERFLY = 3;

  /** a = 0. */
  static final int CLEAR = 4;

  /** Triples of a kind and the slots a and b. */
  int[] code = new int[96];

  int length;

  /** The slots used so far. */
  int slots;

  /** How many times every state was passed over by {@link #coverPair}, and by {@link #turnOver}. */
  int covers;

  int turns;

  private int[] states = new int[0];
  private final int[] slotOf;
  private int[] spare = new int[16];
  private int spares;

  Program(int rows) {
    slotOf = new int[1 << rows];
    Arrays.fill(slotOf, -1);
  }

  /** Begins anew from these states, the first of which is the empty one. */
  void start(int[] first) {
    for (int state : states) {
      slotOf[state] = -1;
    }
    states = first;
    for (int i = 0; i < first.length; i++) {
      slotOf[first[i]] = i;
    }
    slots = first.length;
    length = 0;
    spares = 0;
    covers = 0;
    turns = 0;
  }

  /** The states now, the empty one first. */
  int[] states() {
    return states;
  }

  int slot(int state) {
    return slotOf[state];
  }

  /** Lets a dimer cover these two rows where both are free. */
  void coverPair(int pair) {
    covers++;
    for (int state : states) {
      if ((state & pair) == 0) {
        emit(COVER, slotOf[state | pair], slotOf[state]);
      }
    }
  }

  /**
   * Gives a row's bit its next meaning. The new 0 follows either old value. The new 1 follows only
   * the old 0, weighs the carry, and exists where {@code mayBeSet} allows it.
   */
  void turnOver(int row, IntPredicate mayBeSet) {
    turns++;
    int[] next = new int[2 * states.length];
    int count = 0;
    for (int state : states) {
      if ((state & row) != 0) {
        continue;
      }
      int set = slotOf[state | row];
      next[count++] = state;
      if (mayBeSet.test(state)) {
        next[count++] = state | row;
        if (set >= 0) {
          emit(BUTTERFLY, slotOf[state], set);
        } else {
          emit(CARRY, allot(state | row), slotOf[state]);
        }
      } else if (set >= 0) {
        emit(ADD, slotOf[state], set);
        release(state | row);
      }
    }
    states = Arrays.copyOf(next, count);
  }

  /** Adds the states in which a new row is set, with no weight. */
  void addEmptyRow(int row) {
    int count = states.length;
    states = Arrays.copyOf(states, 2 * count);
    for (int i = 0; i < count; i++) {
      states[count + i] = states[i] | row;
      emit(CLEAR, allot(states[i] | row), 0);
    }
  }

  private int allot(int state) {
    slotOf[state] = spares > 0 ? spare[--spares] : slots++;
    return slotOf[state];
  }

  private void release(int state) {
    if (spares == spare.length) {
      spare = Arrays.copyOf(spare, 2 * spares);
    }
    spare[spares++] = slotOf[state];
    slotOf[state] = -1;
  }

  private void emit(int kind, int a, int b) {
    if (length == code.length) {
      code = Arrays.copyOf(code, 2 * length);
    }
    code[length++] = kind;
    code[length++] = a;
    code[length++] = b;
  }
}
