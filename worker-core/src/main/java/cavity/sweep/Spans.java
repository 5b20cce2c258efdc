package cavity.sweep;

import cavity.plan.Crew;

/** Shares a loop over a vector. The cuts do not depend on the threads, so neither do the bits. */
public final class Spans {
  /** The entries in a span: enough to outweigh waking a thread. */
  private static final int ENTRIES = 1 << 16;

  /** Work on the entries from one index up to another. */
  public interface Loop {
    double over(int start, int end);
  }

  private Spans() {}

  /** The greatest of the loop's values, or 0. */
  public static double greatest(int length, Loop loop) {
    double greatest = 0;
    for (double value : values(length, loop)) {
      greatest = Math.max(greatest, value);
    }
    return greatest;
  }

  /** The sum of the loop's values, in their order. */
  public static double sum(int length, Loop loop) {
    double sum = 0;
    for (double value : values(length, loop)) {
      sum += value;
    }
    return sum;
  }

  private static double[] values(int length, Loop loop) {
    double[] values = new double[(length + ENTRIES - 1) / ENTRIES];
    Crew.share(
        values.length,
        i -> values[i] = loop.over(i * ENTRIES, Math.min(length, (i + 1) * ENTRIES)));
    return values;
  }
}
