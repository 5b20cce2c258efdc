package cavity.transfer.layers.check;

import static cavity.transfer.layers.check.Rounded.DIGITS;
import static cavity.transfer.layers.check.Rounded.isZero;
import static cavity.transfer.layers.check.Rounded.number;

import cavity.interval.Real;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.SiteWeights;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The normalised weights of a spin system whose spins are put into classes, so that a model of many
 * spins gives small networks. Within its class a spin is drawn in proportion to its own weight, and
 * the energy of a bond is averaged over that draw. By Jensen's inequality the pressure can only
 * fall. With one spin to a class, the model is unchanged.
 *
 * @param level the weights of a bond within a layer, row by row
 * @param vertical those of a bond between layers
 */
public record Lumps(List<Real> single, List<Real> level, List<Real> vertical) {
  /** The class of a spin that is left out. */
  public static final int NONE = -1;

  /** The most classes. */
  public static final int MOST = 5;

  /** The axis across the layers. The bonds along the other two must be alike. */
  public static OptionalInt verticalAxis(SiteWeights weights) {
    return IntStream.of(2, 1, 0)
        .filter(axis -> weights.bond((axis + 1) % 3).equals(weights.bond((axis + 2) % 3)))
        .findFirst();
  }

  /** Takes the class of each spin, counted from 0. */
  static Lumps of(Model model, List<Integer> classes) {
    int axis = verticalAxis((SiteWeights) model.weights()).orElseThrow();
    SiteWeights weights = (SiteWeights) model.normalised().weights();
    List<Real> own = weights.single().stream().map(w -> w.enclose(DIGITS)).toList();
    List<List<Integer>> members =
        IntStream.rangeClosed(0, Collections.max(classes))
            .mapToObj(
                lump ->
                    IntStream.range(0, own.size())
                        .filter(spin -> classes.get(spin) == lump)
                        .boxed()
                        .toList())
            .toList();
    Function<Matrix, List<Real>> averaged =
        bond ->
            members.stream()
                .flatMap(one -> members.stream().map(other -> mean(bond, own, one, other)))
                .toList();
    return new Lumps(
        members.stream().map(spins -> total(own, spins)).toList(),
        averaged.apply(weights.bond((axis + 1) % 3)),
        averaged.apply(weights.bond(axis)));
  }

  private static Real total(List<Real> own, List<Integer> spins) {
    return spins.stream().map(own::get).reduce(number(0), Real::plus);
  }

  /** The geometric mean of a bond's weight between two classes, the same in either order. */
  private static Real mean(Matrix bond, List<Real> own, List<Integer> one, List<Integer> other) {
    if (one.size() == 1 && other.size() == 1) {
      return bond.at(one.get(0), other.get(0)).enclose(DIGITS);
    }
    Real pairs = total(own, one).times(total(own, other));
    if (isZero(pairs)) {
      return number(0);
    }
    if (one.get(0) > other.get(0)) {
      return mean(bond, own, other, one);
    }
    Real sum = number(0);
    for (int a : one) {
      for (int b : other) {
        if (bond.at(a, b).isZero()) {
          return number(0);
        }
        sum = sum.plus(own.get(a).times(own.get(b)).times(bond.at(a, b).log().enclose(DIGITS)));
      }
    }
    return sum.over(pairs).exp();
  }
}
