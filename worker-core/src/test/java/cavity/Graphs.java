package cavity;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.lattice.Lattice.Bond;
import cavity.model.EdgeWeights;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.SiteWeights;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Periodic graphs for tests, written out or random, and random models on them. */
public final class Graphs {
  private Graphs() {}

  /** Reads bonds such as "0 1 -1 0; 1 1 0 1": the two sites, and then the offset. */
  public static Lattice of(String bonds) {
    return of(
        Arrays.stream(bonds.split(";", -1))
            .map(bond -> Arrays.stream(bond.strip().split(" ", -1)).map(Integer::valueOf).toList())
            .map(bond -> new Bond(bond.get(0), bond.get(1), bond.subList(2, bond.size())))
            .toList());
  }

  public static Lattice of(List<Bond> bonds) {
    int last =
        bonds.stream().mapToInt(bond -> Math.max(bond.from(), bond.to())).max().orElseThrow();
    return new Lattice(
        "test",
        bonds.get(0).offset().size(),
        IntStream.rangeClosed(0, last).mapToObj(Integer::toString).toList(),
        bonds.stream().map(b -> new Bond(b.from(), b.to(), List.copyOf(b.offset()))).toList());
  }

  /** At most so many sites and bonds. It may be irregular, disconnected, or have bare sites. */
  public static Lattice random(Random random, int dim, int sites, int bonds, int reach) {
    List<Bond> chosen = new ArrayList<>();
    for (int tries = 0; tries < bonds || chosen.isEmpty(); tries++) {
      List<Integer> offset = random.ints(dim, -reach, reach + 1).boxed().toList();
      Bond bond = new Bond(random.nextInt(sites), random.nextInt(sites), offset);
      Bond back = new Bond(bond.to(), bond.from(), offset.stream().map(x -> -x).toList());
      if (!bond.equals(back) && !chosen.contains(bond) && !chosen.contains(back)) {
        chosen.add(bond);
      }
    }
    return of(chosen);
  }

  public static Model randomGas(Random random, Lattice lattice, int fromPower, int toPower) {
    Rational lambda = Rational.parse(Fixtures.randomActivity(random, fromPower, toPower));
    return random.nextBoolean()
        ? Models.hardCore(lattice, lambda)
        : Models.monomerDimer(lattice, lambda);
  }

  /** Spins on edges, or on sites with up to three matrices. Weights vary by this factor. */
  public static Model randomSpins(
      Random random, Lattice lattice, int states, boolean onEdges, double factor) {
    List<String> spins = IntStream.range(0, states).mapToObj(Integer::toString).toList();
    int safe = random.nextInt(states);
    List<Exact> single =
        IntStream.range(0, states)
            .mapToObj(a -> weight(random, factor).times(Rational.of(a == safe ? 3 : 1)))
            .toList();
    List<Matrix> matrices = new ArrayList<>();
    for (int kinds = random.nextInt(1, 4); matrices.size() < kinds; ) {
      List<Exact> entries =
          IntStream.range(0, states * states)
              .mapToObj(
                  i ->
                      i / states != safe && i % states != safe && random.nextInt(5) == 0
                          ? Rational.ZERO
                          : weight(random, factor))
              .toList();
      matrices.add(
          Matrix.of(states, (a, b) -> entries.get(Math.min(a, b) * states + Math.max(a, b))));
    }
    List<Matrix> byKind =
        lattice.bonds().stream()
            .map(bond -> matrices.get(random.nextInt(matrices.size())))
            .toList();
    return Models.custom(
        lattice,
        onEdges
            ? new EdgeWeights(spins, single, matrices.get(0), List.of())
            : new SiteWeights(spins, single, byKind, null));
  }

  private static Exact weight(Random random, double factor) {
    double weight = Math.pow(factor, random.nextDouble(-1, 1));
    return Rational.of(new BigDecimal(weight, new MathContext(3)));
  }
}
