package cavity.plan;

/** What a worker may ask of the process that it runs in. No value may depend on it. */
public interface Workplace {
  /** How many threads the worker may keep busy, its own included. */
  int threads();

  /**
   * Says that so many more of the subtree's estimated seconds are done. It only moves the progress
   * bar, and only where tasks run in the driver's process. Any thread may call it.
   */
  void advance(double seconds);
}
