package cavity.lattice;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A periodic graph as a walk sees it: the steps from each site of a cell.
 *
 * <p>A site's steps are numbered in the order that the recursions take them: first backwards along
 * the bonds that arrive, then along those that leave. On Z^d that is the order of {@link
 * Directions}.
 */
public final class Graph implements Serializable {
  /**
   * A step from a site of the origin's cell.
   *
   * @param kind the number of its bond
   * @param back the number of the step that returns
   */
  public record Step(Place to, int kind, int back) implements Serializable {}

  private final int dim;
  private final Step[][] steps;
  private final int maxDegree;
  private transient @Nullable Branching selfAvoiding;
  private transient @Nullable Branching excluding;
  private transient @Nullable LatestPatch latest;
  private transient @Nullable Spread spread;
  private transient @Nullable Symmetries symmetries;

  public Graph(Lattice lattice) {
    this(lattice.dim(), lattice.sites().size(), lattice.bonds());
  }

  Graph(int dim, int sites, List<Lattice.Bond> bonds) {
    this.dim = dim;
    int[] degrees = new int[sites];
    int[] arriving = new int[bonds.size()];
    int[] leaving = new int[bonds.size()];
    for (int kind = 0; kind < bonds.size(); kind++) {
      arriving[kind] = degrees[bonds.get(kind).to()]++;
    }
    for (int kind = 0; kind < bonds.size(); kind++) {
      leaving[kind] = degrees[bonds.get(kind).from()]++;
    }
    maxDegree = IntStream.of(degrees).max().orElseThrow();
    steps = IntStream.of(degrees).mapToObj(Step[]::new).toArray(Step[][]::new);
    for (int kind = 0; kind < bonds.size(); kind++) {
      Lattice.Bond bond = bonds.get(kind);
      Place to = new Place(bond.to(), bond.offset().stream().mapToInt(x -> x).toArray());
      steps[bond.from()][leaving[kind]] = new Step(to, kind, arriving[kind]);
      steps[bond.to()][arriving[kind]] =
          new Step(origin(bond.from()).seenFrom(to), kind, leaving[kind]);
    }
  }

  public int dim() {
    return dim;
  }

  /** The number of sites in a cell. */
  public int sites() {
    return steps.length;
  }

  public int degree(int site) {
    return steps[site].length;
  }

  public int maxDegree() {
    return maxDegree;
  }

  public Step step(int site, int step) {
    return steps[site][step];
  }

  /** This site of the origin's cell. */
  public Place origin(int site) {
    return new Place(site, new int[dim]);
  }

  public Place neighbour(Place place, int step) {
    return place.plus(steps[place.site()][step].to());
  }

  /** Each connected part of the cell, as its sites in the order of a breadth-first search. */
  List<List<Integer>> parts() {
    List<List<Integer>> parts = new ArrayList<>();
    boolean[] seen = new boolean[sites()];
    for (int site = 0; site < sites(); site++) {
      if (!seen[site]) {
        parts.add(part(site));
        parts.get(parts.size() - 1).forEach(member -> seen[member] = true);
      }
    }
    return parts;
  }

  /** The sites that a walk from this one reaches in some cell, the nearest first. */
  List<Integer> part(int first) {
    List<Integer> part = new ArrayList<>(List.of(first));
    boolean[] seen = new boolean[sites()];
    seen[first] = true;
    for (int i = 0; i < part.size(); i++) {
      for (Step step : steps[part.get(i)]) {
        if (!seen[step.to().site()]) {
          seen[step.to().site()] = true;
          part.add(step.to().site());
        }
      }
    }
    return part;
  }

  /** That of the hard-core tree if it {@code excludes}, else that of self-avoiding walks. */
  public synchronized Branching branching(boolean excludes) {
    Branching known = excludes ? excluding : selfAvoiding;
    Branching branching = known == null ? new Branching(this, excludes) : known;
    excluding = excludes ? branching : excluding;
    selfAvoiding = excludes ? selfAvoiding : branching;
    return branching;
  }

  public Patch patch(int site, int radius) {
    return latest().get(this, site, radius);
  }

  private synchronized LatestPatch latest() {
    if (latest == null) {
      latest = new LatestPatch();
    }
    return latest;
  }

  public synchronized Spread spread() {
    if (spread == null) {
      spread = new Spread(this);
    }
    return spread;
  }

  public synchronized Symmetries symmetries() {
    if (symmetries == null) {
      symmetries = new Symmetries(this);
    }
    return symmetries;
  }
}
