package cavity.transfer.cylinder;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.lattice.Lattice.Bond;
import cavity.method.Stages;
import cavity.model.Family;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.model.SiteWeights;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.quantity.Witness;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lattices and models for the tests of the cylinder method, and its bounds with no others. */
final class Tubes {
  static final CylinderMethod METHOD = new CylinderMethod();

  static final Lattice SQUARE_OCTAGON =
      lattice("0 1 0 0", "1 2 0 0", "2 3 0 0", "3 0 0 0", "0 2 1 0", "1 3 0 1");

  /** 3.12.12. Each of its mirrors cuts a side of a triangle. */
  static final Lattice STAR =
      lattice(
          "0 1 0 0",
          "1 2 0 0",
          "2 0 0 0",
          "3 4 0 0",
          "4 5 0 0",
          "5 3 0 0",
          "0 3 0 0",
          "1 4 -1 0",
          "2 5 0 -1");

  private Tubes() {}

  /** Each bond is its two sites, and then its offset. */
  static Lattice lattice(String... bonds) {
    List<Bond> list =
        Stream.of(bonds)
            .map(bond -> Arrays.stream(bond.split(" ")).map(Integer::valueOf).toList())
            .map(n -> new Bond(n.get(0), n.get(1), List.copyOf(n.subList(2, n.size()))))
            .toList();
    int last = list.stream().mapToInt(bond -> Math.max(bond.from(), bond.to())).max().orElseThrow();
    List<String> sites = IntStream.rangeClosed(0, last).mapToObj(String::valueOf).toList();
    return new Lattice("test", list.get(0).offset().size(), sites, list);
  }

  static Model colouring(Lattice lattice, int states) {
    return Family.COLOURING.at(lattice, Map.of(Parameter.STATES, Rational.of(states)));
  }

  static Model perfectMatchings(Lattice lattice) {
    return Models.withMonomerActivity(lattice, Rational.ZERO);
  }

  /** With one coupling for each kind of bond, or one for all. */
  static Model ising(Lattice lattice, String... couplings) {
    List<Matrix> bonds =
        Stream.of(couplings)
            .map(Exact::parse)
            .map(k -> Matrix.of(2, (a, b) -> (a.equals(b) ? k : k.negate()).exp()))
            .toList();
    List<Exact> single = List.of(Rational.ONE, Rational.ONE);
    return Models.custom(lattice, new SiteWeights(List.of("up", "down"), single, bonds, null));
  }

  static Problem problem(Model model) {
    return Problem.of(Quantity.PRESSURE, List.of(model));
  }

  static Findings findings(Model model, int depth) {
    return METHOD.survey(problem(model), depth).run(Stages.IN_PLACE).get(0);
  }

  static Enclosure pressure(Model model, int depth) {
    return findings(model, depth).value();
  }

  static Witness witness(Model model, int depth) {
    return findings(model, depth).evidence().get(0).witness();
  }
}
