package cavity.apriori;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A function whose latest values are kept, so that the models of a sweep share its work. */
public final class Memo<K, V> {
  private final Map<K, V> known = new ConcurrentHashMap<>();
  private final int room;
  private final Function<K, V> function;

  public Memo(int room, Function<K, V> function) {
    this.room = room;
    this.function = function;
  }

  public V of(K key) {
    if (known.size() > room) {
      known.clear();
    }
    return known.computeIfAbsent(key, function);
  }
}
