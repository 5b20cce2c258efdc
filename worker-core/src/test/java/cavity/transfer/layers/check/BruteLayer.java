package cavity.transfer.layers.check;

import static java.util.Objects.requireNonNull;

import cavity.interval.Exact;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.transfer.matrix.Dense;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * T and ψ written out on a torus of 2 × length tensors, straight from the weights of a model. A
 * state has one digit for each vertical edge, or for each site.
 */
final class BruteLayer {
  private final Weights weights;
  private final int q;
  private final int area;
  private final int sites;
  private final int[] powers;
  private final double[] single;

  /** For spins on edges, T itself. For spins on sites, √W. */
  private final double[] table;

  BruteLayer(Model model, int length) {
    weights = model.weights();
    q = weights.spins().size();
    area = 2 * length;
    sites = weights instanceof EdgeWeights ? area : 2 * area;
    powers = IntStream.iterate(1, power -> power * q).limit(Math.max(6, sites + 1)).toArray();
    single = weights.single().stream().mapToDouble(Exact::nearest).toArray();
    table = weights instanceof EdgeWeights edges ? matrix(edges) : rootOfLayer();
  }

  int sites() {
    return sites;
  }

  int size() {
    return powers[sites];
  }

  private int digit(int state, int place) {
    return state / powers[place] % q;
  }

  /** The sites at the left, top, right and bottom of a plaquette. */
  private int[] corners(int cell) {
    return new int[] {2 * cell, 2 * cell + 1, 2 * (cell ^ 1), 2 * ((cell + 2) % area) + 1};
  }

  private double[] bond(int axis) {
    return ((SiteWeights) weights)
        .bond(axis).entries().stream().mapToDouble(Exact::nearest).toArray();
  }

  private double[] rootOfLayer() {
    double[] bond = bond(0);
    double[] roots = new double[size()];
    for (int state = 0; state < roots.length; state++) {
      double weight = 1;
      for (int cell = 0; cell < area; cell++) {
        int[] around = corners(cell);
        weight *= single[digit(state, around[0])] * single[digit(state, around[1])];
        for (int i = 0; i < 4; i++) {
          weight *= bond[digit(state, around[i]) * q + digit(state, around[(i + 1) % 4])];
        }
      }
      roots[state] = Math.sqrt(weight);
    }
    return roots;
  }

  private double[] matrix(EdgeWeights edges) {
    double[][] site = new double[q * q][q * q * q * q];
    for (int entry = 0; entry < q * q * site[0].length; entry++) {
      int state = entry;
      int[] spins = IntStream.range(0, 6).map(place -> digit(state, place)).toArray();
      site[entry % (q * q)][entry / (q * q)] =
          IntStream.of(spins)
              .mapToDouble(spin -> Math.sqrt(single[spin]))
              .reduce(edges.atSite(spins).nearest(), (a, b) -> a * b);
    }
    return IntStream.range(0, size() * size())
        .mapToDouble(
            at -> torus(q, cell -> site[digit(at / size(), cell) * q + digit(at % size(), cell)]))
        .toArray();
  }

  /** The sum over all legs, of q states each, with the given tensor a[l,u,r,d] in each cell. */
  double torus(int legs, IntFunction<double[]> tensor) {
    int square = legs * legs;
    Dense product = null;
    for (int cell = 0; cell < area; cell += 2) {
      // a[l,u,r,d] as [u,d][l,r], times the next a[r,u′,l,d′] as [l,r][u′,d′].
      Dense one = Dense.of(1, tensor.apply(cell)).swapped(legs, legs, legs, legs).inRows(square);
      Dense two = Dense.of(1, tensor.apply(cell + 1)).swapped(legs, legs, legs, legs);
      Dense both = one.transposed().times(two.swapped(1, legs, legs, square).inRows(square));
      Dense row = both.swapped(legs, legs, legs, legs);
      product = product == null ? row : product.times(row);
    }
    double[] entries = requireNonNull(product).entries();
    return IntStream.range(0, square).mapToDouble(i -> entries[i * square + i]).sum();
  }

  double[] trial(TrialLayer b) {
    double[][] slices = new double[b.states()][Square.size(b.hidden())];
    for (int state = 0; state < slices.length; state++) {
      for (int sides = 0; sides < slices[0].length; sides++) {
        slices[state][sides] = b.at(sides, state).doubleValue();
      }
    }
    return IntStream.range(0, size())
        .mapToDouble(
            state -> {
              double factor = sites == area ? 1 : table[state];
              return factor == 0
                  ? 0
                  : factor * torus(b.hidden(), cell -> slices[shown(state, cell)]);
            })
        .toArray();
  }

  private int shown(int state, int cell) {
    return sites == area
        ? digit(state, cell)
        : IntStream.of(corners(cell)).reduce(0, (sum, site) -> sum * q + digit(state, site));
  }

  double[] apply(double[] vector) {
    if (sites == area) {
      return Dense.of(1, vector).times(Dense.of(size(), table)).entries();
    }
    Dense image = Dense.of(q, timesTable(vector));
    for (int site = 0; site < sites; site++) {
      image = Dense.of(q, bond(2)).times(image).transposed().inRows(q);
    }
    return timesTable(image.entries());
  }

  private double[] timesTable(double[] vector) {
    return IntStream.range(0, vector.length).mapToDouble(i -> vector[i] * table[i]).toArray();
  }
}
