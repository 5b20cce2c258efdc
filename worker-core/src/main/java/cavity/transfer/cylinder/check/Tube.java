package cavity.transfer.cylinder.check;

import cavity.lattice.Lattice;
import cavity.lattice.Lattice.Bond;
import cavity.model.PatternWeights;
import cavity.model.Weights;
import cavity.sweep.ChainSweep;
import cavity.sweep.Multigraph.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A lattice rolled up into a chain, with all its loops and double bonds. Each cell has new
 * coordinates. The first runs along the chain, and the others are taken modulo their periods.
 *
 * @param forms for each new coordinate, what a step along each axis adds to it
 * @param periods those of the coordinates. The first is the length of the chain's own cell
 * @param positions for each site, its coordinates within a cell, times {@link #GRAIN}. They only
 *     order the sweep
 */
public record Tube(
    Lattice lattice, List<List<Integer>> forms, List<Integer> periods, List<Integer> positions) {
  /** A multiple of all small numbers, so that sites in a line stay in one. */
  public static final int GRAIN = 5040;

  /** A site of the lattice at some coordinates, times the grain. */
  private record Post(int site, List<Long> at) {}

  /** The sites in the chain's cell. */
  public int sites() {
    return posts().size();
  }

  /** Its transfer matrix, unless that is too large to describe. */
  public Optional<ChainSweep> sweep(Weights weights) {
    if (!(weights instanceof PatternWeights rule)) {
      return ofPairs(weights);
    }
    return rule.forbidden().isEmpty() ? ofPairs(rule.pairs()) : ChainSweep.ofRow(rule);
  }

  private Optional<ChainSweep> ofPairs(Weights weights) {
    List<Post> posts = new ArrayList<>(posts());
    posts.sort(byCoordinates(0));
    List<Post> row = posts.stream().sorted(byCoordinates(1)).toList();
    List<Link> links = new ArrayList<>();
    for (int from = 0; from < posts.size(); from++) {
      for (int kind = 0; kind < lattice.bonds().size(); kind++) {
        Bond bond = lattice.bonds().get(kind);
        if (bond.from() == posts.get(from).site) {
          Post end = moved(posts.get(from), bond.to(), bond.offset());
          int cells = Math.toIntExact(Math.floorDiv(end.at.get(0), period(0)));
          int to = posts.indexOf(wrapped(end)) + Math.max(0, cells) * posts.size();
          links.add(new Link(from + Math.max(0, -cells) * posts.size(), to, kind));
        }
      }
    }
    return ChainSweep.of(weights, posts.stream().map(row::indexOf).toList(), links);
  }

  /** All that steps along the axes lead to. */
  private Set<Post> posts() {
    List<Post> posts = new ArrayList<>();
    for (int site = 0; site < lattice.sites().size(); site++) {
      List<Integer> own = positions.subList(site * lattice.dim(), (site + 1) * lattice.dim());
      posts.add(wrapped(new Post(site, own.stream().map(Long::valueOf).toList())));
    }
    Set<Post> seen = new LinkedHashSet<>(posts);
    for (int i = 0; i < posts.size(); i++) {
      for (Bond axis : Lattice.hypercubic(lattice.dim()).bonds()) {
        Post next = wrapped(moved(posts.get(i), posts.get(i).site, axis.offset()));
        if (seen.add(next)) {
          posts.add(next);
        }
      }
    }
    return seen;
  }

  /** The site in the cell at an offset from a post's cell. */
  private Post moved(Post post, int site, List<Integer> offset) {
    int dim = lattice.dim();
    List<Long> at = new ArrayList<>();
    for (int i = 0; i < dim; i++) {
      long step = (long) positions.get(site * dim + i) - positions.get(post.site * dim + i);
      for (int axis = 0; axis < dim; axis++) {
        step += (long) GRAIN * forms.get(i).get(axis) * offset.get(axis);
      }
      at.add(post.at.get(i) + step);
    }
    return new Post(site, at);
  }

  private Post wrapped(Post post) {
    return new Post(
        post.site,
        IntStream.range(0, lattice.dim())
            .mapToObj(i -> Math.floorMod(post.at.get(i), period(i)))
            .toList());
  }

  private long period(int coordinate) {
    return (long) GRAIN * periods.get(coordinate);
  }

  /** By one coordinate, and then by the following ones in turn. */
  private Comparator<Post> byCoordinates(int first) {
    int dim = lattice.dim();
    return Comparator.comparing(
        post -> IntStream.range(0, dim).mapToLong(i -> post.at.get((first + i) % dim)).toArray(),
        Arrays::compare);
  }
}
