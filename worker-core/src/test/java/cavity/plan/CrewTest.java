package cavity.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrewTest {
  /** Runs a loop whose pieces each wait for all the others, so that it needs so many threads. */
  private static void meet(int threads, IntConsumer then) {
    CyclicBarrier all = new CyclicBarrier(threads);
    Crew.share(
        threads,
        piece -> {
          assertThatCode(() -> all.await(1, TimeUnit.MINUTES)).doesNotThrowAnyException();
          then.accept(piece);
        });
  }

  private static void asTask(Crew crew, Runnable work) {
    crew.run(
        () -> {
          work.run();
          return 0;
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void everyPieceRunsOnce(int cores) {
    int[] runs = new int[40];
    asTask(
        new Crew(cores),
        () -> {
          for (int loop = 0; loop < 500; loop++) {
            Crew.share(4, outer -> Crew.share(10, inner -> runs[10 * outer + inner]++));
          }
        });
    assertThat(runs).containsOnly(500);
  }

  @Test
  void aTaskGetsTheCoresThatHaveNoTask() {
    Crew crew = new Crew(3);
    asTask(
        crew,
        () -> {
          asTask(crew, () -> assertThat(Crew.threads()).isEqualTo(2));
          Set<Thread> threads = ConcurrentHashMap.newKeySet();
          meet(3, piece -> threads.add(Thread.currentThread()));
          assertThat(threads).hasSize(3);
        });
    assertThat(Crew.threads()).isOne();
  }

  @Test
  void whatAHelperThrowsReachesTheTask() {
    Thread own = Thread.currentThread();
    IntConsumer failing =
        piece -> {
          if (!own.equals(Thread.currentThread())) {
            throw new OutOfMemoryError("in a helper");
          }
        };
    assertThatThrownBy(() -> asTask(new Crew(2), () -> meet(2, failing)))
        .isInstanceOf(OutOfMemoryError.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aLoopEndsWhenItsTaskIsCancelled(int cores) {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> asTask(new Crew(cores), () -> Crew.share(1000, piece -> {})))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
