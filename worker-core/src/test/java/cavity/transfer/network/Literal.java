package cavity.transfer.network;

import cavity.transfer.matrix.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A random network and trial state, and their sums as they are defined, in exact integers. */
final class Literal {
  final Network network;
  final State state;
  private final Legs across;
  private final Legs along;
  private final int chi;
  private final Map<List<Integer>, BigInteger> tensor = new HashMap<>();

  /** With entries below 2^bits, and a shift of 0. */
  Literal(Random random, Legs across, Legs along, int chi, int bits, boolean signs) {
    this.across = across;
    this.along = along;
    this.chi = chi;
    for (int[] h : words(across.states(), 2)) {
      for (int[] v : words(along.states(), 2)) {
        if (!along.areSides() || fits(h[0], v[0], h[1], v[1])) {
          fill(List.of(h[0], v[0], h[1], v[1]), number(random, bits, signs));
        }
      }
    }
    List<List<Integer>> places = new ArrayList<>(tensor.keySet());
    int[][] legs = new int[4][];
    Arrays.setAll(legs, leg -> places.stream().mapToInt(place -> place.get(leg)).toArray());
    network =
        Network.of(
            new Pattern(across, along, legs[0], legs[1], legs[2], legs[3]),
            new Integers(places.stream().map(tensor::get).toList()),
            0);
    state =
        new State(
            chi,
            edge(random, Legs.plain(1), bits, false),
            edge(random, along, bits, true),
            edge(random, across, bits, true));
  }

  private boolean fits(int l, int u, int r, int d) {
    return across.letter(l) == along.letter(u)
        && across.tail(l) == along.letter(d)
        && across.letter(r) == along.tail(u)
        && across.tail(r) == along.tail(d);
  }

  private void fill(List<Integer> p, BigInteger value) {
    if (tensor.putIfAbsent(p, value) == null) {
      fill(List.of(p.get(2), along.image(p.get(1)), p.get(0), along.image(p.get(3))), value);
      fill(List.of(across.image(p.get(0)), p.get(3), across.image(p.get(2)), p.get(1)), value);
    }
  }

  private static BigInteger number(Random random, int bits, boolean signs) {
    BigInteger size = new BigInteger(bits, random).max(BigInteger.ONE);
    return signs && random.nextBoolean() ? size.negate() : size;
  }

  private Integers edge(Random random, Legs legs, int bits, boolean mirrored) {
    BigInteger[] entries = new BigInteger[legs.states() * chi * chi];
    for (int at = 0; at < entries.length; at++) {
      int s = at / (chi * chi);
      int i = at / chi % chi;
      int j = at % chi;
      boolean open =
          !legs.areSides()
              || (i % legs.letters() == legs.letter(s) && j % legs.letters() == legs.tail(s));
      entries[at] = open ? number(random, bits, true) : BigInteger.ZERO;
      if (mirrored) {
        entries[(legs.image(s) * chi + j) * chi + i] = entries[at];
      }
    }
    return new Integers(List.of(entries));
  }

  private static List<int[]> words(int letters, int length) {
    List<int[]> words = new ArrayList<>();
    for (int code = 0; code < Math.pow(letters, length); code++) {
      int[] word = new int[length];
      for (int i = 0, rest = code; i < length; i++, rest /= letters) {
        word[i] = rest % letters;
      }
      words.add(word);
    }
    return words;
  }

  private BigInteger at(int l, int u, int r, int d) {
    return tensor.getOrDefault(List.of(l, u, r, d), BigInteger.ZERO);
  }

  private BigInteger[][] matrix(Integers edge, int s) {
    return square(chi, (i, j) -> edge.get((s * chi + i) * chi + j));
  }

  private interface Entries {
    BigInteger at(int i, int j);
  }

  private static BigInteger[][] square(int order, Entries entries) {
    BigInteger[][] matrix = new BigInteger[order][order];
    for (int i = 0; i < order * order; i++) {
      matrix[i / order][i % order] = entries.at(i / order, i % order);
    }
    return matrix;
  }

  private static BigInteger sum(int count, IntFunction<BigInteger> terms) {
    return IntStream.range(0, count).mapToObj(terms).reduce(BigInteger.ZERO, BigInteger::add);
  }

  static BigInteger[][] times(BigInteger[][] a, BigInteger[][] b) {
    return square(a.length, (i, j) -> sum(a.length, k -> a[i][k].multiply(b[k][j])));
  }

  /** Tr S^exponent, for a power of two. */
  static BigInteger trace(BigInteger[][] s, int exponent) {
    return exponent == 2
        ? sum(s.length, i -> sum(s.length, j -> s[i][j].multiply(s[j][i])))
        : trace(times(s, s), exponent / 2);
  }

  /** T_ring, on all rings of legs. */
  BigInteger[][] row(int ring) {
    List<int[]> rings = words(along.states(), ring);
    return square(
        rings.size(),
        (u, d) -> {
          BigInteger[][] product =
              square(across.states(), (l, r) -> BigInteger.valueOf(l == r ? 1 : 0));
          for (int i = 0; i < ring; i++) {
            int above = rings.get(u)[i];
            int below = rings.get(d)[i];
            product = times(product, square(across.states(), (l, r) -> at(l, above, r, below)));
          }
          BigInteger[][] closed = product;
          return sum(closed.length, l -> closed[l][l]);
        });
  }

  /** E_k, whose index is (word·χ + α)·χ + β. */
  BigInteger[][] channel(int k) {
    List<int[]> sides = words(across.states(), k);
    List<int[]> inner = words(along.states(), k + 1);
    return square(
        sides.size() * chi * chi,
        (from, to) ->
            sum(
                inner.size(),
                index -> {
                  int[] u = inner.get(index);
                  BigInteger term =
                      state
                          .top()
                          .get((u[0] * chi + from / chi % chi) * chi + to / chi % chi)
                          .multiply(state.top().get((u[k] * chi + from % chi) * chi + to % chi));
                  for (int i = 0; i < k && term.signum() != 0; i++) {
                    int l = sides.get(from / (chi * chi))[i];
                    term = term.multiply(at(l, u[i], sides.get(to / (chi * chi))[i], u[i + 1]));
                  }
                  return term;
                }));
  }

  /** xᵀx, xᵀE_k x and xᵀE_k²x. */
  List<BigInteger> moments(int k) {
    List<BigInteger> x = new ArrayList<>();
    for (int[] word : words(across.states(), k)) {
      BigInteger[][] product = matrix(state.corner(), 0);
      for (int l : word) {
        product = times(product, matrix(state.left(), l));
      }
      Arrays.stream(times(product, matrix(state.turned().corner(), 0)))
          .forEach(row -> x.addAll(List.of(row)));
    }
    List<BigInteger> y =
        Arrays.stream(channel(k))
            .map(row -> sum(row.length, j -> row[j].multiply(x.get(j))))
            .toList();
    return List.of(dot(x, x), dot(x, y), dot(y, y));
  }

  private static BigInteger dot(List<BigInteger> x, List<BigInteger> y) {
    return sum(x.size(), i -> x.get(i).multiply(y.get(i)));
  }
}
