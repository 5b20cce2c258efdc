package cavity.plan;

import java.util.concurrent.CancellationException;

/** Lets a long loop notice that its task was cancelled. */
public final class Cancellation {
  private Cancellation() {}

  /** Throws if this thread has been interrupted. Kernels call it many times a second. */
  public static void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
