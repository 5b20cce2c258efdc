package cavity;

import java.lang.reflect.Array;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The keys of a model or a lattice, as a program gives them. */
final class Keys {
  private Keys() {}

  /** The same with a list in place of every array, as a file would give them. */
  static Map<String, ?> inLists(Map<String, ?> keys) {
    Map<String, @Nullable Object> plain = new LinkedHashMap<>();
    keys.forEach((key, value) -> plain.put(key, plain(value)));
    return plain;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return plain(list.toArray());
    }
    if (value == null || !value.getClass().isArray()) {
      return value;
    }
    return IntStream.range(0, Array.getLength(value))
        .<@Nullable Object>mapToObj(i -> plain(Array.get(value, i)))
        .toList();
  }
}
