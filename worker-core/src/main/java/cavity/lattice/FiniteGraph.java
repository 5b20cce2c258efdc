package cavity.lattice;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A finite graph, in arrays that bear millions of sites.
 *
 * <p>Edge e has the <em>ends</em> 2e, where it starts, and 2e + 1. Only a narrow torus has loops or
 * double edges, and only a piece of a lattice has edges of several kinds.
 */
public final class FiniteGraph implements Serializable {
  private final int sites;
  private final List<String> names;

  /** By end, its site. */
  private final int[] ends;

  /** The edges are sorted by kind. By kind, the number of its first; then that of all. */
  private final int[] firstOfKind;

  /** The ends in the order of their sites, and by site where its own begin. */
  private final int[] sorted;

  private final int[] first;
  private final int maxDegree;
  private final long pairs;
  private transient volatile @Nullable String digest;

  FiniteGraph(int sites, List<String> names, int[] ends, int[] firstOfKind) {
    this.sites = sites;
    this.names = names;
    this.ends = ends;
    this.firstOfKind = firstOfKind;
    first = new int[sites + 1];
    for (int site : ends) {
      first[site + 1]++;
    }
    maxDegree = IntStream.of(first).max().orElseThrow();
    pairs = IntStream.of(first).mapToLong(degree -> degree * (degree - 1L) / 2).sum();
    for (int site = 0; site < sites; site++) {
      first[site + 1] += first[site];
    }
    sorted = new int[ends.length];
    int[] next = first.clone();
    for (int end = 0; end < ends.length; end++) {
      sorted[next[ends[end]]++] = end;
    }
  }

  /**
   * The simple graph with these edges. It drops loops and repeats, and sorts the rest, so neither
   * their order nor their directions matter.
   *
   * @param names one for each site; or none, and then a site's name is its number
   * @param ends the two sites of each edge in turn, numbered from 0
   * @throws Refusal if it is past the limits, or an edge has no such site
   */
  public static FiniteGraph of(int sites, List<String> names, int[] ends) {
    checkSize(sites, ends.length / 2.0);
    if ((!names.isEmpty() && names.size() != sites) || ends.length % 2 != 0) {
      throw new IllegalArgumentException("a site needs one name, and an edge two ends");
    }
    long[] edges = new long[ends.length / 2];
    for (int edge = 0; edge < edges.length; edge++) {
      int from = Limits.check("a site of an edge", ends[2 * edge], 0, sites - 1);
      int to = Limits.check("a site of an edge", ends[2 * edge + 1], 0, sites - 1);
      edges[edge] = (long) Math.min(from, to) << 32 | Math.max(from, to);
    }
    Arrays.sort(edges);
    int[] kept = new int[ends.length];
    int count = 0;
    for (int edge = 0; edge < edges.length; edge++) {
      int from = (int) (edges[edge] >> 32);
      int to = (int) edges[edge];
      if (from != to && (edge == 0 || edges[edge] != edges[edge - 1])) {
        kept[count++] = from;
        kept[count++] = to;
      }
    }
    return new FiniteGraph(
        sites, List.copyOf(names), Arrays.copyOf(kept, count), new int[] {0, count / 2});
  }

  /** Refuses a graph of this size if it is past the limits. */
  public static void checkSize(double sites, double edges) {
    if (sites < 0 || sites > Limits.GRAPH_SITES || edges > Limits.GRAPH_EDGES) {
      throw new Refusal(
          "a graph may have at most "
              + Limits.GRAPH_SITES
              + " sites and "
              + Limits.GRAPH_EDGES
              + " edges");
    }
  }

  public int sites() {
    return sites;
  }

  public int edges() {
    return ends.length / 2;
  }

  public String name(int site) {
    return names.isEmpty() ? Integer.toString(site) : names.get(site);
  }

  public int from(int edge) {
    return ends[2 * edge];
  }

  public int to(int edge) {
    return ends[2 * edge + 1];
  }

  /** The number of ends at a site, so a loop counts twice. */
  public int degree(int site) {
    return first[site + 1] - first[site];
  }

  public int maxDegree() {
    return maxDegree;
  }

  /** One of a site's ends, by a step that is less than its degree. */
  public int end(int site, int step) {
    return sorted[first[site] + step];
  }

  public int neighbour(int site, int step) {
    return ends[end(site, step) ^ 1];
  }

  /** The number of pairs of ends that share a site. */
  public long pairs() {
    return pairs;
  }

  public int kinds() {
    return firstOfKind.length - 1;
  }

  public int kind(int edge) {
    int kind = 0;
    while (edge >= firstOfKind[kind + 1]) {
      kind++;
    }
    return kind;
  }

  public int edgesOfKind(int kind) {
    return firstOfKind[kind + 1] - firstOfKind[kind];
  }

  /** The same with numbers for names, which are less to send. */
  public FiniteGraph withoutNames() {
    return names.isEmpty() ? this : new FiniteGraph(sites, List.of(), ends, firstOfKind);
  }

  /** The graph of its edges, with an edge for each of its {@link #pairs}. */
  public FiniteGraph lineGraph() {
    int[] joined = new int[Math.toIntExact(2 * pairs)];
    int count = 0;
    for (int site = 0; site < sites; site++) {
      for (int step = 0; step < degree(site); step++) {
        for (int earlier = 0; earlier < step; earlier++) {
          joined[count++] = end(site, earlier) / 2;
          joined[count++] = end(site, step) / 2;
        }
      }
    }
    return new FiniteGraph(edges(), List.of(), joined, new int[] {0, count / 2});
  }

  /** The SHA-256 of its sites, names and edges. Stored runs depend on it. */
  public String digest() {
    String known = digest;
    if (known == null) {
      known = HexFormat.of().formatHex(hash());
      digest = known;
    }
    return known;
  }

  private byte[] hash() {
    MessageDigest hash;
    try {
      hash = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
    ByteBuffer numbers = ByteBuffer.allocate(4 * (2 + firstOfKind.length + ends.length));
    numbers.asIntBuffer().put(sites).put(kinds()).put(firstOfKind).put(ends);
    hash.update(numbers);
    for (int site = 0; site < sites; site++) {
      hash.update(name(site).getBytes(UTF_8));
      hash.update((byte) 0xFF); // No text has this byte in UTF-8.
    }
    return hash.digest();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof FiniteGraph graph && digest().equals(graph.digest()));
  }

  @Override
  public int hashCode() {
    return 31 * sites + ends.length;
  }

  @Override
  public String toString() {
    return sites
        + (sites == 1 ? " site" : " sites")
        + " and "
        + edges()
        + (edges() == 1 ? " edge" : " edges");
  }
}
