package cavity.transfer.helix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.SiteWeights;
import cavity.plan.Crew;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HelixChainTest {
  private static final List<Offsets> SMALL =
      List.of(
          Offsets.of(1, 3),
          Offsets.of(5, 7),
          Offsets.of(1, 3, 5),
          Offsets.of(3, 5, 7),
          Offsets.of(1, 3, 5, 7),
          new Offsets(List.of(1, 7), List.of(5, 7)),
          new Offsets(List.of(1, 3, 7), List.of(1, 5, 7)));

  private static Exact weight(Random random) {
    return Rational.of(random.nextInt(700, 1400), 1000);
  }

  private static Model randomModel(Form form, int dim, Random random) {
    Lattice lattice = Lattice.hypercubic(dim);
    if (form == Form.MATCHINGS) {
      return switch (random.nextInt(5)) {
        case 0 -> Models.withMonomerActivity(lattice, Rational.ZERO);
        case 1, 2 -> Models.withMonomerActivity(lattice, weight(random));
        default -> Models.monomerDimer(lattice, weight(random));
      };
    }
    Exact[] single = {weight(random), weight(random)};
    Exact[] bond = {weight(random), weight(random), weight(random)};
    if (form == Form.EXCLUSION) {
      bond[2 * random.nextInt(2)] = Rational.ZERO;
    } else if (form == Form.SYMMETRIC_SPINS) {
      single[1] = single[0];
      bond[2] = bond[0];
    }
    return Models.custom(
        lattice,
        new SiteWeights(List.of("a", "b"), List.of(single), Matrix.of(2, (a, b) -> bond[a + b])));
  }

  private GrowthBound settle(Chain chain) {
    Iteration iteration = new Iteration(chain, new byte[0]);
    for (int turn = 0; turn < 400; turn++) {
      iteration.turn();
    }
    return iteration.best();
  }

  /** The growth in floats is often below the truth, so this fails without the rounding bound. */
  @ParameterizedTest
  @EnumSource
  void theBoundIsThePlainTransferMatrixPlusItsRounding(Form form) {
    Random random = new Random(form.name().hashCode());
    int savedByTheRoundingBound = 0;
    for (int trial = 0; trial < 35; trial++) {
      Offsets offsets = SMALL.get(trial % SMALL.size());
      Model model = randomModel(form, offsets.dim(), random);
      assertThat(Form.of(model)).isEqualTo(form);
      Chain chain = form.chain(model, offsets, false);
      GrowthBound growth = settle(chain);
      double truth = PlainHelix.pressure(model, offsets);
      assertThat(growth.pressure(chain).upper().doubleValue())
          .as("%s with %s", model.definition(), offsets)
          .isBetween(truth, truth + 6e-7);
      double bare =
          Math.log(growth.ratio()) / chain.steps() + chain.logScale().upper().doubleValue();
      savedByTheRoundingBound += bare < truth - 1e-9 ? 1 : 0;
    }
    assertThat(savedByTheRoundingBound).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void anyVectorGivesATrueBound(Form form) {
    Random random = new Random(1);
    for (Offsets offsets : SMALL) {
      Model model = randomModel(form, offsets.dim(), random);
      Chain chain = form.chain(model, offsets, false);
      GrowthBound growth = GrowthBound.of(chain, randomVector(chain, random), chain.vector());
      assertThat(growth.pressure(chain).upper().doubleValue())
          .isGreaterThan(PlainHelix.pressure(model, offsets));
    }
  }

  @Test
  void theCheckRefusesAVectorOutsideItsRange() {
    Model model = randomModel(Form.SPINS, 2, new Random(2));
    Chain chain = Form.SPINS.chain(model, Offsets.of(1, 3), false);
    for (float entry : new float[] {0, Chain.FLOOR / 2, Float.NaN, Float.POSITIVE_INFINITY}) {
      float[] vector = randomVector(chain, new Random(3));
      vector[5] = entry;
      assertThatThrownBy(() -> GrowthBound.of(chain, vector, chain.vector()))
          .hasMessageContaining("range");
    }
  }

  private static float[] randomVector(Chain chain, Random random) {
    float[] vector = chain.vector();
    for (int i = 0; i < chain.states(); i++) {
      vector[i] = 0.01f + random.nextFloat();
    }
    return vector;
  }

  @ParameterizedTest
  @CsvSource({
    "MATCHINGS, 2, 3",
    "MATCHINGS, 3, 5",
    "MATCHINGS, 6, 13",
    "MATCHINGS, 3, 19",
    "SPINS, 2, 3",
    "SPINS, 3, 5",
    "SPINS, 6, 13",
    "SPINS, 3, 19",
    "SYMMETRIC_SPINS, 3, 5",
    "SYMMETRIC_SPINS, 2, 7",
    "SYMMETRIC_SPINS, 4, 11",
    "SYMMETRIC_SPINS, 3, 19",
    "EXCLUSION, 2, 5",
    "EXCLUSION, 5, 19",
    "EXCLUSION, 3, 25"
  })
  void vectorsAndThreadsChangeNoBit(Form form, int dim, int largest) {
    Random random = new Random(largest);
    Model model = randomModel(form, dim, random);
    Offsets offsets = Offsets.best(dim, largest);
    Chain plain = form.chain(model, offsets, false);
    float[] start = randomVector(plain, random);
    float[] expected = plain.vector();
    float[] found = plain.vector();
    GrowthBound growth = GrowthBound.of(plain, start, expected);
    assertThat(
            new Crew(3).run(() -> GrowthBound.of(form.chain(model, offsets, true), start, found)))
        .isEqualTo(growth);
    assertThat(Arrays.mismatch(found, expected)).isEqualTo(-1);
  }

  @Test
  void tilesChangeNoBit() {
    Offsets offsets = Offsets.of(11, 17, 19);
    int all = (1 << 19) - 1;
    float[] weights = {.9f, .8f, .7f, .6f, .5f, .4f, .9f, .3f, .2f, .7f, .8f, .1f};
    int[] neighbours = IntStream.range(0, 19).map(i -> 1 << ((i + 11) % 19)).toArray();
    SpinStep spins = new SpinStep(all + 1, weights, neighbours);
    SpinStep merged = new SpinStep((all + 1) / 2, weights, neighbours);
    MatchingStep matchings = new MatchingStep(offsets, spins);
    assertSameAsWhole(spins, new TileOrder(all + 1, 19, spins::flip), all);
    assertSameAsWhole(merged, new TileOrder((all + 1) / 2, 19, merged::flip), all / 2);
    assertSameAsWhole(matchings, new TileOrder(all + 1, 19, matchings::mixed), all);
  }

  private void assertSameAsWhole(TileOrder.Kernel kernel, TileOrder tiling, int all) {
    Random random = new Random(4);
    float[] whole = new float[all + 1];
    IntStream.rangeClosed(0, all).forEach(i -> whole[i] = random.nextFloat());
    float[] tiled = new float[all + 1];
    tiling.turn(kernel, whole, tiled);
    IntStream.range(0, 19).forEach(step -> kernel.step(step, whole, 0, all));
    assertThat(Arrays.mismatch(tiled, whole)).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "2, 11", "3, 23", "5, 27", "8, 33"})
  void thePatternsAreThoseThatCanOccur(int dim, int largest) {
    Offsets offsets = Offsets.best(dim, largest);
    Patterns patterns = new Patterns(offsets);
    NavigableSet<Long> reached = new TreeSet<>(List.of(0L));
    List<Long> queue = new ArrayList<>(reached);
    for (int i = 0; i < queue.size(); i++) {
      long pattern = queue.get(i);
      long skipped = 2 * pattern % (1L << largest);
      long placed = pattern >> (largest - 1) == 0 ? skipped | patterns.shadow : skipped;
      List.of(skipped, placed).stream().filter(reached::add).forEach(queue::add);
    }
    assertThat(patterns.count()).isEqualTo(reached.size());
    assertThat(patterns.free()).isEqualTo(reached.headSet(1L << (largest - 1)).size());
    Random random = new Random(5);
    assertThat(
            reached.stream()
                .mapToInt(p -> patterns.number(p, random.nextInt(reached.size())))
                .toArray())
        .isEqualTo(IntStream.range(0, reached.size()).toArray());
    assertThat(Form.EXCLUSION.states(dim, largest) / reached.size()).isBetween(0.75, 1.5);
  }

  @Test
  void offsetsAreTheBestKnownAndOdd() {
    assertThat(Offsets.best(2, 15)).isEqualTo(Offsets.of(13, 15));
    assertThat(Offsets.best(3, 23)).isEqualTo(Offsets.of(13, 21, 23));
    assertThat(Offsets.best(3, 31)).isEqualTo(Offsets.of(21, 29, 31));
    assertThat(Offsets.best(4, 7)).isEqualTo(Offsets.of(1, 3, 5, 7));
    assertThatThrownBy(() -> Offsets.of(2, 5)).hasMessageContaining("odd");
    assertThatThrownBy(() -> Offsets.of(5, 5)).hasMessageContaining("ascending");
  }

  @Test
  void aTurnStopsWhenItsThreadIsInterrupted() {
    Model model = randomModel(Form.SPINS, 3, new Random(6));
    Chain chain = Form.SPINS.chain(model, Offsets.of(3, 5, 7), false);
    Iteration iteration = new Iteration(chain, new byte[0]);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(iteration::turn).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
