package cavity.input.graph;

import cavity.lattice.FiniteGraph;
import cavity.limit.Refusal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The sites and edges that a file has listed so far, and what its reader should be told. */
public final class GraphDraft {
  /** A name of so many digits at most is looked up in an array, which is far quicker than a map. */
  private static final int SMALL_DIGITS = 7;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();
  private final BitSet declared = new BitSet();
  private final List<String> choices = new ArrayList<>();
  private final Set<String> ignored = new LinkedHashSet<>();

  /** By such a name, one more than the number of its site. */
  private int[] small = {};

  private int[] ends = new int[64];
  private int edges;
  private int loops;

  GraphDraft() {}

  /** Starts with so many sites, which are named by their numbers from {@code first}. */
  void number(int sites, int first) {
    FiniteGraph.checkSize(sites, 0);
    IntStream.range(first, first + sites).forEach(site -> names.add(Integer.toString(site)));
  }

  /** The number of the site with this name, which may be a new one. */
  int site(String name) {
    int known = find(name);
    if (known >= 0) {
      return known;
    }
    if (name.indexOf(GraphText.INVALID) >= 0) {
      throw new Refusal(
          "the name " + Refusal.quote(name) + " is not valid UTF-8; save the file as UTF-8");
    }
    if (!Normalizer.isNormalized(name, Normalizer.Form.NFC)) {
      return site(Normalizer.normalize(name, Normalizer.Form.NFC));
    }
    FiniteGraph.checkSize(names.size() + 1, 0);
    if (isSmall(name)) {
      int value = Integer.parseInt(name);
      small = value < small.length ? small : Arrays.copyOf(small, 2 * value + 1);
      small[value] = names.size() + 1;
    } else {
      places.put(name, names.size());
    }
    names.add(name);
    return names.size() - 1;
  }

  private static boolean isSmall(String name) {
    return name.length() <= SMALL_DIGITS && Numerals.isPlain(name);
  }

  /** The number of a site, or −1. */
  private int find(String name) {
    if (!isSmall(name)) {
      return places.getOrDefault(name, -1);
    }
    int value = Integer.parseInt(name);
    return value < small.length ? small[value] - 1 : -1;
  }

  /** The same in a format that declares each site once. */
  int declare(String name) {
    int site = site(name);
    if (declared.get(site)) {
      throw new Refusal("it declares the node " + Refusal.quote(name) + " twice");
    }
    declared.set(site);
    return site;
  }

  void requireDeclared() {
    int site = declared.nextClearBit(0);
    if (site < names.size()) {
      throw new Refusal(
          "an edge has the node " + Refusal.quote(names.get(site)) + ", which is not declared");
    }
  }

  boolean knows(String name) {
    return find(name) >= 0;
  }

  /** The names by number. A reader that has read all may replace them. */
  List<String> names() {
    return names;
  }

  void edge(int from, int to) {
    FiniteGraph.checkSize(0, edges + 1);
    if (2 * edges == ends.length) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
    }
    ends[2 * edges] = from;
    ends[2 * edges + 1] = to;
    edges++;
    loops += from == to ? 1 : 0;
  }

  /** Those listed, with loops and repeats. */
  int edges() {
    return edges;
  }

  /** Once all is read, puts the sites in the order of their names, which are whole numbers. */
  void sortByNumber() {
    long[] values = names.stream().mapToLong(Long::parseLong).toArray();
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    int[] moved = Arrays.stream(values).mapToInt(v -> Arrays.binarySearch(sorted, v)).toArray();
    List<String> before = List.copyOf(names);
    for (int site = 0; site < moved.length; site++) {
      names.set(moved[site], before.get(site));
    }
    for (int end = 0; end < 2 * edges; end++) {
      ends[end] = moved[ends[end]];
    }
  }

  /** Records which of two readings was taken, as a clause in the past tense. */
  void chose(String clause) {
    choices.add(clause);
  }

  /** Records a kind of thing that the file has and a graph has not. */
  void ignore(String things) {
    ignored.add(things);
  }

  public FiniteGraph graph() {
    return FiniteGraph.of(names.size(), names, Arrays.copyOf(ends, 2 * edges));
  }

  /** All that was chosen, dropped or ignored on the way to its {@link #graph}, in one line. */
  public Optional<String> note(FiniteGraph graph) {
    List<String> clauses = new ArrayList<>(choices);
    int repeats = edges - loops - graph.edges();
    if (loops > 0) {
      clauses.add("dropped " + count(loops, "loop"));
    }
    if (repeats > 0) {
      clauses.add("dropped " + count(repeats, "repeat") + " of an edge, in either direction");
    }
    if (!ignored.isEmpty()) {
      clauses.add("ignored " + String.join(" and ", ignored));
    }
    return clauses.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", clauses));
  }

  static String count(int number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }
}
