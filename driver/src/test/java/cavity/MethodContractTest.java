package cavity;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.lattice.Piece;
import cavity.method.Method;
import cavity.model.Description;
import cavity.model.Model;
import cavity.model.Models;
import cavity.plan.Engine;
import cavity.plan.Evaluator;
import cavity.plan.Journal;
import cavity.plan.Partial;
import cavity.plan.Plan;
import cavity.plan.Runner;
import cavity.plan.Schedule;
import cavity.plan.ThreadEngine;
import cavity.plan.Waves;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Results;
import cavity.solve.Effort;
import cavity.solve.Methods;
import cavity.solve.Solver;
import cavity.spark.Cluster;
import cavity.spark.Master;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every method of the register promises, for every quantity that it claims: the truth, and
 * bits that do not depend on where or in how many goes it ran.
 */
class MethodContractTest {
  /**
   * How a method is tried, on monomer-dimer. The dimension 0 stands for a box of Z².
   *
   * @param width the most for a pressure at that depth; other quantities get ten times its root
   * @param deep a depth at which its round has several plans or waves, and its threads have work
   */
  private record Trial(int dim, int depth, double width, int deep) {}

  private static final Lattice BOX =
      new Piece(Lattice.hypercubic(2), List.of(9, 12), /* isTorus= */ false).lattice();

  private static final Map<String, Trial> TRIALS =
      Map.of(
          "window",
          new Trial(2, 12, 1e-4, 15),
          "series",
          new Trial(2, 12, 1e-3, 16),
          "tree",
          new Trial(2, 14, 1e-3, 19),
          "corner",
          new Trial(2, 6, 1e-12, 64),
          "mirrored",
          new Trial(2, 4, 0.2, 16),
          "layers",
          new Trial(3, 1, 1e-4, 2),
          "helix",
          new Trial(2, 11, 1e-2, 21),
          "cylinder",
          new Trial(2, 5, 1e-4, 8),
          "exact",
          new Trial(0, 2, 1e-25, 2));

  static Stream<Arguments> claims() {
    return Methods.all().stream()
        .flatMap(
            method ->
                Stream.of(Quantity.values())
                    .filter(quantity -> quantity.objection(dimers(method.name())).isEmpty())
                    .filter(
                        quantity -> method.objection(problem(method.name(), quantity)).isEmpty())
                    .map(quantity -> Arguments.of(method.name(), quantity)));
  }

  static Stream<String> methods() {
    return Methods.all().stream().map(Method::name);
  }

  private static Trial trial(String method) {
    return requireNonNull(TRIALS.get(method), "a new method needs a trial here");
  }

  private static Model dimers(String method) {
    int dim = trial(method).dim();
    return Models.monomerDimer(
        dim == 0 ? BOX : Lattice.hypercubic(dim), Rational.parse(dim == 2 ? "2" : "0.2"));
  }

  private static Problem problem(String method, Quantity quantity) {
    return Problem.of(quantity, List.of(dimers(method))).withResolution(Rational.of(1, 4));
  }

  private static List<Findings> round(Problem problem, String method, int depth, Runner runner) {
    Results results = new Results(problem);
    new Solver(problem, Effort.atDepth(problem, method, depth), runner).solve(results);
    return results.best().stream().map(best -> best.narrowest().findings()).toList();
  }

  /**
   * On Z² from extrapolated strips, to 1e-9. On Z³ the series is the independent witness, and in
   * the box the tree.
   */
  private static Enclosure truth(Problem problem) {
    if (problem.model().dim() == 0) {
      return round(problem, "tree", 17, Runner.inProcess()).get(0).value();
    }
    if (problem.model().dim() == 3) {
      int order = problem.quantity() == Quantity.HEAT_CAPACITY ? 15 : 12;
      return round(problem, "series", order, Runner.inProcess()).get(0).value();
    }
    double pressure = 0.9009400301863;
    double density = 0.7327675700156;
    double energy = -Math.log(2) * density / 2;
    double value =
        switch (problem.quantity()) {
          case PRESSURE -> pressure;
          case DENSITY -> density;
          case SURFACE -> -0.1819359290445;
          case ENERGY -> energy;
          case ENTROPY -> pressure + energy;
          case FREE_ENERGY -> -pressure;
          case HEAT_CAPACITY -> 0.0292762752;
          case MAGNETISATION -> throw new IllegalArgumentException("dimers have none");
          case COUNT -> throw new AssertionError("an infinite lattice has no count");
        };
    return Enclosure.of(new Interval(value - 1e-9, value + 1e-9));
  }

  @ParameterizedTest
  @MethodSource("claims")
  void itHoldsTheTruth(String method, Quantity quantity) {
    Problem problem = problem(method, quantity);
    Trial trial = trial(method);
    Enclosure found = round(problem, method, trial.depth(), Runner.inProcess()).get(0).widest();
    Enclosure truth = truth(problem);
    Findings.Bound gauge = Findings.Bound.of(quantity, null, truth);
    assertThat(gauge.width()).isLessThan(1e-5);
    assertThat(found.meets(truth)).as("%s meets %s", found, truth).isTrue();
    Enclosure closed =
        Methods.named(method).givesBothEnds(problem.model())
            ? found
            : found.intersect(new Enclosure(truth.lower(), null));
    assertThat(gauge.widthOf(closed))
        .isLessThan(quantity == Quantity.PRESSURE ? trial.width() : 10 * Math.sqrt(trial.width()));
  }

