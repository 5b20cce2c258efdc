package cavity.finite.exact;

import static java.util.Objects.requireNonNull;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Real;
import cavity.method.Stages;
import cavity.plan.Codec;
import cavity.plan.Stage;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.sweep.DoubleSweep;
import cavity.sweep.FineSweep;
import cavity.sweep.GraphSweep;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Encloses the logs of some partition functions, with a task for each sector of each. */
final class LogSums {
  /** The share of a large sweep's time that spare cores can take. */
  private static final double THREADED = 0.9;

  /** What the weights and the logarithm of one sum take, in decimals. */
  private static final double SETTING_UP = 1e-3;

  /** A task's value where no configuration is allowed. Any other has an upper end. */
  private static final Enclosure OF_ZERO = Enclosure.EVERYTHING;

  /** A sector that is less than the greatest by this log adds nothing to a lower end. */
  private static final BigDecimal NEGLIGIBLE = BigDecimal.valueOf(-200);

  private static final int DIGITS = 50;

  private LogSums() {}

  /**
   * One partition function.
   *
   * @param pins further spins that are fixed
   * @param isFine whether it is summed in double-doubles
   */
  record Sum(Tour way, List<Exact> values, Map<Integer, Integer> pins, boolean isFine)
      implements Serializable {

    Sum pinned(Map<Integer, Integer> others) {
      return new Sum(way, values, others, isFine);
    }

    private double seconds() {
      boolean isShared = pins.isEmpty() && way.sectors() == 1;
      return SETTING_UP
          + way.cost().seconds() * (isFine ? FineSweep.SLOWNESS : 1)
          + (isShared ? 0 : way.cost().making());
    }

    private double bytes() {
      return way.cost().bytes() * (isFine ? FineSweep.BULK : 1);
    }

    private Stage stage(String name) {
      return Stage.parallel(name, way.sectors(), way.sectors() * seconds(), bytes(), threaded(way));
    }

    private Enclosure ofSector(int sector) {
      Optional<GraphSweep> sweep =
          pins.isEmpty() ? Optional.of(way.sweep(sector)) : way.sweep(sector, pins);
      if (sweep.isEmpty() || sweep.get().statesAtEnd() == 0) {
        return OF_ZERO;
      }
      return isFine
          ? FineSweep.logSum(sweep.get(), values)
          : new DoubleSweep(sweep.get(), values).logSum();
    }
  }

  /** Only the steps of a large sweep are worth sharing. */
  static double threaded(Tour way) {
    return way.cost().bytes() > 4e6 && way.sectors() == 1 ? THREADED : 0;
  }

  static Stage stage(List<Sum> sums, String name) {
    return sums.stream().map(sum -> sum.stage(name)).reduce(Stage::beside).orElseThrow();
  }

  /** For each sum its log, or nothing if it is zero. */
  static List<Optional<Enclosure>> run(
      List<Sum> sums, String part, String identity, Stages stages) {
    List<Task<Enclosure>> tasks = new ArrayList<>();
    for (Sum sum : sums) {
      for (int sector = 0; sector < sum.way().sectors(); sector++) {
        int own = sector;
        tasks.add(
            new Task<>(sum.seconds(), sum.bytes(), threaded(sum.way()), at -> sum.ofSector(own)));
      }
    }
    List<String> ways = sums.stream().map(Sum::way).distinct().map(Tour::identity).toList();
    List<Enclosure> logs =
        stages.run(new Tasks<>(part, tasks, Codec.ENCLOSURE), part + ways + identity);
    List<Optional<Enclosure>> totals = new ArrayList<>();
    int first = 0;
    for (Sum sum : sums) {
      int end = first + sum.way().sectors();
      totals.add(
          logs.subList(first, end).stream()
              .filter(log -> !log.equals(OF_ZERO))
              .reduce(LogSums::plus));
      first = end;
    }
    return totals;
  }

  /** log(e^a + e^b), for two logs that have upper ends. */
  private static Enclosure plus(Enclosure a, Enclosure b) {
    BigDecimal lower =
        a.lower() == null
            ? b.lower()
            : b.lower() == null ? a.lower() : logSum(a.lower(), b.lower()).lower();
    return new Enclosure(
        lower, logSum(requireNonNull(a.upper()), requireNonNull(b.upper())).upper());
  }

  private static Real logSum(BigDecimal a, BigDecimal b) {
    BigDecimal gap = a.subtract(b).abs().negate();
    Real lesser = Real.of(gap.max(NEGLIGIBLE), DIGITS).exp();
    Real share = gap.compareTo(NEGLIGIBLE) < 0 ? lesser.hull(Real.of(0, DIGITS)) : lesser;
    return Real.of(a.max(b), DIGITS).plus(share.plus(Real.of(1, DIGITS)).log());
  }
}
