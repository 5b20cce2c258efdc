package cavity.solve;

/** Why deepening stopped short of the width, or of the narrowest bounds. */
public enum Shortfall {
  TIME("the time limit came first", "The time ran out; more of it may narrow the bounds."),
  MEMORY("a deeper round would not fit in memory", "A deeper round would not fit in memory."),
  SLOW(
      "the bounds close too slowly to reach it within the limits",
      "The bounds are valid, but they close slowly or not at all as the depth grows."),
  DEPTH("the given depth came first", ""),
  ROUNDING("the bounds have met the rounding floor", ""),
  COEXISTENCE("phases coexist, and a small field would pick one", "");

  private final String reason;
  private final String whyWide;

  Shortfall(String reason, String whyWide) {
    this.reason = reason;
    this.whyWide = whyWide;
  }

  /** The note on a wide interval, where no width was asked for; it may be empty. */
  String whyWide() {
    return whyWide;
  }

  public String reason() {
    return reason;
  }

  String sentence() {
    return "The width was not reached: " + reason + ".";
  }
}
