package cavity.marginal.tree;

import cavity.lattice.Region;
import cavity.lattice.Site;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The lattice with a share of its sites deleted at random, which makes the rare cases common. */
public record Holes(long seed, int percent) implements Region {
  @Override
  public Site at(int[] x) {
    long hash = seed;
    for (int coordinate : x) {
      hash = 1009 * hash + coordinate;
    }
    boolean origin = Arrays.stream(x).allMatch(coordinate -> coordinate == 0);
    return origin || new SplittableRandom(hash).nextInt(100) >= percent ? Site.FREE : Site.DELETED;
  }
}
