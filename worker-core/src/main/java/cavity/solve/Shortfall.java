package cavity.solve;

/** Why deepening stopped short of the width. */
public enum Shortfall {
  TIME("the time limit came first"),
  SLOW("the bounds close too slowly to reach it within the limits"),
  DEPTH("the given depth came first"),
  ROUNDING("the bounds have met the rounding floor");

  private final String reason;

  Shortfall(String reason) {
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }

  String sentence() {
    return "The width was not reached: " + reason + ".";
  }
}
