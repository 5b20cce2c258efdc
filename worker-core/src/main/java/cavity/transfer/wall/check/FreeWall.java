package cavity.transfer.wall.check;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.model.Family;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.SiteWeights;
import cavity.transfer.network.Legs;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A free boundary, as an integer for each state of the legs that end on it.
 *
 * @param offset contains log(true weight / integer) for every state whose weight is not 0
 */
public record FreeWall(List<BigInteger> weights, Real offset) {
  /** Why the model has no such wall, if it has none. */
  public static Optional<String> objection(Model model) {
    return model.typed() instanceof SiteWeights || model.is(Family.MONOMER_DIMER)
        ? Optional.empty()
        : Optional.of("gives the surface pressure only for monomer-dimer and for spins on sites");
  }

  /**
   * The same model, with a network whose rows run along the walls. Plaquettes are turned by 45°,
   * and diagonal neighbours that weigh 1 make it take faces.
   */
  public static Model upright(Model model) {
    if (!(model.weights() instanceof SiteWeights sites) || sites.diagonal() != null) {
      return model;
    }
    Matrix ones = Matrix.of(sites.spins().size(), (a, b) -> Rational.ONE);
    return model.with(new SiteWeights(sites.spins(), sites.single(), sites.bonds(), ones));
  }

  /** The walls that may differ: 1, or 2 if each axis has its own matrix. */
  public static int count(Model model) {
    return model.typed() instanceof SiteWeights sites ? sites.bonds().size() : 1;
  }

  /** The wall across axis 1 or 2, with weights whose relative error is at most about 2^−bits. */
  static FreeWall of(Model model, int axis, Legs legs, int bits, int digits) {
    if (model.weights() instanceof SiteWeights sites) {
      return ofSides(sites.bond(2 - axis), sites.single(), legs, bits, digits);
    }
    List<BigInteger> bare = List.of(BigInteger.ONE, BigInteger.ZERO).subList(0, legs.states());
    return new FreeWall(bare, Real.of(0, digits));
  }

  /** The side (x,y) weighs √M(x,y)·(w(x)·w(y))^¼, which is what its one face leaves out. */
  private static FreeWall ofSides(
      Matrix bond, List<Exact> single, Legs legs, int bits, int digits) {
    List<Real> logs =
        IntStream.range(0, legs.states())
            .mapToObj(
                side -> {
                  int first = Math.min(side, legs.image(side));
                  int x = legs.letter(first);
                  int y = legs.letter(legs.image(first));
                  Exact ends = single.get(x).log().plus(single.get(y).log());
                  return bond.at(x, y)
                      .log()
                      .times(Rational.of(2))
                      .plus(ends)
                      .enclose(digits)
                      .over(4);
                })
            .toList();
    Real least = logs.stream().reduce(Real::min).orElseThrow().bottom();
    Real unit = Real.of(2, digits).pow(bits);
    List<BigInteger> weights = new ArrayList<>();
    List<Real> losses = new ArrayList<>();
    for (Real log : logs) {
      Real ratio = log.minus(least).exp();
      BigDecimal scaled = ratio.times(unit).lower();
      weights.add(scaled.toBigInteger());
      losses.add(ratio.over(Real.of(scaled.toBigInteger(), digits)));
    }
    return new FreeWall(
        weights, losses.stream().reduce(Real::hull).orElseThrow().log().plus(least));
  }
}
