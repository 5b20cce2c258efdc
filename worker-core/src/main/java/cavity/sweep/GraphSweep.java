package cavity.sweep;

import cavity.model.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The steps of a sweep, and the states that can occur between them. Making one lists no states, so
 * it is quick, and is the way to learn what a sweep would cost. Steps that repeat are made and
 * compiled once, when they first run.
 *
 * <p>{@link DoubleSweep}, {@link ResidueSweep} and {@link IntegerSweep} run it, any number of them
 * at once. It cannot be sent to an executor: send the graph, and make it there.
 *
 * <p>The factories return nothing if the sweep is too large: if it has more than {@code mostStates}
 * states at once, more than 1,024 registers, or sets of states that take seconds to describe.
 */
public final class GraphSweep {
  /** A vector is one array. A larger sweep can be made and measured, but not run. */
  public static final double MOST_STATES = 1 << 30;

  /** The default limit on the visits to nodes of the diagrams. One takes about 0.3 µs. */
  public static final long VISITS = 4_000_000;

  /** That for a chain, whose diagrams are small if its states are few enough to run. */
  private static final long REPEATING_VISITS = 1_000_000;

  /** What a step takes that has few states. */
  private static final double STEP_SECONDS = 1e-7;

  /** About what the blocks and swatches of a step take: for each state, and at most besides. */
  private static final double TABLE_BYTES = 0.1;

  private static final double SWATCH_BYTES = 2e5;

  private final StateSet start;
  private final List<Passage> steps;
  private final Map<Passage, Integer> uses = new LinkedHashMap<>();

  private GraphSweep(StateSet start, List<Passage> steps) {
    this.start = start;
    this.steps = steps;
    steps.forEach(step -> uses.merge(step, 1, Integer::sum));
  }

  /** The sweep of a finite graph. It starts with one state, and ends with one, or none if Z = 0. */
  public static Optional<GraphSweep> of(Weights weights, Multigraph graph, double mostStates) {
    return of(weights, graph, mostStates, VISITS);
  }

  /** The same with another limit on the visits, as for trying several orders quickly. */
  public static Optional<GraphSweep> of(
      Weights weights, Multigraph graph, double mostStates, long visits) {
    return attempt(
        new Maker(mostStates, visits),
        maker -> {
          Wiring wiring = new Wiring(weights, graph, new Seats.Free());
          for (int site = 0; site < graph.sites(); site++) {
            wiring.gatesOf(site).forEach(maker::add);
          }
          return maker.sweep();
        });
  }

  /**
   * One period of an endless row of gates, as a square matrix. It starts from every value of every
   * register, and drops only the states that cannot follow many periods. So it has the spectral
   * radius of the whole matrix.
   */
  public static Optional<GraphSweep> repeating(List<Gate> period) {
    return attempt(
        new Maker(Double.POSITIVE_INFINITY, REPEATING_VISITS),
        maker -> {
          maker.last = maker.sets.all(values(period));
          do {
            maker.restart();
            period.forEach(maker::add);
          } while (maker.last != maker.first);
          return maker.sweep();
        });
  }

  /** How many values each register can have between two periods. */
  private static int[] values(List<Gate> period) {
    int[] values =
        new int
            [period.stream().flatMap(gate -> gate.registers().stream()).reduce(-1, Math::max) + 1];
    Arrays.fill(values, 1);
    for (Gate gate : period) {
      for (int c = 0; c < gate.registers().size(); c++) {
        int greatest = 0;
        for (MoveTable.Move move : gate.table().moves()) {
          greatest = Math.max(greatest, move.to().get(c));
        }
        values[gate.registers().get(c)] = greatest + 1;
      }
    }
    return values;
  }

  private static Optional<GraphSweep> attempt(Maker maker, Function<Maker, GraphSweep> making) {
    try {
      return Optional.of(making.apply(maker));
    } catch (Outgrown e) {
      return Optional.empty();
    }
  }

  /** The most states that the frontier has at once. */
  public double states() {
    return uses.keySet().stream()
        .mapToDouble(step -> step.after.size)
        .reduce(start.size, Math::max);
  }

  /** The length of the vector that it starts from. */
  public double statesAtStart() {
    return start.size;
  }

  /** The length of the vector that it ends with. It is 0 if no configuration is allowed. */
  public double statesAtEnd() {
    return steps.isEmpty() ? start.size : steps.get(steps.size() - 1).after.size;
  }

  public int stepCount() {
    return steps.size();
  }

  /** The estimated time of one run on one core, in doubles or modulo a prime. */
  public double seconds() {
    return uses.entrySet().stream()
        .mapToDouble(use -> use.getValue() * (STEP_SECONDS + use.getKey().seconds()))
        .sum();
  }

  /** The heap of one such run: two vectors, and the compiled steps. Infinite if it cannot run. */
  public double bytes() {
    double tables =
        uses.keySet().stream()
            .mapToDouble(step -> step.after.size)
            .map(size -> TABLE_BYTES * size + Math.min(SWATCH_BYTES, 32 * size))
            .sum();
    return states() > MOST_STATES ? Double.POSITIVE_INFINITY : 2 * Long.BYTES * states() + tables;
  }

  List<Passage> steps() {
    return steps;
  }

  /** Each distinct step, and how often it is taken. */
  Map<Passage, Integer> uses() {
    return uses;
  }

  /** The length of an array that holds any of its vectors. */
  int room() {
    if (states() > MOST_STATES) {
      throw new IllegalStateException("a sweep of " + states() + " states cannot run");
    }
    return Math.max(1, (int) states());
  }

  /** Follows the states through gate after gate. */
  private static final class Maker {
    private final double mostStates;
    private final StateSets sets;
    private final Map<List<Object>, Passage> known = new HashMap<>();
    private final List<Passage> steps = new ArrayList<>();
    private StateSet first = StateSet.ZEROS;
    private StateSet last = StateSet.ZEROS;

    Maker(double mostStates, long visits) {
      this.mostStates = mostStates;
      sets = new StateSets(visits);
    }

    void restart() {
      steps.clear();
      first = last;
    }

    void add(Gate gate) {
      Passage step =
          known.computeIfAbsent(
              List.of(gate.registers(), gate.table(), last),
              unused -> new Passage(gate, last, sets.image(last, gate)));
      Outgrown.unless(step.after.size <= mostStates);
      steps.add(step);
      last = step.after;
    }

    GraphSweep sweep() {
      return new GraphSweep(first, steps);
    }
  }
}
