package cavity.transfer.layers.check;

import static cavity.transfer.layers.check.Rounded.DIGITS;
import static java.util.Objects.requireNonNull;

import cavity.interval.Exact;
import cavity.interval.Real;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.plan.Cancellation;
import cavity.transfer.layers.check.Pillar.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spins on edges. Each site is one tensor with six legs: its own weight, times the root of each of
 * its edges' weights. A trial tensor shows the spin of the vertical edge.
 */
final class EdgeStack implements Stack {
  private static final int DEGREE = 6;

  private final int q;
  private final Real offset;

  /** The site's tensor, by its six spins in ascending order. */
  private final Map<List<Integer>, BigInteger> site = new HashMap<>();

  EdgeStack(Model model, int bits) {
    EdgeWeights weights = (EdgeWeights) model.normalised().weights();
    q = weights.spins().size();
    List<List<Integer>> multisets = multisets(q);
    Rounded rounded = Rounded.of(entries(weights), bits);
    for (int i = 0; i < multisets.size(); i++) {
      site.put(multisets.get(i), rounded.at(i));
    }
    offset = rounded.logRatio().plus(model.logScale().enclose(DIGITS));
  }

  /** The values that are rounded: the tensor's entry for each multiset of six spins. */
  private static List<Real> entries(EdgeWeights weights) {
    List<Real> roots = weights.single().stream().map(w -> w.enclose(DIGITS).sqrt()).toList();
    return multisets(roots.size()).stream()
        .map(
            spins -> {
              Exact own = weights.atSite(spins.stream().mapToInt(Integer::intValue).toArray());
              return spins.stream().map(roots::get).reduce(own.enclose(DIGITS), Real::times);
            })
        .toList();
  }

  private static List<List<Integer>> multisets(int q) {
    List<List<Integer>> sets = List.of(List.of());
    for (int size = 0; size < DEGREE; size++) {
      sets =
          sets.stream()
              .flatMap(
                  set ->
                      IntStream.range(set.isEmpty() ? 0 : set.get(set.size() - 1), q)
                          .mapToObj(spin -> Stream.concat(set.stream(), Stream.of(spin)).toList()))
              .toList();
    }
    return sets;
  }

  private BigInteger site(List<Integer> sides, int below, int above) {
    return requireNonNull(
        site.get(Stream.concat(sides.stream(), Stream.of(below, above)).sorted().toList()));
  }

  @Override
  public int states() {
    return q;
  }

  @Override
  public int moved(int state, List<Integer> symmetry) {
    return state;
  }

  @Override
  public int legs(int k) {
    return k == 0 ? 1 : q * legs(k - 1);
  }

  @Override
  public Pillar column(int k) {
    List<Term> terms = new ArrayList<>();
    if (k == 0) {
      for (int spin = 0; spin < q; spin++) {
        terms.add(new Term(spin, spin, List.of(0, 0, 0, 0), BigInteger.ONE));
      }
      return new Pillar(1, terms);
    }
    for (Term lower : column(k - 1).terms()) {
      Cancellation.poll();
      for (List<Integer> sides : Square.all(q).toList()) {
        for (int above = 0; above < q; above++) {
          BigInteger weight = lower.weight().multiply(site(sides, lower.above(), above));
          if (weight.signum() != 0) {
            List<Integer> joined =
                IntStream.range(0, 4)
                    .mapToObj(i -> lower.sides().get(i) * q + sides.get(i))
                    .toList();
            terms.add(new Term(lower.below(), above, joined, weight));
          }
        }
      }
    }
    return new Pillar(legs(k), terms);
  }

  @Override
  public Pillar step() {
    return column(1);
  }

  /** One start for each of the first and the last spin, unless they would end alike. */
  @Override
  public List<double[]> starts() {
    return (isMatching() ? IntStream.of(0) : IntStream.of(0, q - 1))
        .mapToObj(spin -> IntStream.range(0, q).mapToDouble(s -> s == spin ? 1 : 0.4).toArray())
        .toList();
  }

  @Override
  public Real pressure(Real perTensor) {
    return perTensor.plus(offset);
  }

  @Override
  public Optional<Mixing> mixing() {
    List<Integer> bare = List.of(0, 0, 0, 0);
    return isMatching() ? DimerMixing.of(site(bare, 0, 0), site(bare, 0, 1)) : Optional.empty();
  }

  /** Whether no site may have two edges of the second spin. */
  private boolean isMatching() {
    return q == 2
        && site.entrySet().stream()
            .allMatch(each -> each.getValue().signum() == 0 || each.getKey().get(DEGREE - 2) == 0);
  }
}
