package cavity.plan;

import java.util.function.BooleanSupplier;

/**
 * Ends a thread's own work when its time is up. Tasks are ended by {@link Cancellation}, but the
 * thread that plans them also writes files, which an interrupt would break.
 */
public final class Deadline {
  private static final ThreadLocal<BooleanSupplier> OF_THREAD =
      ThreadLocal.withInitial(() -> () -> false);

  /** Leaves the innermost {@link #keep}. */
  public static final class Passed extends RuntimeException {}

  private Deadline() {}

  /** Does some work, and tells whether it came to its end. */
  public static boolean keep(BooleanSupplier hasPassed, Runnable work) {
    BooleanSupplier outer = OF_THREAD.get();
    OF_THREAD.set(hasPassed);
    try {
      work.run();
      return true;
    } catch (Passed e) {
      return false;
    } finally {
      OF_THREAD.set(outer);
    }
  }

  /** Throws if this thread's time is up, or if it has been interrupted. */
  public static void check() {
    Cancellation.poll();
    if (OF_THREAD.get().getAsBoolean()) {
      throw new Passed();
    }
  }
}
