package cavity.lattice;

import cavity.plan.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Those symmetries of a periodic graph that a bounded search finds. One that it misses only costs
 * time. The search counts steps and not seconds, so every machine finds the same.
 *
 * <p>A symmetry is an array: the step s of site j becomes the step at j·maxDegree + s of j's image.
 */
public final class Symmetries {
  private static final int TRIALS = 200_000;
  private static final int MOST = 4_000;

  /** The search recurses once for each bond. */
  private static final int MAX_STEPS = 1_024;

  private final Graph graph;
  private final Map<Integer, List<byte[]>> fixing = new HashMap<>();
  private int @Nullable [] firstLike;

  Symmetries(Graph graph) {
    this.graph = graph;
  }

  /** The first site of the cell that a symmetry is known to make like this one. */
  public synchronized int firstLike(int site) {
    if (firstLike == null) {
      int[] first = new int[graph.sites()];
      Arrays.setAll(first, j -> j);
      for (int j = 1; j < first.length; j++) {
        for (int earlier = 0; earlier < j && first[j] == j; earlier++) {
          if (first[earlier] == earlier && !search(earlier, j, 1, first.length * j).isEmpty()) {
            first[j] = earlier;
          }
        }
      }
      firstLike = first;
    }
    return firstLike[site];
  }

  /** Symmetries that fix this site of the origin's cell. */
  public synchronized List<byte[]> fixing(int site) {
    return fixing.computeIfAbsent(site, j -> search(j, j, MOST, 1));
  }

  private List<byte[]> search(int from, int to, int most, int sharers) {
    Deadline.check();
    if (graph.sites() * graph.maxDegree() > MAX_STEPS) {
      return List.of();
    }
    int trials = Math.max(TRIALS / sharers, 4 * graph.sites() * graph.maxDegree());
    return new SymmetrySearch(graph, from, to, most, trials).run();
  }

  /** Those of the symmetries that also fix this step of a site that they fix. */
  public List<byte[]> fixing(List<byte[]> symmetries, int site, int step) {
    List<byte[]> rest = new ArrayList<>(symmetries);
    rest.removeIf(symmetry -> symmetry[site * graph.maxDegree() + step] != step);
    return rest;
  }

  /**
   * By step of a site that the symmetries fix, how many steps it stands for. Of those that they
   * make alike, the first stands for all and the others for none.
   */
  public int[] copies(List<byte[]> symmetries, int site) {
    int[] copies = new int[graph.degree(site)];
    Arrays.fill(copies, 1);
    for (int step = copies.length - 1; step > 0; step--) {
      int first = step;
      for (byte[] symmetry : symmetries) {
        first = Math.min(first, symmetry[site * graph.maxDegree() + step]);
      }
      if (first < step) {
        copies[first] += copies[step];
        copies[step] = 0;
      }
    }
    return copies;
  }
}
