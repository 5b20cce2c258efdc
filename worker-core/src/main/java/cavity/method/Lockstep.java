package cavity.method;

import cavity.plan.Codec;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.plan.Threads;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs several chains of plans side by side, such as the rounds of a few models. Each chain is
 * plain code that calls its {@link Stages}, on a thread of its own. When all have asked for a plan
 * or have ended, their tasks are run together as one plan. So the plans depend on the chains alone,
 * and not on the clock.
 */
public final class Lockstep {
  private Lockstep() {}

  /** The results of the chains, in their order. Their plans are run by whole roots. */
  public static <R> List<R> run(List<Function<Stages, R>> chains, Stages stages) {
    List<Lane<R>> lanes = chains.stream().map(Lane::new).toList();
    try {
      lanes.forEach(lane -> lane.thread.start());
      for (List<Lane<R>> open = lanes; !open.isEmpty(); ) {
        open = step(open, stages);
      }
      return lanes.stream().map(lane -> lane.result.join()).toList();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      lanes.forEach(lane -> lane.thread.interrupt());
    }
  }

  /** Runs the next plan of each lane, and returns the lanes that had one. */
  private static <R> List<Lane<R>> step(List<Lane<R>> lanes, Stages stages)
      throws InterruptedException {
    Map<Lane<R>, Wish> wishes = new LinkedHashMap<>();
    for (Lane<R> lane : lanes) {
      lane.next().ifPresent(wish -> wishes.put(lane, wish));
    }
    if (!wishes.isEmpty()) {
      List<Wish> all = List.copyOf(wishes.values());
      String part =
          all.stream().map(Wish::part).distinct().count() == 1
              ? all.get(0).part()
              : all.size() + " values";
      Tasks<byte[]> plan =
          new Tasks<>(
              part, all.stream().flatMap(wish -> wish.tasks().stream()).toList(), Codec.BYTES);
      Iterator<byte[]> values =
          stages.run(plan, all.stream().map(Wish::identity).toList().toString()).iterator();
      wishes.forEach(
          (lane, wish) ->
              lane.answers.add(wish.tasks().stream().map(task -> values.next()).toList()));
    }
    return List.copyOf(wishes.keySet());
  }

  /** A plan with its values as bytes, so that it can join plans of other kinds. */
  private record Wish(String part, List<Task<byte[]>> tasks, String identity) {
    static <V extends Serializable> Wish of(Plan<V> plan, String identity) {
      List<Task<byte[]>> tasks = new ArrayList<>();
      double bytes = plan.bytes();
      double threaded = plan.threaded();
      for (int i = 0; i < plan.roots(); i++) {
        Subtree root = Subtree.whole(i);
        tasks.add(
            new Task<>(
                plan.seconds(root),
                bytes,
                threaded,
                place -> plan.codec().encode(plan.worker(place).evaluate(root))));
      }
      return new Wish(plan.part(), tasks, identity);
    }
  }

  private static final class Lane<R> implements Stages {
    /** An empty wish says that the chain has ended. */
    private final BlockingQueue<Optional<Wish>> wishes = new LinkedBlockingQueue<>();

    private final BlockingQueue<List<byte[]>> answers = new LinkedBlockingQueue<>();
    private final CompletableFuture<R> result = new CompletableFuture<>();
    private final Thread thread;
    private volatile @Nullable Throwable failure;

    Lane(Function<Stages, R> chain) {
      thread = Threads.daemon(() -> follow(chain));
    }

    private void follow(Function<Stages, R> chain) {
      try {
        result.complete(chain.apply(this));
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      wishes.add(Optional.empty());
    }

    /** Waits for the chain's next plan or for its end, and throws what it threw. */
    Optional<Wish> next() throws InterruptedException {
      Optional<Wish> wish = wishes.take();
      Threads.rethrow(failure);
      return wish;
    }

    @Override
    public <V extends Serializable> List<V> run(Plan<V> plan, String identity) {
      wishes.add(Optional.of(Wish.of(plan, identity)));
      try {
        return answers.take().stream().map(plan.codec()::decode).toList();
      } catch (InterruptedException e) {
        throw new CancellationException("interrupted");
      }
    }
  }
}
