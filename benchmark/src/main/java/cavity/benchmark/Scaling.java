package cavity.benchmark;

import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.marginal.Probe;
import cavity.marginal.series.SeriesMethod;
import cavity.model.Models;
import cavity.plan.Batch;
import cavity.plan.Evaluator;
import cavity.plan.Partial;
import cavity.plan.Plan;
import cavity.plan.Schedule;
import cavity.plan.Stopwatch;
import cavity.plan.Waves;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Random;

/**
 * Simulates the series of order 25 on Z^3 on many cores, with the product's own split and waves.
 * Each task takes its estimate times a factor that is drawn from tasks measured at a lower order.
 */
public final class Scaling {
  private static final int MEASURED_ORDER = 19;
  private static final int ORDER = 25;

  // Assumed of Spark: the driver's time for each task, and the time to reduce and save a wave.
  private static final double DISPATCH_SECONDS = 1e-3;
  private static final double WAVE_SECONDS = 1;

  private record OpenWave(double end, int tasks) {}

  private Scaling() {}

  public static void main(String[] arguments) throws InterruptedException {
    double[] factors = measure(plan(MEASURED_ORDER));
    double[] sorted = Arrays.stream(factors).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%d tasks measured; time over estimate: median %.2f, 99th percentile %.2f%n",
        sorted.length,
        sorted[sorted.length / 2],
        sorted[sorted.length * 99 / 100]);
    System.out.println(" cores     tasks  core-hours   seconds  efficiency");
    for (int cores : new int[] {100, 1000, 10_000}) {
      simulate(plan(ORDER), cores, factors);
    }
  }

  private static Plan<BigInteger[]> plan(int order) {
    return new SeriesMethod()
        .forest(
            List.of(Models.monomerDimer(Lattice.hypercubic(3), Rational.ONE)),
            List.of(new Probe(Bulk.FULL, order)));
  }

  private static <V extends Serializable> double[] measure(Plan<V> plan)
      throws InterruptedException {
    Evaluator<V> evaluator = new Evaluator<>(plan, 1);
    Waves<V> waves = new Waves<>(plan, new Partial<>(), 20, OptionalInt.empty());
    List<Double> factors = new ArrayList<>();
    while (waves.hasNext()) {
      Batch task = waves.nextTask();
      Stopwatch watch = new Stopwatch();
      var unused = evaluator.evaluate(task);
      factors.add(watch.seconds() / task.seconds());
    }
    return factors.stream()
        .skip(10)
        .mapToDouble(Double::doubleValue)
        .toArray(); // The JIT warms up.
  }

  private static <V extends Serializable> void simulate(Plan<V> plan, int cores, double[] factors) {
    Random random = new Random(1);
    Waves<V> waves = new Waves<>(plan, new Partial<>(), cores, OptionalInt.empty());
    PriorityQueue<Double> freeAt = new PriorityQueue<>(Collections.nCopies(cores, 0.0));
    PriorityQueue<OpenWave> open = new PriorityQueue<>(Comparator.comparingDouble(OpenWave::end));
    double driver = 0;
    double work = 0;
    int tasks = 0;
    while (waves.hasNext()) {
      while (!Schedule.hasRoom(open.stream().map(OpenWave::tasks).toList(), cores)) {
        driver = Math.max(driver, open.remove().end());
      }
      List<Batch> wave = waves.next();
      double end = 0;
      for (Batch task : wave) {
        double seconds = task.seconds() * factors[random.nextInt(factors.length)];
        driver = Math.max(driver, freeAt.remove()) + DISPATCH_SECONDS;
        freeAt.add(driver + seconds);
        end = Math.max(end, driver + seconds);
        work += seconds;
      }
      tasks += wave.size();
      open.add(new OpenWave(end + WAVE_SECONDS, wave.size()));
    }
    double wall = open.stream().mapToDouble(OpenWave::end).max().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%6d %9d %11.0f %9.0f %10.0f%%%n",
        cores,
        tasks,
        work / 3600,
        wall,
        100 * work / cores / wall);
  }
}
