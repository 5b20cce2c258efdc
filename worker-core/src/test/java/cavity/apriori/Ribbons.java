package cavity.apriori;

import cavity.Graphs;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.lattice.Lattice.Bond;
import cavity.model.EdgeWeights;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.SiteWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Models in one dimension whose bonds reach the next cell at most, solved by a transfer matrix. */
final class Ribbons {
  private final Lattice lattice;
  private final int q;
  private final int spins;
  private final double[][] weights;

  Ribbons(Model model) {
    lattice = model.lattice();
    q = model.typed().spins().size();
    spins = model.typed() instanceof EdgeWeights ? lattice.bonds().size() : lattice.sites().size();
    int states = (int) Math.pow(q, spins);
    weights = new double[states][states];
    for (int left = 0; left < states; left++) {
      for (int right = 0; right < states; right++) {
        weights[left][right] = weight(model, cell(left), cell(right)).nearest();
      }
    }
  }

  /** On sites or edges, with loops and double bonds in the cell, and often with no safe spin. */
  static Model random(Random random) {
    int q = random.nextInt(2, 4);
    int most = q == 2 ? 4 : 2;
    boolean onEdges = random.nextBoolean();
    List<Bond> bonds =
        Graphs.random(random, 1, random.nextInt(1, most + 1), onEdges ? most : 7, 1)
            .bonds()
            .stream()
            .map(b -> b.offset().get(0) < 0 ? new Bond(b.to(), b.from(), List.of(1)) : b)
            .toList();
    Lattice lattice = Graphs.of(bonds);
    List<String> names = IntStream.range(0, q).mapToObj(Integer::toString).toList();
    List<Exact> single = weights(random, q, 10);
    if (onEdges) {
      List<Exact> vertex =
          q == 2 && random.nextBoolean() ? weights(random, lattice.maxDegree() + 1, 3) : List.of();
      return Models.custom(lattice, new EdgeWeights(names, single, matrix(random, q), vertex));
    }
    List<Matrix> matrices =
        Stream.generate(() -> matrix(random, q))
            .limit(random.nextBoolean() ? 1 : bonds.size())
            .toList();
    return Models.custom(lattice, new SiteWeights(names, single, matrices, null));
  }

  private static Matrix matrix(Random random, int q) {
    List<Exact> entries = weights(random, q * (q + 1) / 2, 4);
    return Matrix.of(
        q, (a, b) -> entries.get(Math.max(a, b) * (Math.max(a, b) + 1) / 2 + Math.min(a, b)));
  }

  /** About one in so many is zero, but not all. */
  private static List<Exact> weights(Random random, int count, int rarity) {
    int kept = random.nextInt(count);
    return IntStream.range(0, count)
        .<Exact>mapToObj(
            i ->
                i != kept && random.nextInt(rarity) == 0
                    ? Rational.ZERO
                    : Rational.of(random.nextInt(1, 30), random.nextInt(1, 30)))
        .toList();
  }

  private int[] cell(int state) {
    return IntStream.range(0, spins).map(i -> state / (int) Math.pow(q, i) % q).toArray();
  }

  private Exact weight(Model model, int[] left, int[] right) {
    List<Exact> factors = new ArrayList<>();
    IntStream.of(right).forEach(a -> factors.add(model.typed().single().get(a)));
    List<Bond> bonds = lattice.bonds();
    if (model.typed() instanceof SiteWeights sites) {
      for (int kind = 0; kind < bonds.size(); kind++) {
        Bond bond = bonds.get(kind);
        int[] start = bond.offset().get(0) == 0 ? right : left;
        factors.add(sites.bond(kind).at(start[bond.from()], right[bond.to()]));
      }
    } else {
      for (int site = 0; site < lattice.sites().size(); site++) {
        IntStream.Builder around = IntStream.builder();
        for (int kind = 0; kind < bonds.size(); kind++) {
          Bond bond = bonds.get(kind);
          if (bond.from() == site) {
            around.add(right[kind]);
          }
          if (bond.to() == site) {
            around.add((bond.offset().get(0) == 0 ? right : left)[kind]);
          }
        }
        factors.add(((EdgeWeights) model.typed()).atSite(around.build().toArray()));
      }
    }
    return factors.stream().reduce(Rational.ONE, Exact::times);
  }

  /** At this β, and with one spin's weight times e^tilt; −∞ if there is no configuration. */
  double pressure(double beta, int spin, double tilt) {
    int states = weights.length;
    double[][] power = new double[states][states];
    for (int right = 0; right < states; right++) {
      double gain = Math.exp(tilt * IntStream.of(cell(right)).filter(a -> a == spin).count());
      for (int left = 0; left < states; left++) {
        power[left][right] = Math.pow(weights[left][right], beta) * gain;
      }
    }
    double log = 0;
    for (int squarings = 0; squarings < 48; squarings++) {
      double top = Arrays.stream(power).flatMapToDouble(Arrays::stream).max().orElseThrow();
      if (top == 0) {
        return Double.NEGATIVE_INFINITY;
      }
      log += Math.scalb(Math.log(top), -squarings);
      power = squared(power, top);
    }
    return log / lattice.sites().size();
  }

  private static double[][] squared(double[][] matrix, double unit) {
    double[][] square = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int k = 0; k < matrix.length; k++) {
        double factor = matrix[i][k] / unit / unit;
        for (int j = 0; j < matrix.length; j++) {
          square[i][j] += factor * matrix[k][j];
        }
      }
    }
    return square;
  }
}
