package cavity.model;

import cavity.interval.Exact;
import cavity.interval.Rational;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The number that each spin stands for. Their mean is the magnetisation. */
public final class SpinValues {
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?[0-9]{1,9}(\\.[0-9]{1,9}|/[1-9][0-9]{0,8})?");

  private SpinValues() {}

  /** In the order of the spins; or nothing, if they stand for no numbers. */
  public static Optional<List<Exact>> of(Model model) {
    List<String> spins = model.typed().spins();
    int states = spins.size();
    IntStream each = IntStream.range(0, states);
    if (model.is(Family.ISING) || model.is(Family.POTTS)) {
      return Optional.of(
          each.<Exact>mapToObj(a -> a == 0 ? Rational.ONE : Rational.of(-1, states - 1)).toList());
    }
    if (model.is(Family.CLOCK)) {
      return Optional.of(each.mapToObj(a -> NamedWeights.cosine(a, states)).toList());
    }
    return model.isCustom() && spins.stream().allMatch(NUMBER.asMatchPredicate())
        ? Optional.of(spins.stream().map(Exact::parse).toList())
        : Optional.empty();
  }
}
