package cavity.solve;

import cavity.plan.Plan;
import cavity.plan.Runner;
import cavity.plan.Stage;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Two cores whose clock shows the estimated time of their plans, so no test rests on a real one.
 */
final class WorkClock implements Runner {
  private final double heap;
  private final ToDoubleFunction<String> slowness;
  private double clock;
  final List<String> remarks = new ArrayList<>();

  /** Takes, by a step's title, how many times its estimate it lasts. That may throw, as a task. */
  WorkClock(double heap, ToDoubleFunction<String> slowness) {
    this.heap = heap;
    this.slowness = slowness;
  }

  WorkClock(double slowness) {
    this(2e9, title -> slowness);
  }

  @Override
  public <V extends Serializable> Optional<List<V>> run(Plan<V> plan, Step step, double seconds) {
    double needed = slowness.applyAsDouble(step.title()) * Stage.of(plan).wallSeconds(this);
    clock += Math.max(0, Math.min(needed, seconds));
    return needed > seconds
        ? Optional.empty()
        : Runner.inProcess().run(plan, step, Double.POSITIVE_INFINITY);
  }

  @Override
  public int cores() {
    return 2;
  }

  @Override
  public double heap() {
    return heap;
  }

  @Override
  public double clock() {
    return clock;
  }

  @Override
  public void remark(String line) {
    remarks.add(line);
  }
}
