package cavity.marginal;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How a method takes the surface terms.
 *
 * @param depth the depth of their marginals
 * @param reach such a marginal's enclosure holds in every region that has the same sites within
 *     this many steps. A method that looks further across than along may take only the last axis,
 *     whose walls are no nearer by steps than along the axis
 * @param axes counted from 1
 * @param lastK beyond this k, terms are too small for the depth to resolve
 */
public record TermScheme(int depth, int reach, List<Integer> axes, int lastK) {
  /** For methods that follow walks: a wall's even and odd sites nearly cancel, except on Z^1. */
  public static TermScheme ofWalks(int dim, int depth) {
    return new TermScheme(
        depth,
        depth,
        IntStream.rangeClosed(1, dim).boxed().toList(),
        dim == 1 ? depth - 1 : depth / 2);
  }
}
