package cavity.model;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spins on the edges, with a weight for each spin and for each pair of edges that share a site.
 *
 * @param vertex for two spins, a further weight of a site by how many of its edges have the second
 *     spin, from none to the greatest degree; or empty
 */
public record EdgeWeights(List<String> spins, List<Exact> single, Matrix pair, List<Exact> vertex)
    implements Weights {
  public EdgeWeights {
    Shapes.checkSpins(spins, single);
    spins = List.copyOf(spins);
  }

  /** The weight of a site whose edges have these spins, without their single weights. */
  public Exact atSite(int... around) {
    Exact weight = vertex.isEmpty() ? Rational.ONE : vertex.get(IntStream.of(around).sum());
    for (int i = 0; i < around.length; i++) {
      for (int j = 0; j < i; j++) {
        weight = weight.times(pair.at(around[i], around[j]));
      }
    }
    return weight;
  }

  @Override
  public EdgeWeights withSingle(List<Exact> other) {
    return new EdgeWeights(spins, other, pair, vertex);
  }

  @Override
  public List<Factor> factors(Lattice lattice) {

    return Stream.of(
            new Factor("h", lattice.bondsPerSite(), single),
            new Factor("H", lattice.pairsPerSite(), pair.entries()),
            new Factor("vertex_weights", Rational.ONE, vertex))
        .filter(factor -> !factor.values().isEmpty())
        .toList();
  }

  @Override
  public EdgeWeights map(UnaryOperator<List<Exact>> change) {
    return new EdgeWeights(
        spins,
        change.apply(single),
        pair.map(change),
        vertex.isEmpty() ? vertex : change.apply(vertex));
  }

  @Override
  public Map<String, Object> describe() {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("on", "edges");
    file.put("spins", spins);
    file.put("H", pair.energies());
    file.put("h", Energies.texts(single));
    if (!vertex.isEmpty()) {
      file.put("vertex_weights", vertex.stream().map(Exact::toString).toList());
    }
    return file;
  }
}
