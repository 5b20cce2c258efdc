package cavity.solve;

import cavity.plan.Plan;
import cavity.plan.Runner;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Plans as if for many executors, and records rounds in place of running the long ones. */
final class SimulatedCluster implements Runner {
  private static final double SHORT_WORK = 0.3;

  private final int cores;
  private final int coresPerHeap;
  private final double heap;
  final List<String> remarks = new ArrayList<>();

  /** The first round that was too long to run here. The job sees its time run out. */
  String firstLongRound = "";

  SimulatedCluster(int cores, int coresPerHeap, double heap) {
    this.cores = cores;
    this.coresPerHeap = coresPerHeap;
    this.heap = heap;
  }

  @Override
  public <V extends Serializable> Optional<List<V>> run(Plan<V> plan, Step step, double seconds) {
    if (plan.totalSeconds() > SHORT_WORK) {
      firstLongRound = step.title();
      return Optional.empty();
    }
    return Runner.inProcess().run(plan, step, Double.POSITIVE_INFINITY);
  }

  @Override
  public int cores() {
    return cores;
  }

  @Override
  public int coresPerHeap() {
    return coresPerHeap;
  }

  @Override
  public double heap() {
    return heap;
  }

  @Override
  public double clock() {
    return 0;
  }

  @Override
  public void remark(String line) {
    remarks.add(line);
  }
}
