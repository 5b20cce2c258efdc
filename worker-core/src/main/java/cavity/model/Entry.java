package cavity.model;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A part of a model's description: a text, a number, or a list of parts. */
record Entry(String name, @Nullable Object value) {
  /** The parts of a list that has at most one for each spin. */
  List<Entry> perSpin() {
    if (value instanceof List<?> list && list.size() > Limits.SPINS) {
      throw new Refusal(
          name + " has " + list.size() + " entries, and the limit is " + Limits.SPINS + " spins");
    }
    return parts();
  }

  List<Entry> parts() {
    if (!(value instanceof List<?> list)) {
      throw new Refusal(name + (value == null ? " is missing" : " must be a list"));
    }
    return IntStream.range(0, list.size())
        .mapToObj(i -> new Entry(name + "[" + i + "]", list.get(i)))
        .toList();
  }

  /** How many lists lie around its first value. */
  int rank() {
    int rank = 0;
    for (Object part = value; part instanceof List<?> list && !list.isEmpty(); part = list.get(0)) {
      rank++;
    }
    return rank;
  }

  String text() {
    if (!(value instanceof CharSequence || value instanceof Number)) {
      throw new Refusal(name + " must be a single value");
    }
    return value.toString();
  }
}
