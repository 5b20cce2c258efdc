package cavity.plan;

import java.io.Serializable;

/**
 * Some work that cannot be cut, and that can be sent to an executor. Its value must not depend on
 * where it runs.
 *
 * @param seconds its estimated time on one core
 * @param bytes the heap that it needs
 * @param threaded the part of that time which it shares with its {@link Crew}
 */
public record Task<V>(double seconds, double bytes, double threaded, Work<V> work)
    implements Serializable {
  /** The computation itself. */
  public interface Work<V> extends Serializable {
    V run(Workplace place);
  }
}
