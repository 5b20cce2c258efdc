package cavity.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.Model;
import cavity.model.Models;
import cavity.plan.Stopwatch;
import cavity.sweep.GraphSweep;
import cavity.sweep.Multigraph;
import cavity.sweep.ResidueSweep;
import cavity.sweep.WeightNames;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Times the count of a box modulo one prime, on one thread, with the making of its sweep.
 *
 * <p>The optional argument is a baseline: a program that takes {@code sweep MODEL}, reads the edges
 * as lines of two numbers, and prints the count modulo 2⁶¹ − 1.
 */
public final class CountRatios {
  private static final long PRIME = (1L << 61) - 1;
  private static final int REPEATS = 3;

  private CountRatios() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Lattice plane = Lattice.hypercubic(2);
    System.out.println("model          side  seconds    program  x program");
    compare(Models.hardCore(plane, Rational.ONE), 24, arguments);
    compare(Models.monomerDimer(plane, Rational.ONE), 20, arguments);
  }

  private static void compare(Model model, int side, String[] baseline)
      throws IOException, InterruptedException {
    Multigraph box = box(side);
    long[] weights =
        WeightNames.values(model.weights()).stream().mapToLong(w -> w.isZero() ? 0 : 1).toArray();
    double best = Double.POSITIVE_INFINITY;
    long residue = 0;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      Stopwatch watch = new Stopwatch();
      GraphSweep sweep = GraphSweep.of(model.weights(), box, GraphSweep.MOST_STATES).orElseThrow();
      residue = ResidueSweep.sum(sweep, weights, PRIME);
      best = Math.min(best, watch.seconds());
    }
    double other = baseline.length > 0 ? program(baseline[0], model, box, residue) : Double.NaN;
    System.out.printf(
        Locale.ROOT,
        "%-14s %4d %8.3f %10.3f %10.1f%n",
        model.name(),
        side,
        best,
        other,
        other / best);
  }

  private static Multigraph box(int side) {
    List<Multigraph.Link> links = new ArrayList<>();
    for (int site = 0; site < side * side; site++) {
      if (site % side > 0) {
        links.add(new Multigraph.Link(site - 1, site, 0));
      }
      if (site >= side) {
        links.add(new Multigraph.Link(site - side, site, 0));
      }
    }
    return Multigraph.of(side * side, links);
  }

  /** Its seconds, if it finds the same residue. */
  private static double program(String path, Model model, Multigraph box, long residue)
      throws IOException, InterruptedException {
    Stopwatch watch = new Stopwatch();
    Process process = new ProcessBuilder(path, "sweep", model.name()).start();
    try (Writer edges = process.outputWriter(UTF_8)) {
      for (Multigraph.Link link : box.links()) {
        edges.write(link.from() + " " + link.to() + "\n");
      }
    }
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.waitFor() != 0 || !printed.equals(Long.toString(residue))) {
      throw new IOException(path + " gave '" + printed + "', and not " + residue);
    }
    return watch.seconds();
  }
}
