package cavity.job;

/** Acts on Ctrl-C, and tells a failure from its side effects. */
public final class Shutdown {
  private Shutdown() {}

  /** An action that runs if the process is told to stop before this is closed. */
  record Hook(Thread thread) implements AutoCloseable {
    @Override
    public void close() {
      var unused = withdraw(thread);
    }
  }

  static Hook on(Runnable action) {
    Thread thread = new Thread(action);
    Runtime.getRuntime().addShutdownHook(thread);
    return new Hook(thread);
  }

  public static boolean hasBegun() {
    return !withdraw(new Thread(() -> {}));
  }

  /** Removes a hook, unless it is too late for that. */
  private static boolean withdraw(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException e) {
      return false;
    }
  }
}
