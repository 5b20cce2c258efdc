package cavity.method;

import cavity.lattice.Bulk;
import cavity.limit.Limits;
import cavity.model.Model;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A way to enclose marginals. */
public interface Method {
  String name();

  /** Why the method cannot treat this model, if it cannot. */
  Optional<String> objection(Model model);

  /** The plan for all the probes at every member of a sweep, which has one model and dimension. */
  Survey<?> survey(List<Model> sweep, List<Probe> probes);

  /** The greatest depth that the method takes. */
  default int maxDepth() {
    return Limits.DEPTH;
  }

  /** About the least width that its rounding allows. For planning only. */
  default double roundingFloor() {
    return 4e-15;
  }

  /** The region from which it gets the pressure, if the user asks for this pattern. */
  default Bulk pressureRegion(Bulk pattern) {
    return pattern;
  }

  /** Which surface terms it computes beside a total of this depth. */
  TermScheme terms(int dim, int depth);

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
  record TermScheme(int depth, int reach, List<Integer> axes, int lastK) {
    /** For methods that follow walks: a wall's even and odd sites nearly cancel, except on Z^1. */
    public static TermScheme ofWalks(int dim, int depth) {
      return new TermScheme(
          depth,
          depth,
          IntStream.rangeClosed(1, dim).boxed().toList(),
          dim == 1 ? depth - 1 : depth / 2);
    }
  }
}
