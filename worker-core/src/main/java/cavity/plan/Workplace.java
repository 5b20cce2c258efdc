package cavity.plan;

/** What a worker may tell the process that it runs in. */
public interface Workplace {
  /** A place where nobody listens. */
  Workplace NOWHERE = seconds -> {};

  /**
   * Says that so many more of the subtree's estimated seconds are done. It only moves the progress
   * bar, and only where tasks run in the driver's process. Any thread may call it.
   */
  void advance(double seconds);
}
