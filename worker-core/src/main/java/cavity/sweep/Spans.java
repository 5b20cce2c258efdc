package cavity.sweep;

import cavity.plan.Crew;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Shares a loop over a vector. The cuts do not depend on the threads, so neither do the bits. */
public final class Spans {
  /** The entries in a span: enough to outweigh waking a thread. */
  private static final int ENTRIES = 1 << 16;

  /** Work on the entries from one index up to another. */
  public interface Loop<V> {
    V over(int start, int end);
  }

  /** The same with no value. */
  public interface Pass {
    void over(int start, int end);
  }

  private Spans() {}

  public static void share(int length, Pass pass) {
    Crew.share(count(length), i -> pass.over(i * ENTRIES, Math.min(length, (i + 1) * ENTRIES)));
  }

  /** The loop's value for each span, in their order. */
  public static <V> List<V> each(int length, Loop<V> loop) {
    List<V> values = new ArrayList<>(Collections.nCopies(count(length), null));
    share(length, (start, end) -> values.set(start / ENTRIES, loop.over(start, end)));
    return values;
  }

  /** The greatest of the loop's values, or 0. */
  public static double greatest(int length, Loop<Double> loop) {
    double greatest = 0;
    for (double value : each(length, loop)) {
      greatest = Math.max(greatest, value);
    }
    return greatest;
  }

  private static int count(int length) {
    return (length + ENTRIES - 1) / ENTRIES;
  }
}
