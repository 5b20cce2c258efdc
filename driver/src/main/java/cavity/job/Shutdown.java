package cavity.job;

/** Tells a failure from the side effects of Ctrl-C. */
public final class Shutdown {
  private Shutdown() {}

  public static boolean hasBegun() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }
}
