package cavity.benchmark;

import cavity.lattice.Bulk;
import cavity.lattice.Lattices;
import cavity.marginal.Gas;
import cavity.marginal.Probe;
import cavity.marginal.tree.LiteralGraphRecursion;
import cavity.marginal.tree.TreeMethod;
import cavity.model.Family;
import cavity.model.Model;
import cavity.plan.Plan;
import cavity.plan.Subtree;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The general kernel against its literal twin, on one thread and the same tree, at λ = 1. Each run
 * starts with empty tables and includes setting them up, so it is timed once, by the thread's
 * clock, after a shallower run has warmed the compiler.
 */
public final class LatticeKernels {
  /** The lattice, and the depths for hard-core and monomer-dimer. */
  private static final List<String> WORK =
      List.of(
          "honeycomb 35 33",
          "triangular 19 15",
          "kagome 29 21",
          "diamond 19 19",
          "bcc 11 11",
          "fcc 11 9");

  private LatticeKernels() {}

  /** The arguments name the lattices, if not all are wanted. */
  public static void main(String[] arguments) {
    System.out.println("lattice     model          depth  seconds  literal  x literal");
    for (String line : WORK) {
      String[] words = line.split(" ", -1);
      if (arguments.length == 0 || List.of(arguments).contains(words[0])) {
        print(words[0], Family.HARD_CORE, Integer.parseInt(words[1]));
        print(words[0], Family.MONOMER_DIMER, Integer.parseInt(words[2]));
      }
    }
  }

  private static void print(String lattice, Family family, int depth) {
    Model model = family.at(Lattices.named(lattice), Map.of());
    var unused = tuned(model, depth - 1) + literal(model, depth * 3 / 4);
    double tuned = tuned(model, depth);
    double literal = literal(model, depth);
    System.out.printf(
        Locale.ROOT,
        "%-11s %-14s %5d %8.3f %8.2f %10.1f%n",
        lattice,
        family,
        depth,
        tuned,
        literal,
        literal / tuned);
  }

  private static Probe probe(Model model, int depth) {
    return new Probe(Gas.of(model).sequence(Bulk.CHESS).pattern(), depth);
  }

  private static double tuned(Model model, int depth) {
    Plan<double[]> plan = new TreeMethod().forest(List.of(model), List.of(probe(model, depth)));
    double start = clock();
    var unused = plan.worker().evaluate(Subtree.whole(0));
    return clock() - start;
  }

  private static double literal(Model model, int depth) {
    LiteralGraphRecursion literal = new LiteralGraphRecursion(Gas.of(model), probe(model, depth));
    double start = clock();
    var unused = literal.phi() + literal.psi();
    return clock() - start;
  }

  private static double clock() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
