package cavity.transfer.network;

import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Sparse;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where a tensor a[l,u,r,d] has entries: for each entry, the states of its four legs. */
public final class Pattern implements Serializable {
  final int[] l;
  final int[] u;
  final int[] r;
  final int[] d;
  private final Legs horizontal;
  private final Legs vertical;

  /**
   * Takes the arrays without a copy.
   *
   * @param horizontal the legs l and r
   * @param vertical the legs u and d
   */
  public Pattern(Legs horizontal, Legs vertical, int[] l, int[] u, int[] r, int[] d) {
    this.horizontal = horizontal;
    this.vertical = vertical;
    this.l = l;
    this.u = u;
    this.r = r;
    this.d = d;
  }

  /** Plain legs of q states, with entries at the places ((l·q + u)·q + r)·q + d. */
  public static Pattern plain(int q, int[] places) {
    int[][] legs = new int[4][places.length];
    for (int e = 0; e < places.length; e++) {
      for (int leg = 3, rest = places[e]; leg >= 0; leg--, rest /= q) {
        legs[leg][e] = rest % q;
      }
    }
    return new Pattern(Legs.plain(q), Legs.plain(q), legs[0], legs[1], legs[2], legs[3]);
  }

  public Legs horizontal() {
    return horizontal;
  }

  public Legs vertical() {
    return vertical;
  }

  /** The states of an entry's legs: left, up, right and down. */
  public List<Integer> legs(int entry) {
    return List.of(l[entry], u[entry], r[entry], d[entry]);
  }

  /** Where an entry lies in a full table of a[l][u][r][d]. */
  public int place(int entry) {
    return (corner(entry) * horizontal.states() + r[entry]) * vertical.states() + d[entry];
  }

  /** A number for the pair of an entry's left and upper legs. */
  public int corner(int entry) {
    return l[entry] * vertical.states() + u[entry];
  }

  public int size() {
    return l.length;
  }

  /** Reflected in the diagonal, so that rows become columns. */
  public Pattern turned() {
    return new Pattern(vertical, horizontal, u, l, d, r);
  }

  /** The tensor as a step down a column: it takes the pair of legs (u, l) to (r, d). */
  public Sparse down(Dense values) {
    int across = horizontal.states();
    int along = vertical.states();
    return matrix(across * along, e -> r[e] * along + d[e], e -> u[e] * across + l[e], values);
  }

  /** The tensor as a step along a row: it takes (l, letter of u) to (letter of d, r). */
  Sparse along(Dense values) {
    int across = horizontal.states();
    int letters = vertical.letters();
    return matrix(
        across * letters,
        e -> vertical.letter(d[e]) * across + r[e],
        e -> l[e] * letters + vertical.letter(u[e]),
        values);
  }

  /**
   * The same step at one place of half a row, on {@link OpenWords} alone: it takes (laid, l, u and
   * rest) to (laid and d, r, rest). Its terms are in the same order, so it gives the same bits.
   *
   * @param laid the length of the word that is laid
   * @param rest that of the word that is left after this step
   * @param order at least the number of states, before and after
   */
  Sparse along(Dense values, OpenWords words, int laid, int rest, int order) {
    int across = horizontal.states();
    IntStream.Builder rows = IntStream.builder();
    IntStream.Builder columns = IntStream.builder();
    DoubleStream.Builder entries = DoubleStream.builder();
    for (int e = 0; e < size(); e++) {
      for (int head = 0; head < words.count(laid); head++) {
        int longer = words.appended(laid, head, vertical.letter(d[e]));
        for (int tail = 0; tail < words.count(rest) && longer >= 0; tail++) {
          int whole = words.prefixed(vertical.letter(u[e]), rest, tail);
          if (whole >= 0) {
            rows.add((longer * across + r[e]) * words.count(rest) + tail);
            columns.add((head * across + l[e]) * words.count(rest + 1) + whole);
            entries.add(values.entries()[e]);
          }
        }
      }
    }
    return Sparse.of(
        order,
        order,
        rows.build().toArray(),
        columns.build().toArray(),
        Dense.of(1, entries.build().toArray()));
  }

  /** The most terms in one result of {@link #down}. */
  int termsDown() {
    return mostAlike(e -> r[e] * vertical.states() + d[e]);
  }

  /** The most terms in one result of {@link #along}. */
  int termsAlong() {
    return mostAlike(e -> vertical.letter(d[e]) * horizontal.states() + r[e]);
  }

  private int mostAlike(IntUnaryOperator row) {
    int[] counts = new int[horizontal.states() * Math.max(vertical.states(), vertical.letters())];
    IntStream.range(0, size()).forEach(e -> counts[row.applyAsInt(e)]++);
    return IntStream.of(counts).max().orElseThrow();
  }

  private Sparse matrix(int order, IntUnaryOperator row, IntUnaryOperator column, Dense values) {
    int[] rows = new int[size()];
    int[] columns = new int[size()];
    for (int e = 0; e < size(); e++) {
      rows[e] = row.applyAsInt(e);
      columns[e] = column.applyAsInt(e);
    }
    return Sparse.of(order, order, rows, columns, values);
  }
}
