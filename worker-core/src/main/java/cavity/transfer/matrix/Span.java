package cavity.transfer.matrix;

/** The indices from one up to another. */
record Span(int from, int to) {
  static Span of(int count) {
    return new Span(0, count);
  }

  int size() {
    return to - from;
  }

  /** One of so many parts that are about equal, and start at multiples of a unit. */
  Span part(int which, int parts, int unit) {
    long units = size() / unit;
    int end = which == parts - 1 ? to : from + (int) (units * (which + 1) / parts) * unit;
    return new Span(from + (int) (units * which / parts) * unit, end);
  }
}
