package cavity.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Searches for the symmetries that take one site to another, by backtracking over the bonds.
 *
 * <p>It maps the sites and bonds of a connected part of the cell one to one, keeping their ends.
 * That maps walks to walks. If the offsets of the walks that return to a site go to those of their
 * images by one invertible linear map, a walk is closed exactly when its image is, so the infinite
 * graph looks the same from both sites.
 */
final class SymmetrySearch {
  private final Graph graph;
  private final int dim;
  private final int width;
  private final int most;
  private int trials;

  /** The steps to map, as site·width + step. The sites come nearest first. */
  private final int[] order;

  /** By site: where the search first reached it, and where that walk's image ends. */
  private final Place[] reached;

  private final Place[] images;
  private final boolean[] isImage;
  private final byte[] steps;
  private final boolean[] isImageStep;

  /** Independent offsets, each followed by its image, in echelon form; and the images alone. */
  private final List<long[]> pairs = new ArrayList<>();

  private final List<long[]> imagesAlone = new ArrayList<>();
  private final List<byte[]> found = new ArrayList<>();

  SymmetrySearch(Graph graph, int from, int to, int most, int trials) {
    this.graph = graph;
    this.most = most;
    this.trials = graph.degree(from) == graph.degree(to) ? trials : 0;
    dim = graph.dim();
    width = graph.maxDegree();
    order =
        graph.part(from).stream()
            .flatMapToInt(j -> IntStream.range(j * width, j * width + graph.degree(j)))
            .toArray();
    reached = new Place[graph.sites()];
    images = new Place[graph.sites()];
    isImage = new boolean[graph.sites()];
    steps = new byte[graph.sites() * width];
    isImageStep = new boolean[steps.length];
    Arrays.fill(steps, (byte) -1);
    reached[from] = graph.origin(from);
    images[from] = graph.origin(to);
    isImage[to] = true;
  }

  List<byte[]> run() {
    try {
      if (trials > 0) {
        extend(0);
      }
      return found;
    } catch (ArithmeticException overflow) {
      return found;
    }
  }

  private void extend(int done) {
    int next = done;
    while (next < order.length && steps[order[next]] >= 0) {
      next++;
    }
    if (next == order.length) {
      found.add(steps.clone());
      return;
    }
    int site = order[next] / width;
    for (int image = 0; image < graph.degree(site) && found.size() < most; image++) {
      if (!isImageStep[images[site].site() * width + image] && trials-- > 0) {
        attempt(next, site, order[next] % width, image);
      }
    }
  }

  private void attempt(int done, int site, int step, int image) {
    Place end = graph.neighbour(reached[site], step);
    Place imageEnd = graph.neighbour(images[site], image);
    int to = end.site();
    boolean isNew = reached[to] == null;
    int rank = pairs.size();
    if (isNew
        ? isImage[imageEnd.site()] || graph.degree(to) != graph.degree(imageEnd.site())
        : images[to].site() != imageEnd.site()
            || !staysLinear(end.seenFrom(reached[to]), imageEnd.seenFrom(images[to]))) {
      return;
    }
    if (isNew) {
      reached[to] = end;
      images[to] = imageEnd;
      isImage[imageEnd.site()] = true;
    }
    mapBond(site, step, image, true);
    extend(done + 1);
    mapBond(site, step, image, false);
    pairs.subList(rank, pairs.size()).clear();
    imagesAlone.subList(rank, imagesAlone.size()).clear();
    if (isNew) {
      reached[to] = null;
      isImage[imageEnd.site()] = false;
    }
  }

  private void mapBond(int site, int step, int image, boolean set) {
    Graph.Step own = graph.step(site, step);
    Graph.Step other = graph.step(images[site].site(), image);
    steps[site * width + step] = (byte) (set ? image : -1);
    steps[own.to().site() * width + own.back()] = (byte) (set ? other.back() : -1);
    isImageStep[images[site].site() * width + image] = set;
    isImageStep[other.to().site() * width + other.back()] = set;
  }

  /** Whether the map may take the offset to the image. If that is news, it is recorded. */
  private boolean staysLinear(Place offset, Place image) {
    long[] pair = new long[2 * dim];
    Arrays.setAll(pair, i -> i < dim ? offset.coordinate(i) : image.coordinate(i - dim));
    long[] alone = eliminate(Arrays.copyOfRange(pair, dim, 2 * dim), imagesAlone);
    int pivot = pivot(eliminate(pair, pairs));
    if (pivot < dim && pivot(alone) < dim) {
      pairs.add(pair);
      imagesAlone.add(alone);
      return true;
    }
    return pivot == pair.length;
  }

  /** Clears the pivots of the rows from a vector, in whole numbers and in place. */
  private static long[] eliminate(long[] vector, List<long[]> rows) {
    for (long[] row : rows) {
      long own = vector[pivot(row)];
      long lead = row[pivot(row)];
      long common = 0;
      for (int i = 0; own != 0 && i < vector.length; i++) {
        vector[i] =
            Math.subtractExact(
                Math.multiplyExact(vector[i], lead), Math.multiplyExact(row[i], own));
        common = common == 1 ? 1 : gcd(common, vector[i]);
      }
      for (int i = 0; common > 1 && i < vector.length; i++) {
        vector[i] /= common;
      }
    }
    return vector;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? Math.absExact(a) : gcd(b, a % b);
  }

  /** The place of the first entry that is not zero, or the length. */
  private static int pivot(long[] vector) {
    int i = 0;
    while (i < vector.length && vector[i] == 0) {
      i++;
    }
    return i;
  }
}
