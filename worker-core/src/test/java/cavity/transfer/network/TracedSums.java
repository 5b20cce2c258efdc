package cavity.transfer.network;

import static cavity.transfer.network.Traced.sum;
import static cavity.transfer.network.Traced.vector;

import cavity.transfer.matrix.Integers;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The plain twins of the sums in doubles: the same operations in the same order, on {@link Traced}
 * numbers. Matrices are written row by row, and words with their first letter highest.
 */
final class TracedSums {
  /** The roundings in converting an integer. */
  private static final int CONVERSION = 2;

  private static final Traced ZERO = Traced.of(0, 0);

  private final Pattern pattern;
  private final Legs legs;
  private final int across;
  private final int letters;
  private final Traced[] tensor;

  TracedSums(Network network) {
    pattern = network.pattern();
    legs = pattern.vertical();
    across = pattern.horizontal().states();
    letters = legs.letters();
    tensor = converted(network.values());
  }

  private static Traced[] converted(Integers integers) {
    return Traced.of(integers.scaled(false), CONVERSION);
  }

  private static int power(int base, int exponent) {
    return (int) Math.pow(base, exponent);
  }

  int words(int length) {
    return power(letters, length);
  }

  /** The product of a matrix with so many columns, and a square one. */
  static Traced[] times(Traced[] a, Traced[] b, int order) {
    return vector(
        a.length, at -> sum(order, k -> a[at - at % order + k], k -> b[k * order + at % order]));
  }

  /** The trace of the product of a ring of matrices, from those of its two halves. */
  private static Traced ring(int ring, int order, IntFunction<Traced[]> matrices) {
    Traced[] first = product(0, ring / 2, order, matrices);
    Traced[] second = product(ring / 2, ring, order, matrices);
    return sum(order * order, at -> first[at], at -> second[at % order * order + at / order]);
  }

  private static Traced[] product(int from, int to, int order, IntFunction<Traced[]> matrices) {
    return IntStream.range(from, to)
        .mapToObj(matrices)
        .reduce((a, b) -> times(a, b, order))
        .orElseThrow();
  }

  private int letter(int word, int place, int ring) {
    return word / words(ring - 1 - place) % letters;
  }

  /** ψ, written out. */
  Traced[] trial(State state, int ring) {
    int size = state.chi() * state.chi();
    Traced[] top = converted(state.top());
    Traced[][] byLetter = new Traced[letters][];
    Arrays.setAll(byLetter, letter -> vector(size, at -> ZERO));
    for (int at = 0; at < top.length; at++) {
      if (top[at].value() != 0) {
        byLetter[legs.letter(at / size)][at % size] = top[at];
      }
    }
    return vector(
        words(ring), word -> ring(ring, state.chi(), i -> byLetter[letter(word, i, ring)]));
  }

  /** T_ring, written out. */
  Traced[] rowMatrix(int ring) {
    Traced[][] byLetters = new Traced[letters * letters][];
    Arrays.setAll(byLetters, pair -> vector(across * across, at -> ZERO));
    for (int e = 0; e < tensor.length; e++) {
      int pair = legs.letter(pattern.u[e]) * letters + legs.letter(pattern.d[e]);
      byLetters[pair][pattern.l[e] * across + pattern.r[e]] = tensor[e];
    }
    int order = words(ring);
    return vector(
        order * order,
        at ->
            ring(
                ring,
                across,
                i ->
                    byLetters[
                        letter(at / order, i, ring) * letters + letter(at % order, i, ring)]));
  }

  /** T_ring·v. The zeros beside v, for the other states of the closing leg, count as v does. */
  Traced[] row(Traced[] v, int ring) {
    Traced[] image = vector(v.length, word -> Traced.EMPTY);
    for (int closing = 0; closing < across; closing++) {
      Traced[] open = vector(across * v.length, at -> new Traced(0, 0, 0, v[0].terms()));
      System.arraycopy(v, 0, open, closing * v.length, v.length);
      for (int place = 0; place < ring; place++) {
        open = lay(open, place, ring);
      }
      for (int word = 0; word < v.length; word++) {
        image[word] = image[word].plus(open[closing * v.length + word]);
      }
    }
    return image;
  }

  /** Lays one tensor on x[leg][word]. */
  private Traced[] lay(Traced[] x, int place, int ring) {
    int size = words(ring);
    Traced[] y = vector(x.length, at -> Traced.EMPTY);
    for (int e = 0; e < tensor.length; e++) {
      int above = legs.letter(pattern.u[e]);
      int change = (legs.letter(pattern.d[e]) - above) * words(ring - 1 - place);
      for (int word = 0; word < size; word++) {
        if (letter(word, place, ring) == above) {
          int to = pattern.r[e] * size + word + change;
          y[to] = y[to].fused(tensor[e], x[pattern.l[e] * size + word]);
        }
      }
    }
    return y;
  }

  /** E_k·x. On the way it has y[u][α′][sides][β]. */
  Traced[] channel(State state, Traced[] x, int k) {
    int chi = state.chi();
    int size = x.length;
    int slice = size / chi;
    Traced[] top = converted(state.top());
    Traced[] y =
        vector(
            legs.states() * size,
            at ->
                sum(
                    chi,
                    i -> top[(at / size * chi + i) * chi + at % size / slice],
                    i -> x[i * slice + at % slice]));
    for (int place = 0; place < k; place++) {
      y = descend(y, size, power(across, k - 1 - place) * chi);
    }
    Traced[] open = y;
    return vector(
        size,
        at ->
            sum(
                legs.states() * chi,
                i -> open[i / chi * size + at - at % chi + i % chi],
                i -> top[i * chi + at % chi]));
  }

  /** Lays one tensor on the side whose index has this stride. */
  private Traced[] descend(Traced[] x, int size, int stride) {
    Traced[] y = vector(x.length, at -> Traced.EMPTY);
    for (int e = 0; e < tensor.length; e++) {
      for (int at = 0; at < size; at++) {
        if (at / stride % across == pattern.l[e]) {
          int to = pattern.d[e] * size + at + (pattern.r[e] - pattern.l[e]) * stride;
          y[to] = y[to].fused(tensor[e], x[pattern.u[e] * size + at]);
        }
      }
    }
    return y;
  }
}
