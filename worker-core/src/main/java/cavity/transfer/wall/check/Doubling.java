package cavity.transfer.wall.check;

import cavity.interval.Enclosure;
import java.math.BigDecimal;
import java.util.function.BiFunction;

/**
 * The theorem on s, the limit of the strips' excess for each unit of their length. If two deficits
 * are at most ε ≤ 1/200 at the scale n, they are at most 44ε² at 2n, and so on for ever. Hence
 *
 * <pre>z(n,n) − 1.2·ε ≤ n·s ≤ z(n,n)</pre>
 */
final class Doubling {
  private static final BigDecimal SMALL = new BigDecimal("0.005");
  private static final BigDecimal LOSS = new BigDecimal("1.2");

  private Doubling() {}

  /**
   * Encloses s. The upper end needs no hypothesis.
   *
   * @param torus encloses log Z − n²·P for the torus n × n
   * @param excess encloses z for a ring and a thickness
   */
  static Enclosure limit(int n, Enclosure torus, BiFunction<Integer, Integer, Enclosure> excess) {
    Enclosure square = excess.apply(n, n);
    BigDecimal ofTorus = torus.upper();
    BigDecimal ofStrip =
        square.plus(excess.apply(n, 2 * n)).minus(excess.apply(2 * n, 2 * n)).upper();
    BigDecimal lower = null;
    if (ofTorus != null && ofStrip != null && square.lower() != null) {
      BigDecimal deficit = ofTorus.max(ofStrip);
      if (deficit.compareTo(SMALL) <= 0) {
        lower = square.lower().subtract(LOSS.multiply(deficit));
      }
    }
    return new Enclosure(lower, square.upper()).map(end -> end.over(n));
  }
}
