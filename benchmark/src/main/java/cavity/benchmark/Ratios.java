package cavity.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cavity.benchmark.Kernels.Work;
import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Lattice;
import cavity.marginal.Gas;
import cavity.marginal.tree.LiteralRecursion;
import cavity.model.Model;
import cavity.model.Models;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs {@link Kernels} and prints the speed-ups. The optional argument is a further baseline: a
 * program that takes MODEL DIM DEPTH LAMBDA REGION and prints its seconds as its last word.
 */
public final class Ratios {
  private static final List<String> WORK =
      List.of(
          "monomer-dimer 3 14 1",
          "hard-core 3 14 1",
          "monomer-dimer 3 14 25",
          "hard-core 3 14 25",
          "monomer-dimer 2 20 1",
          "hard-core 2 22 1",
          "monomer-dimer 4 11 1",
          "hard-core 4 11 1",
          "monomer-dimer 5 9 1",
          "hard-core 5 9 1",
          "monomer-dimer 5 9 25",
          "hard-core 5 9 25",
          "monomer-dimer 6 8 1",
          "hard-core 6 8 1",
          "monomer-dimer 7 7 1",
          "hard-core 7 8 1",
          "monomer-dimer 8 7 1",
          "hard-core 8 7 1");

  private static final List<String> TWO_SPINS =
      List.of("ising 2 19 1", "ising 3 13 1", "ising 5 9 1");

  private static final List<String> THREE_SPINS =
      List.of("widom-rowlinson 2 13 1", "widom-rowlinson 3 10 1");

  private final Optional<String> program;
  private final Map<Work, double[]> baselines = new HashMap<>();

  private Ratios(Optional<String> program) {
    this.program = program;
  }

  public static void main(String[] arguments) throws Exception {
    Ratios ratios = new Ratios(Arrays.stream(arguments).findFirst());
    System.out.println("model, dim, depth, activities   seconds  bytes/run  x literal  x program");
    for (String text : WORK) {
      Work work = Work.parse(text);
      ratios.print(
          work,
          ratios.baseline(new Work(work.model(), work.dim(), work.depth(), 1)),
          work.activities());
    }
    // The spin tree has the monomer-dimer tree's nodes. It is set against hard-core node for node.
    System.out.println("in nodes a second, against hard-core:");
    double[] hardCore = ratios.baseline(Work.parse("hard-core 3 14 1"));
    long hardCoreNodes = 2 * nodes(Models.hardCore(Lattice.hypercubic(3), Rational.ONE), 14);
    for (String text : TWO_SPINS) {
      Work work = Work.parse(text);
      Model walks = Models.monomerDimer(Lattice.hypercubic(work.dim()), Rational.ONE);
      ratios.print(work, hardCore, (double) nodes(walks, work.depth()) / hardCoreNodes);
    }
    System.out.println("with three spins, which have no baseline:");
    for (String text : THREE_SPINS) {
      ratios.print(Work.parse(text), hardCore, Double.NaN);
    }
  }

  private static long nodes(Model model, int depth) {
    LiteralRecursion literal = new LiteralRecursion(Gas.of(model), Bulk.CHESS, depth);
    var unused = literal.phi();
    return literal.nodes();
  }

  private void print(Work work, double[] baseline, double timesTheWork) throws RunnerException {
    RunResult tuned = measure("tuned", work);
    double seconds = tuned.getPrimaryResult().getScore();
    Result<?> allocated = requireNonNull(tuned.getSecondaryResults().get("gc.alloc.rate.norm"));
    System.out.printf(
        Locale.ROOT,
        "%-30s %8.3f %10.0f %10.1f %10.1f%n",
        work,
        seconds,
        allocated.getScore(),
        timesTheWork * baseline[0] / seconds,
        timesTheWork * baseline[1] / seconds);
  }

  /** The seconds of the literal recursion and of the program. */
  private double[] baseline(Work work) throws Exception {
    double[] seconds = baselines.get(work);
    if (seconds == null) {
      seconds = new double[] {measure("literal", work).getPrimaryResult().getScore(), Double.NaN};
      if (program.isPresent()) {
        Process process =
            new ProcessBuilder(
                    program.get(), work.model(), "" + work.dim(), "" + work.depth(), "1", "chess")
                .start();
        seconds[1] =
            Double.parseDouble(
                new String(process.getInputStream().readAllBytes(), UTF_8)
                    .strip()
                    .replaceAll(".* ", ""));
      }
      baselines.put(work, seconds);
    }
    return seconds;
  }

  private static RunResult measure(String benchmark, Work work) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include("Kernels." + benchmark)
                .param("work", work.toString())
                .addProfiler(GCProfiler.class)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .runSingle();
  }
}
