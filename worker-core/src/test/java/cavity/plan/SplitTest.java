package cavity.plan;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.Fixtures;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.lattice.Wall;
import cavity.marginal.Forest;
import cavity.marginal.Probe;
import cavity.model.Model;
import cavity.model.Models;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SplitTest {
  static Stream<Forest<?, ?>> surveys() {
    Rational k = Rational.parse("0.2");
    List<Model> many =
        IntStream.range(0, 70)
            .<Model>mapToObj(n -> Models.hardCore(Lattice.hypercubic(2), Rational.of(n)))
            .toList();
    return Stream.of(
        survey("tree", 9, Fixtures.gas("hard-core", 3, "0.7")),
        survey("tree", 8, Fixtures.gas("matching", 4, "1")),
        survey("tree", 6, Fixtures.gas("hard-core", 5, "0.1")),
        survey("tree", 30, Fixtures.gas("matching", 1, "5")),
        survey("tree", 10, many.toArray(Model[]::new)),
        survey("tree", 9, Models.ising(Lattice.hypercubic(2), k, k)),
        survey("tree", 8, Models.potts(Lattice.hypercubic(2), 3, k, k.negate())),
        survey("tree", 2, Models.widomRowlinson(Lattice.hypercubic(3), k)),
        survey("series", 9, Fixtures.gas("matching", 3, "1")),
        survey("window", 6, Fixtures.gas("matching", 2, "1")));
  }

  private static Forest<?, ?> survey(String method, int depth, Model... sweep) {
    List<Probe> probes =
        Stream.of(Bulk.CHESS, Bulk.FULL, Bulk.SLIT, Wall.plus(1, 1))
            .map(region -> new Probe(region, depth))
            .toList();
    return Fixtures.marginalMethod(method).forest(List.of(sweep), probes);
  }

  @ParameterizedTest
  @MethodSource("surveys")
  <V extends Serializable> void theBitsDoNotDependOnTheSplitOrTheCores(Forest<V, ?> plan) {
    Object[] whole = run(plan, 0, 1, Journal.none());
    for (int split : new int[] {1, 3, 1000}) {
      assertThat(run(plan, split, 3, Journal.none())).isEqualTo(whole);
    }
  }

  @ParameterizedTest
  @MethodSource("surveys")
  <V extends Serializable> void storedPartsOfAnySplitResumeInAnyOrder(Forest<V, ?> plan)
      throws IOException {
    Random random = new Random(12);
    List<Subtree> subtrees = new ArrayList<>();
    for (int split : new int[] {2, 4}) {
      new Cut<>(plan, new Partial<>(), node -> node.level() < split)
          .forEachRemaining(subtrees::add);
    }
    Collections.shuffle(subtrees, random);
    Partial<V> before = new Partial<>();
    Map<Integer, Plan.Worker<V>> workers = new HashMap<>();
    for (Subtree subtree : subtrees.subList(0, subtrees.size() / 2)) {
      before.add(
          plan,
          subtree,
          workers.computeIfAbsent(subtree.root(), root -> plan.worker()).evaluate(subtree));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    before.write(plan, new DataOutputStream(bytes));
    Partial<V> stored =
        Partial.read(plan, new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    Journal<V> journal =
        new Journal<>() {
          @Override
          public Partial<V> recover() {
            return stored;
          }

          @Override
          public void save(Partial<V> wave, double fraction) {
            assertThat(fraction).isBetween(0.0, 1.0);
          }
        };
    assertThat(run(plan, 1, 2, journal)).isEqualTo(run(plan, 0, 1, Journal.none()));
  }

  @Test
  void aPlanThatRunsOutOfTimeYieldsNothing() {
    assertThat(
            Runner.inProcess()
                .run(
                    survey("tree", 25, Fixtures.gas("matching", 3, "1")),
                    new Runner.Step("", ""),
                    0.2))
        .isEmpty();
  }

  private static <V extends Serializable> Object[] run(
      Plan<V> plan, int split, int cores, Journal<V> journal) {
    return new Schedule(OptionalInt.of(split), fraction -> {})
        .run(plan, new ThreadEngine<>(plan, cores), journal, Double.POSITIVE_INFINITY)
        .orElseThrow()
        .toArray();
  }
}
