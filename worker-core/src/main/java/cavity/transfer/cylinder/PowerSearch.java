package cavity.transfer.cylinder;

import cavity.sweep.DoubleSweep.Lean;
import cavity.sweep.Spans;
import cavity.transfer.cylinder.check.Radius;
import cavity.transfer.cylinder.check.Radius.Ratios;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The power method in doubles, from a vector of ones. After a cycle of a few turns it goes on from
 * their {@link Extrapolation}. If that has stopped helping, as when the matrix cycles, it goes on
 * from their mean. If some states stay behind for good, a {@link Sieve} gives the lower bound.
 */
final class PowerSearch implements RadiusSearch {
  private static final int CYCLE = 6;

  /** About how many turns a search takes. */
  private static final int USUAL_TURNS = 32;

  /** It may take this many turns; or more, up to a limit, while they fit in a second. */
  private static final int TURNS = 240;

  private static final int MOST_TURNS = 20_000;

  /** It ends after so many cycles in a row that have gained less than a hundredth. */
  private static final int IDLE_CYCLES = 6;

  /** What a turn takes besides the sweep: in all, and for each state. */
  private static final double TURN_SECONDS = 1e-4;

  private static final double STATE_SECONDS = 1e-8;

  /** What the compiled steps take, for each of them and each state. */
  private static final double TABLE_BYTES = 0.1;

  /** Where the logs of the late turns' growths differ by more, the matrix is taken to cycle. */
  private static final double SWING = 0.05;

  /** No entry is less, which keeps the vector positive. */
  private static final double FLOOR = 0x1p-400;

  private final Radius radius;
  private final Sieve sieve;
  private final double[][] window;

  /** For each turn of the cycle, the log of what it has multiplied the sum by. */
  private final double[] growths = new double[CYCLE];

  private int turnsLeft;
  private int turn;
  private int idleCycles;
  private double upperAtStart;
  private double lastSpread = Double.POSITIVE_INFINITY;
  private double lastWidth = Double.POSITIVE_INFINITY;

  PowerSearch(Radius radius) {
    this.radius = radius;
    sieve = new Sieve(radius);
    window = new double[CYCLE + 1][radius.states()];
    Arrays.fill(window[0], 1.0 / radius.states());
    double affordable = 1 / turnSeconds(TubeSize.of(radius.sweep()));
    turnsLeft = (int) Math.max(TURNS, Math.min(MOST_TURNS, affordable));
  }

  private static double turnSeconds(TubeSize size) {
    return TURN_SECONDS + size.seconds() + STATE_SECONDS * size.states();
  }

  static double seconds(TubeSize size) {
    return USUAL_TURNS * turnSeconds(size);
  }

  /** The window, the sieve's two vectors, the sweep's two, and its tables. */
  static double bytes(TubeSize size) {
    return Double.BYTES * ((CYCLE + 3) * size.states() + 2 * size.mostStates())
        + TABLE_BYTES * (size.steps() + 1) * size.mostStates();
  }

  @Override
  public boolean advance() {
    Ratios ratios = radius.test(window[turn], window[turn + 1], Lean.UP);
    double upper = ratios.log() + StrictMath.log(ratios.greatest());
    upperAtStart = turn == 0 ? upper : upperAtStart;
    double fall = upperAtStart - upper;
    boolean isSifted = turn == CYCLE - 1 && sieve.sift(window[turn], window[CYCLE], ratios, fall);
    growths[turn] = ratios.log() + StrictMath.log(normalise(window[turn + 1]));
    if (++turn == CYCLE) {
      endCycle(ratios, fall, isSifted);
      turn = 0;
    }
    return --turnsLeft > 0 && idleCycles < IDLE_CYCLES;
  }

  /** The latest vector. */
  double[] vector() {
    return window[turn];
  }

  Sieve sieve() {
    return sieve;
  }

  /** Takes how far the log of the upper bound has fallen in this cycle. */
  private void endCycle(Ratios ratios, double fall, boolean isSifted) {
    double spread = ratios.greatest() / ratios.least() - 1;
    DoubleSummaryStatistics late = Arrays.stream(growths, CYCLE / 2, CYCLE).summaryStatistics();
    boolean isSteady = late.getMax() - late.getMin() < SWING;
    double[] shares;
    if (isSteady && isSifted && fall > 0) {
      shares = IntStream.range(0, CYCLE).mapToDouble(i -> i == CYCLE - 1 ? 1 : 0).toArray();
    } else if (isSteady && !isSifted && spread < 0.99 * lastSpread) {
      shares = Extrapolation.shares(window);
    } else {
      shares = meanShares();
    }
    Extrapolation.restart(window, shares);
    normalise(window[0]);
    lastSpread = spread;
    double width = radius.proven().width();
    idleCycles = width < 0.99 * lastWidth ? 0 : idleCycles + 1;
    lastWidth = idleCycles == 0 ? width : lastWidth;
  }

  /** Those of the mean of Tʲv/ρʲ, which ends any cycling whose period divides the cycle. */
  private double[] meanShares() {
    double mean = Arrays.stream(growths).average().orElseThrow();
    double[] logs = new double[CYCLE];
    for (int i = 1; i < CYCLE; i++) {
      logs[i] = logs[i - 1] + growths[i] - mean;
    }
    double greatest = Arrays.stream(logs).max().orElseThrow();
    double[] sizes = Arrays.stream(logs).map(log -> StrictMath.exp(log - greatest)).toArray();
    double sum = Arrays.stream(sizes).sum();
    return Arrays.stream(sizes).map(size -> size / sum).toArray();
  }

  /**
   * Divides by the sum, and returns it. A turn is then a smooth map, with the eigenvector as its
   * fixed point.
   */
  private static double normalise(double[] vector) {
    double sum = 0;
    for (double part : Spans.each(vector.length, (start, end) -> sum(vector, start, end))) {
      sum += part;
    }
    double factor = 1 / sum;
    Spans.share(
        vector.length,
        (start, end) -> {
          for (int i = start; i < end; i++) {
            vector[i] = Math.max(FLOOR, factor * vector[i]);
          }
        });
    return sum;
  }

  private static double sum(double[] vector, int start, int end) {
    double sum = 0;
    for (int i = start; i < end; i++) {
      sum += vector[i];
    }
    return sum;
  }
}
