package cavity;

import cavity.interval.Rational;
import cavity.lattice.Bulk;
import cavity.lattice.Region;
import cavity.lattice.Site;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The sites of a box up to and including one of them, which is at the origin. */
public record Box(List<Integer> sides, int site) implements Region {
  /** A box's regions, whose marginals multiply to 1/Z. */
  public static List<Box> peel(String shape) {
    List<Integer> sides = Arrays.stream(shape.split("x", -1)).map(Integer::valueOf).toList();
    return IntStream.range(0, sides.stream().reduce(1, (a, b) -> a * b))
        .mapToObj(site -> new Box(sides, site))
        .toList();
  }

  /** The partition function of a row of boxes.tsv: at any λ if it lists coefficients, else at 1. */
  public static Rational partitionFunction(Map<String, String> row, Rational lambda) {
    List<String> coefficients = Arrays.asList(row.get("partition_function").split(",", -1));
    Collections.reverse(coefficients);
    return coefficients.stream()
        .map(Rational::parse)
        .reduce(Rational.ZERO, (sum, next) -> sum.times(lambda).plus(next));
  }

  @Override
  public Site at(int[] x) {
    int rest = site;
    for (int axis = 0; axis < x.length; axis++) {
      int coordinate = rest % sides.get(axis) + x[axis];
      if (coordinate < 0 || coordinate >= sides.get(axis)) {
        return Site.DELETED;
      }
      rest /= sides.get(axis);
    }
    return Bulk.LEXICOGRAPHIC.isFree(x) ? Site.FREE : Site.DELETED;
  }
}
