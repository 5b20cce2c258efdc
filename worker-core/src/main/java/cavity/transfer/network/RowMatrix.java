package cavity.transfer.network;

import cavity.transfer.matrix.Dense;

/** T_m written out, in doubles, as two halves of a row that are joined at both ends. */
final class RowMatrix {
  private RowMatrix() {}

  /**
   * That of a power of it. Each factor brings its own roundings, and those of a sum over its order.
   * The halves take ring − 2 steps and the power one sum less than it has factors, so two steps for
   * each factor and one sum are to spare.
   */
  static Rounding rounding(Pattern pattern, int ring, int exponent) {
    long across = pattern.horizontal().states();
    double order = Row.words(pattern.vertical(), ring);
    return new Rounding(
        exponent * (ring * (across + 2) + across * across + (long) order),
        exponent * (ring * Rounding.log2((double) across) + Rounding.log2(order)));
  }

  static Dense of(Pattern p, Dense values, int ring) {
    int letters = p.vertical().letters();
    int across = p.horizontal().states();
    Dense one = Dense.zeros(across, letters * letters * across, false);
    for (int e = 0; e < p.size(); e++) {
      int pair = p.vertical().letter(p.u[e]) * letters + p.vertical().letter(p.d[e]);
      one.entries()[(p.l[e] * letters * letters + pair) * across + p.r[e]] = values.entries()[e];
    }
    // half[l][u₁ d₁ u₂ d₂ …][r], which then becomes half[l][u₁ u₂ …][d₁ d₂ …][r].
    Dense half = one;
    int side = letters;
    OpenWords words = new OpenWords(p.vertical(), ring / 2);
    for (int i = 1; i < ring / 2; i++) {
      half =
          half.inColumns(across).times(one).swapped(across * side, side, letters, letters * across);
      side = words.count(i + 1);
      half = words.extend(words.extend(half, i, across), i, side * across);
    }
    int pairs = side * side;
    Dense first = half.swapped(1, across, pairs, across);
    Dense second = half.inColumns(across).transposed().inColumns(pairs);
    return first.times(second).swapped(side, side, side, side);
  }
}
