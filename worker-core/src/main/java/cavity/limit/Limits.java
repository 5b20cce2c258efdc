package cavity.limit;

/** The stated limits on input. */
public final class Limits {
  public static final int DIM = 8;
  public static final int DEPTH = 1_000;
  public static final int SWEEP = 10_000;
  public static final int K0 = 1_000;
  public static final int TERMS = 1_000_000;
  public static final int NUMBER_TEXT = 100;
  public static final int EXPRESSION_TEXT = 300;
  public static final int BRACKETS = 20;
  public static final int FUNCTIONS = 20;
  public static final int FUNCTIONS_IN_ALL = 500;
  public static final int SPINS = 16;
  public static final int PATTERN_PLACES = 10_000;
  public static final int CELL_SITES = 64;
  public static final int DEGREE = 16;
  public static final int OFFSET = 8;
  public static final int FILE_BYTES = 1 << 20;
  public static final int GRAPH_BYTES = 300 << 20;
  public static final int GRAPH_SITES = 5_000_000;
  public static final int GRAPH_EDGES = 20_000_000;
  public static final double NODES = 1e20;

  private Limits() {}

  /** Returns {@code value}, or refuses it unless {@code least <= value <= most}. */
  public static int check(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw new Refusal(what + " must be from " + least + " to " + most + ", not " + value);
    }
    return value;
  }
}
