package cavity.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Model;
import cavity.model.Models;
import cavity.plan.Plan;
import cavity.plan.Stopwatch;
import cavity.plan.Subtree;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.transfer.helix.HelixMethod;
import cavity.transfer.helix.Offsets;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times whole rounds of the helix on one thread, with their set-up and their checks.
 *
 * <p>The optional argument is a baseline, which gets the same offsets and about as many steps: a
 * program that takes MODEL PARAMETER SWEEPS OFFSET... and prints its upper bound as its last word.
 * A sweep is two turns of the helix, and the models are hard-core, ising and dimers.
 */
public final class HelixRatios {
  private static final int DEPTH = 23;
  private static final int SWEEPS = 10;
  private static final int REPEATS = 3;

  private static final Stages ON_THIS_THREAD =
      new Stages() {
        @Override
        public <V extends Serializable> List<V> run(Plan<V> plan, String identity) {
          return List.of(plan.worker().evaluate(Subtree.whole(0)));
        }
      };

  private record Timed(double seconds, double bound) {}

  private HelixRatios() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Lattice space = Lattice.hypercubic(3);
    System.out.println("offsets " + Offsets.best(3, DEPTH).values());
    System.out.println("model          seconds       bound    program   its bound  x program");
    for (Map.Entry<String, Model> work :
        List.of(
            Map.entry("hard-core 1", Models.hardCore(space, Rational.ONE)),
            Map.entry("ising 0.2216", Models.ising(space, Rational.parse("0.2216"), Rational.ZERO)),
            Map.entry("dimers 1", Models.monomerDimer(space, Rational.ONE)))) {
      Timed own = round(work.getValue());
      Timed other =
          arguments.length > 0
              ? program(arguments[0], work.getKey())
              : new Timed(Double.NaN, Double.NaN);
      System.out.printf(
          Locale.ROOT,
          "%-13s %8.3f %11.8f %10.3f %11.8f %10.1f%n",
          work.getKey(),
          own.seconds,
          own.bound,
          other.seconds,
          other.bound,
          other.seconds / own.seconds);
    }
  }

  /** The fastest of a few, so that the compiler's work is left out. */
  private static Timed round(Model model) {
    Survey survey = new HelixMethod().survey(Problem.of(Quantity.PRESSURE, List.of(model)), DEPTH);
    Timed best = new Timed(Double.POSITIVE_INFINITY, Double.NaN);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      Stopwatch watch = new Stopwatch();
      double bound =
          requireNonNull(survey.run(ON_THIS_THREAD).get(0).value().upper()).doubleValue();
      best = new Timed(Math.min(best.seconds, watch.seconds()), bound);
    }
    return best;
  }

  private static Timed program(String path, String work) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(path));
    command.addAll(List.of((work + " " + SWEEPS).split(" ", -1)));
    Offsets.best(3, DEPTH).values().forEach(offset -> command.add(offset.toString()));
    Stopwatch watch = new Stopwatch();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(path + " ended with code " + process.exitValue());
    }
    return new Timed(watch.seconds(), Double.parseDouble(output.strip().replaceAll(".* ", "")));
  }
}
