package cavity.plan;

import org.jspecify.annotations.Nullable;

/** What the threads of this package and their users have in common. */
public final class Threads {
  private Threads() {}

  /** A thread that does not keep the JVM alive. */
  public static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "cavity");
    thread.setDaemon(true);
    return thread;
  }

  /** Throws what another thread has caught, if anything, as it is. */
  public static void rethrow(@Nullable Throwable caught) {
    if (caught instanceof Error error) {
      throw error;
    }
    if (caught instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
