package cavity.transfer.network;

import cavity.plan.Task;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * A costly sum that a check needs. It is a small record, whose text names it: networks and states
 * print their digests. Its tasks give doubles, and all intervals are made from those afterwards.
 *
 * @param <R> what it proves
 */
public interface Measurement<R> extends Serializable {
  /** Its kind, for people. */
  String kind();

  /**
   * Its independent parts.
   *
   * @throws Refusal if it is past the limits on size
   */
  List<Task<double[]>> tasks();

  /** Its result from the values of its tasks, and that of any other which they give too. */
  Map<Measurement<R>, R> read(List<double[]> values);
}
