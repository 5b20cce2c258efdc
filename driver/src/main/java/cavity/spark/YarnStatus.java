package cavity.spark;

/**
 * YARN's cluster mode reports a failure if the program ends without having started Spark, as a
 * finished job or a dry run does.
 */
public final class YarnStatus {
  private static volatile boolean isRegistered;

  private YarnStatus() {}

  static void noteStart(Master master) {
    if (master.url().equals("yarn")) {
      isRegistered = true;
    }
  }

  /** At the end of a command that succeeded, starts Spark for a moment if YARN still waits. */
  public static void settle() {
    Master master = Master.of(null);
    if (!isRegistered && master.url().equals("yarn") && Master.isDriverRemote()) {
      new Cluster(master, /* verbose= */ false).close();
    }
    isRegistered = false;
  }
}
