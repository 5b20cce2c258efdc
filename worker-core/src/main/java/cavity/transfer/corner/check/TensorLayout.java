package cavity.transfer.corner.check;

import cavity.interval.Exact;
import cavity.model.EdgeWeights;
import cavity.model.Faces;
import cavity.model.Matrix;
import cavity.model.PatternWeights;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.transfer.network.Legs;
import cavity.transfer.network.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a model on Z² becomes a network. A tensor has four spins, in turn round it, and its entry is
 * a product of factors that depend on two of them each.
 *
 * <p>For spins on sites with one matrix and no patterns, the four are the corners of every other
 * plaquette. For spins on edges they are the edges of a site. In both cases each is a leg.
 * Otherwise they are the corners of a face, clockwise from the upper left, and a leg is a side.
 *
 * @param sites the sites of the lattice for each tensor
 * @param vertex a further factor by the sum of the four spins, or empty
 * @param rule the faces that the model's patterns allow, if it has any
 */
public record TensorLayout(
    List<Exact> single,
    List<Link> links,
    List<Exact> vertex,
    boolean faces,
    int sites,
    @Nullable Faces rule) {
  private static final int SPIN_BITS = 4;
  private static final List<Integer> ROUND = List.of(0, 1, 1, 2, 2, 3, 3, 0);
  private static final List<Integer> ACROSS = List.of(0, 2, 1, 3);

  /**
   * The factor matrix(a,b)^(1/root) · (single(a)·single(b))^(1/singleRoot).
   *
   * @param singleRoot 0 if the single weights are no part of it
   * @param ends the pairs of the four spins that it joins, one after the other
   */
  record Link(Matrix matrix, int root, int singleRoot, List<Integer> ends) {}

  public static TensorLayout of(Weights weights) {
    List<Exact> single = weights.single();
    if (weights instanceof EdgeWeights edges) {
      List<Link> links =
          List.of(new Link(edges.pair(), 1, 4, ROUND), new Link(edges.pair(), 1, 0, ACROSS));
      return new TensorLayout(single, links, edges.vertex(), false, 1, null);
    }
    if (weights instanceof PatternWeights patterns) {
      return ofFaces(patterns.pairs(), new Faces(patterns));
    }
    SiteWeights spins = (SiteWeights) weights;
    if (spins.isUniform()) {
      return new TensorLayout(
          single, List.of(new Link(spins.bond(0), 1, 4, ROUND)), List.of(), false, 2, null);
    }
    return ofFaces(spins, null);
  }

  private static TensorLayout ofFaces(SiteWeights spins, @Nullable Faces rule) {
    List<Link> links = new ArrayList<>();
    links.add(new Link(spins.bond(0), 2, 8, List.of(0, 1, 3, 2)));
    links.add(new Link(spins.bond(1), 2, 8, List.of(0, 3, 1, 2)));
    if (spins.diagonal() != null) {
      links.add(new Link(spins.diagonal(), 1, 0, ACROSS));
    }
    return new TensorLayout(spins.single(), links, List.of(), true, 1, rule);
  }

  int spins() {
    return single.size();
  }

  /** One of the four spins, which are written as the digits of a hexadecimal number. */
  int spin(int four, int which) {
    return four >> (SPIN_BITS * (3 - which)) & ((1 << SPIN_BITS) - 1);
  }

  int sum(int four) {
    return spin(four, 0) + spin(four, 1) + spin(four, 2) + spin(four, 3);
  }

  /** Where a link's i-th pair lies in its matrix. */
  int place(Link link, int i, int four) {
    return spin(four, link.ends.get(2 * i)) * spins() + spin(four, link.ends.get(2 * i + 1));
  }

  private static int digits(int number, int base) {
    return number == 0 ? 0 : digits(number / base, base) << SPIN_BITS | number % base;
  }

  /** The sets of four spins whose weight is not zero. */
  public IntStream allowed() {
    int q = spins();
    IntStream all = IntStream.range(0, q * q * q * q).map(i -> digits(i, q));
    if (rule != null) {
      all =
          all.filter(
              four -> rule.allows(spin(four, 0), spin(four, 1), spin(four, 3), spin(four, 2)));
    }
    for (Link link : links) {
      boolean[] open = new boolean[q * q];
      for (int at = 0; at < q * q; at++) {
        open[at] =
            !link.matrix.entries().get(at).isZero()
                && !single.get(at / q).isZero()
                && !single.get(at % q).isZero();
      }
      for (int i = 0; i < link.ends.size() / 2; i++) {
        int pair = i;
        all = all.filter(four -> open[place(link, pair, four)]);
      }
    }
    return vertex.isEmpty() ? all : all.filter(four -> !vertex.get(sum(four)).isZero());
  }

  /** The legs of these entries. Only the states that occur are kept, in ascending order. */
  Pattern pattern(int[] entries) {
    int[] l = leg(entries, 0, 0, 3);
    int[] u = leg(entries, 1, 0, 1);
    int[] r = leg(entries, 2, 1, 2);
    int[] d = leg(entries, 3, 3, 2);
    return new Pattern(renumber(l, r), renumber(u, d), l, u, r, d);
  }

  private int[] leg(int[] entries, int own, int head, int tail) {
    IntUnaryOperator state =
        four -> faces ? spin(four, head) * spins() + spin(four, tail) : spin(four, own);
    return IntStream.of(entries).map(state).toArray();
  }

  private Legs renumber(int[] leg, int[] opposite) {
    int[] number = new int[spins() * spins()];
    IntStream.of(leg).forEach(state -> number[state] = 1);
    List<Integer> states =
        IntStream.range(0, number.length).filter(state -> number[state] > 0).boxed().toList();
    Arrays.setAll(number, states::indexOf);
    Arrays.setAll(leg, e -> number[leg[e]]);
    Arrays.setAll(opposite, e -> number[opposite[e]]);
    return faces ? Legs.sides(spins(), states) : Legs.plain(states.size());
  }
}
