package cavity.apriori;

import cavity.apriori.Sublattices.Period;
import cavity.interval.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes heavy periodic configurations, as starts for the {@link MeanField}. The search sees only
 * {@link Grades}, so a sweep needs few searches, and a model's crystals depend on nothing but it.
 */
final class Crystals {
  /** The spin of each class. */
  record Crystal(Sublattices classes, List<Integer> spins) {}

  private record Question(Couplings couplings, Grades grades) {}

  /** No further period is tried once those so far have this many links. */
  private static final int MOST_LINKS = 10_000;

  /** A crystal with more classes has those of one spin merged. */
  private static final int MOST_CLASSES = 16;

  /** Up to this dimension there are few enough periods of 3, and a box of side 2 is small. */
  private static final int LOW_DIM = 3;

  private static final int KEPT = 3;

  private static final Memo<Couplings, List<Sublattices>> DIVISIONS =
      new Memo<>(8, Crystals::divisions);
  private static final Memo<Couplings, List<Sublattices>> COARSE = new Memo<>(8, Crystals::packing);
  private static final Memo<Question, List<Crystal>> BEST = new Memo<>(1000, Crystals::search);

  private Crystals() {}

  /** The heaviest that were found, each of another period. */
  static List<Crystal> best(Couplings couplings, LogWeights logs) {
    return BEST.of(new Question(couplings, Grades.of(logs)));
  }

  /** Two classes, of which the first is large and never meets itself; and one class for all. */
  static List<Sublattices> coarse(Couplings couplings) {
    return COARSE.of(couplings);
  }

  private static List<Sublattices> packing(Couplings couplings) {
    Interval free = Interval.ZERO;
    LogWeights hardCore =
        new LogWeights(
            List.of(Interval.ONE, free),
            Collections.nCopies(
                couplings.matrixCount(), List.of(LogWeights.FORBIDDEN, free, free, free)),
            List.of());
    Crystal packed = best(couplings, hardCore).get(0);
    return List.of(packed.classes().merged(packed.spins()::get), packed.classes().merged(i -> 0));
  }

  private static List<Crystal> search(Question question) {
    return DIVISIONS.of(question.couplings()).stream()
        .map(classes -> new Quench(question.grades(), classes))
        .sorted(Comparator.comparingDouble(Quench::merit).reversed())
        .limit(KEPT)
        .map(quench -> small(quench.crystal()))
        .toList();
  }

  private static Crystal small(Crystal crystal) {
    if (crystal.classes().classes() <= MOST_CLASSES) {
      return crystal;
    }
    List<Integer> spins = crystal.spins().stream().distinct().toList();
    return new Crystal(crystal.classes().merged(i -> spins.indexOf(crystal.spins().get(i))), spins);
  }

  /** Those whose classes meet themselves least come first, since they leave the most freedom. */
  private static List<Sublattices> divisions(Couplings couplings) {
    Set<Sublattices> divisions = new LinkedHashSet<>();
    int links = 0;
    for (Period period : periods(couplings)) {
      if (links < MOST_LINKS) {
        Sublattices classes = Sublattices.of(couplings, period);
        links += classes.links().size();
        divisions.add(classes);
      }
    }
    return divisions.stream().sorted(Comparator.comparingDouble(Sublattices::loops)).toList();
  }

  /**
   * The cell itself, the chessboard and the other stripes of period 2, and for spins on sites some
   * larger ones. Where all bonds of Z^d are alike, the chessboard serves for all.
   */
  private static List<Period> periods(Couplings couplings) {
    int dim = couplings.lattice().dim();
    if (couplings.lattice().isHypercubic() && couplings.matrixCount() == 1) {
      return List.of(new Period(2, List.of(Collections.nCopies(dim, 1))));
    }
    List<Period> periods = new ArrayList<>(List.of(new Period(1, List.of())));
    forms(2, dim).forEach(form -> periods.add(new Period(2, List.of(form))));
    if (dim <= LOW_DIM && !couplings.onEdges()) {
      forms(3, dim).forEach(form -> periods.add(new Period(3, List.of(form))));
      periods.add(
          new Period(
              2, forms(2, dim).filter(form -> Collections.frequency(form, 1) == 1).toList()));
    }
    return periods;
  }

  /** All forms modulo m whose first digit that is not 0 is 1, in descending order. */
  private static Stream<List<Integer>> forms(int m, int dim) {
    int all = IntStream.range(0, dim).reduce(1, (power, axis) -> power * m);
    return IntStream.range(1, all)
        .mapToObj(i -> Integer.toString(all - i, m))
        .filter(digits -> digits.startsWith("1"))
        .map(digits -> "0".repeat(dim - digits.length()) + digits)
        .map(digits -> digits.chars().mapToObj(Character::getNumericValue).toList());
  }
}