  @ParameterizedTest
  @MethodSource("claims")
  void threadsAndKillsChangeNoBit(String method, Quantity quantity) {
    assertSameBits(problem(method, quantity), method, trial(method).depth(), List.of(threads(2)));
  }

  /** The deep round is of the density where the method gives one, since that has secants. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("methods")
  void norDoesSparkInADeepRound(String method) {
    Problem density = method.equals("mirrored") ? lopsided() : problem(method, Quantity.DENSITY);
    Problem problem =
        Methods.named(method).objection(density).isEmpty()
            ? density
            : problem(method, Quantity.PRESSURE);
    try (Cluster cluster = new Cluster(Master.of("local[2]"), /* verbose= */ false)) {
      assertSameBits(problem, method, trial(method).deep(), List.of(threads(2), on(cluster)));
    }
  }

  /** A rule with no mirror, for the method that takes nothing else. */
  private static Problem lopsided() {
    Lattice plane = Lattice.hypercubic(2);
    List<?> corner = List.of(List.of(1, 1), List.of(1, 0));
    Map<String, ?> keys = Map.of("spins", List.of(0, 1), "forbidden", List.of(corner));
    return Problem.of(
        Quantity.DENSITY, List.of(Models.custom(plane, Description.printed(keys, plane))));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"tree, DENSITY, 14", "tree, COUNT, 14", "exact, DENSITY, 1", "exact, COUNT, 2"})
  void norOnAFiniteGraphWithItsTables(String method, Quantity quantity, int depth) {
    Problem plain = problem("exact", quantity);
    Problem problem =
        method.equals("tree") && quantity == Quantity.COUNT ? plain : plain.withDetails();
    try (Cluster cluster = new Cluster(Master.of("local[2]"), /* verbose= */ false)) {
      assertSameBits(problem, method, depth, List.of(threads(2), on(cluster)));
    }
  }

  private static Runner on(Cluster cluster) {
    return new OnEngines(2) {
      @Override
      <V extends Serializable> Engine<V> engine(Plan<V> plan) {
        return cluster.engine(plan, "contract");
      }
    };
  }

  private static void assertSameBits(
      Problem problem, String method, int depth, List<Runner> others) {
    Mortal unbroken = new Mortal(new HashMap<>(), Integer.MAX_VALUE);
    List<Findings> expected = round(problem, method, depth, unbroken);
    others.forEach(runner -> assertThat(round(problem, method, depth, runner)).isEqualTo(expected));

    Map<String, byte[]> disk = new HashMap<>();
    int half = (unbroken.tasks + 1) / 2;
    assertThatThrownBy(() -> round(problem, method, depth, new Mortal(disk, half)))
        .isInstanceOf(CancellationException.class);
    Mortal resumed = new Mortal(disk, Integer.MAX_VALUE);
    assertThat(round(problem, method, depth, resumed)).isEqualTo(expected);
    assertThat(resumed.tasks).isLessThan(unbroken.tasks);
  }

  private static Runner threads(int cores) {
    return new OnEngines(cores);
  }

  private static class OnEngines implements Runner {
    private final int cores;

    OnEngines(int cores) {
      this.cores = cores;
    }

    <V extends Serializable> Engine<V> engine(Plan<V> plan) {
      return new ThreadEngine<>(plan, cores);
    }

    @Override
    public <V extends Serializable> Optional<List<V>> run(Plan<V> plan, Step step, double seconds) {
      return Schedule.QUIET.run(plan, engine(plan), Journal.none(), seconds);
    }

    @Override
    public int cores() {
      return cores;
    }

    @Override
    public double clock() {
      return 0;
    }

    @Override
    public double heap() {
      return (double) Runtime.getRuntime().maxMemory();
    }
  }

  /** One thread, which saves each task in a checkpoint's form, and dies after so many. */
  private static final class Mortal extends OnEngines {
    private final Map<String, byte[]> disk;
    private final int life;
    private int tasks;

    Mortal(Map<String, byte[]> disk, int life) {
      super(1);
      this.disk = disk;
      this.life = life;
    }

    @Override
    public <V extends Serializable> Optional<List<V>> run(Plan<V> plan, Step step, double seconds) {
      try {
        byte[] saved = disk.get(step.identity());
        Partial<V> done =
            saved == null
                ? new Partial<>()
                : Partial.read(plan, new DataInputStream(new ByteArrayInputStream(saved)));
        Evaluator<V> evaluator = new Evaluator<>(plan, 1);
        for (Waves<V> waves = new Waves<>(plan, done, 1, OptionalInt.empty()); waves.hasNext(); ) {
          done.merge(plan, evaluator.evaluate(waves.nextTask()));
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          done.write(plan, new DataOutputStream(bytes));
          disk.put(step.identity(), bytes.toByteArray());
          if (++tasks == life) {
            throw new CancellationException("killed");
          }
        }
        return Optional.of(done.roots(plan));
      } catch (IOException | InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
