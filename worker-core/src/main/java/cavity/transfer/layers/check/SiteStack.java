package cavity.transfer.layers.check;

import static cavity.transfer.layers.check.Rounded.DIGITS;
import static cavity.transfer.layers.check.Rounded.number;

import cavity.interval.Real;
import cavity.model.Model;
import cavity.plan.Cancellation;
import cavity.transfer.layers.check.Pillar.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spins on sites. Every other plaquette of a layer is one tensor, whose legs are its four spins, so
 * there are two sites to a tensor. With W the weights within a layer and V those between two, T =
 * √W·V·√W. The trial tensors show a plaquette's spins and make φ, and ψ = √W·φ.
 *
 * <p>The square roots of the weights are rounded, and their squares define the model.
 */
public final class SiteStack implements Stack {
  private final int q;
  private final Rounded single;
  private final Rounded level;
  private final Rounded vertical;
  private final Real offset;
  private final boolean isLumped;

  SiteStack(Model model, List<Integer> classes, int bits) {
    Lumps lumps = Lumps.of(model, classes);
    q = lumps.single().size();
    isLumped =
        classes.stream().filter(lump -> lump != Lumps.NONE).distinct().count() < classes.size();
    single = Rounded.of(roots(lumps.single()), bits);
    level = Rounded.of(roots(lumps.level()), bits);
    vertical = Rounded.of(roots(lumps.vertical()), bits);
    // A site has one weight of its own, two bonds in its layer and one to the next.
    Real ofRoots = single.logRatio().plus(level.logRatio().times(2)).plus(vertical.logRatio());
    offset = ofRoots.times(2).plus(model.logScale().enclose(DIGITS));
  }

  private static List<Real> roots(List<Real> weights) {
    return weights.stream().map(Real::sqrt).toList();
  }

  @Override
  public int states() {
    return Square.size(q);
  }

  @Override
  public int moved(int state, List<Integer> symmetry) {
    return Square.moved(state, q, symmetry);
  }

  @Override
  public int legs(int k) {
    return Math.max(1, piles(k).size());
  }

  /** The spins of k + 1 sites above each other that have weight, in lexicographic order. */
  private List<List<Integer>> piles(int k) {
    return (k == 0 ? Stream.of(List.<Integer>of()) : piles(k - 1).stream())
        .flatMap(
            pile ->
                IntStream.range(0, q)
                    .mapToObj(spin -> Stream.concat(pile.stream(), Stream.of(spin)).toList()))
        .filter(pile -> root(pile).signum() != 0)
        .toList();
  }

  /** The root of a pile's weight: its share in each of its two plaquettes. */
  private BigInteger root(List<Integer> pile) {
    BigInteger root = single.at(pile.get(0));
    for (int i = 1; i < pile.size(); i++) {
      root = root.multiply(single.at(pile.get(i)));
      root = root.multiply(vertical.at(pile.get(i - 1) * q + pile.get(i)));
    }
    return root;
  }

  @Override
  public Pillar column(int k) {
    List<List<Integer>> piles = piles(k);
    int n = piles.size();
    BigInteger[][] side = new BigInteger[n][n];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        side[a][b] = root(piles.get(a));
        for (int i = 0; i <= k; i++) {
          BigInteger bond = level.at(piles.get(a).get(i) * q + piles.get(b).get(i));
          side[a][b] = side[a][b].multiply(bond.pow(2));
        }
      }
    }
    List<Term> terms = new ArrayList<>();
    for (int index = 0; index < Square.size(n); index++) {
      Cancellation.poll();
      List<Integer> sides = Square.sides(index, n);
      BigInteger weight = BigInteger.ONE;
      int below = 0;
      int above = 0;
      for (int i = 0; i < 4; i++) {
        weight = weight.multiply(side[sides.get(i)][sides.get((i + 1) % 4)]);
        below = below * q + piles.get(sides.get(i)).get(0);
        above = above * q + piles.get(sides.get(i)).get(k);
      }
      if (weight.signum() != 0) {
        terms.add(new Term(below, above, sides, weight));
      }
    }
    return new Pillar(legs(k), terms);
  }

  /** It takes φ to V·W·φ. The spins below become hidden states. */
  @Override
  public Pillar step() {
    List<Term> terms = new ArrayList<>();
    for (Term plaquette : column(0).terms()) {
      List<Integer> below = Square.sides(plaquette.below(), q);
      for (int above = 0; above < states(); above++) {
        BigInteger weight = plaquette.weight();
        for (int i = 0; i < 4; i++) {
          weight = weight.multiply(vertical.at(below.get(i) * q + Square.sides(above, q).get(i)));
        }
        terms.add(new Term(plaquette.below(), above, below, weight));
      }
    }
    return new Pillar(q, terms);
  }

  /** One with no order, and one that leans to the spin that does best in a crystal. */
  @Override
  public List<double[]> starts() {
    int best =
        IntStream.range(0, q)
            .boxed()
            .max(
                Comparator.comparing(
                    spin ->
                        single
                            .at(spin)
                            .multiply(level.at(spin * q + spin).pow(2))
                            .multiply(vertical.at(spin * q + spin))))
            .orElseThrow();
    return DoubleStream.of(1, 0.8)
        .mapToObj(
            other ->
                Square.all(q)
                    .mapToDouble(
                        spins -> StrictMath.pow(other, 4 - Collections.frequency(spins, best)))
                    .toArray())
        .toList();
  }

  @Override
  public Real pressure(Real perTensor) {
    return perTensor.over(2).plus(offset);
  }

  /** Two spins of which one excludes itself are the hard-core gas, whatever their weights. */
  @Override
  public Optional<Mixing> mixing() {
    if (q != 2 || isLumped || !level.integers().equals(vertical.integers())) {
      return Optional.empty();
    }
    int full = level.at(0).signum() == 0 ? 0 : 1;
    int empty = 1 - full;
    BigInteger vacuum = single.at(empty).multiply(level.at(3 * empty).pow(3)).pow(2);
    if (level.at(3 * full).signum() != 0 || level.at(1).signum() == 0 || vacuum.signum() == 0) {
      return Optional.empty();
    }
    // A particle replaces one empty site, and six bonds between empty sites.
    BigInteger gained = single.at(full).multiply(level.at(1).pow(6)).pow(2);
    BigInteger lost = single.at(empty).multiply(level.at(3 * empty).pow(6)).pow(2);
    return HardCoreMixing.of(number(vacuum), number(gained).over(number(lost)));
  }
}
