package cavity.transfer.layers;

import cavity.Fixtures;
import cavity.interval.Exact;
import cavity.lattice.Lattice;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.SiteWeights;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import cavity.quantity.Witness;
import cavity.transfer.layers.check.Square;
import cavity.transfer.layers.check.Stack;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Models and witnesses for the tests of the layers method. */
public final class Trials {
  public static final Lattice CUBIC = Lattice.hypercubic(3);

  /** The pressure of Ising on Z³ at K = 0.1, from its high-temperature series, to 1e-12. */
  public static final double ISING = 0.708441892082;

  private Trials() {}

  public static Model gas(String name, String lambda) {
    return Fixtures.gas(name, 3, lambda);
  }

  public static Model ising(String coupling, String field) {
    return Models.ising(CUBIC, Exact.parse(coupling), Exact.parse(field));
  }

  public static List<Exact> numbers(String text) {
    return Stream.of(text.split(" ", -1)).map(Exact::parse).toList();
  }

  public static Matrix matrix(String text) {
    List<Exact> entries = numbers(text);
    return new Matrix((int) Math.sqrt(entries.size()), entries);
  }

  public static List<String> names(int spins) {
    return IntStream.range(0, spins).mapToObj(spin -> "s" + spin).toList();
  }

  /** With one matrix of weights for all bonds, or one for each axis. */
  public static Model spins(String single, String... bonds) {
    List<Exact> own = numbers(single);
    List<Matrix> matrices = Stream.of(bonds).map(Trials::matrix).toList();
    return Models.custom(CUBIC, new SiteWeights(names(own.size()), own, matrices, null));
  }

  public static Stack stack(Model model) {
    return Start.first(model).stack();
  }

  public static Findings findings(Model model, int depth) {
    return Fixtures.findings(Quantity.PRESSURE, model, "layers", depth);
  }

  public static Witness witness(Model model, int depth) {
    return findings(model, depth).evidence().get(0).witness();
  }

  /** A tensor with the square's symmetry, and entries of either sign up to this size. */
  public static List<BigInteger> randomLayer(Random random, Stack stack, int hidden, double size) {
    Orbits orbits = new Orbits(stack, hidden);
    double[] b = random.doubles((long) Square.size(hidden) * stack.states(), -size, size).toArray();
    return Integers.rounding(Dense.of(1, orbits.tensor(orbits.coordinates(b))), 0).values();
  }
}
