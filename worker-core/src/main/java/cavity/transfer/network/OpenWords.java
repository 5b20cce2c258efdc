package cavity.transfer.network;

import cavity.transfer.matrix.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The words of letters, up to some length, in which each letter may follow the one before. Those of
 * one length are numbered in their lexicographic order.
 *
 * <p>Two letters of faces follow each other only if they make a side. Both T and ψ are zero on all
 * other words, so a ring is written as two halves from this list. Kings then cost 1.62ᵐ, and not
 * 2ᵐ.
 */
final class OpenWords {
  private final int letters;

  /** By length, each word as a number to the base of the letters. */
  private final List<long[]> words = new ArrayList<>(List.of(new long[] {0}));

  OpenWords(Legs legs, int longest) {
    letters = legs.letters();
    boolean[] follows = follows(legs);
    for (int length = 1; length <= longest; length++) {
      boolean isFirst = length == 1;
      words.add(
          LongStream.of(words.get(length - 1))
              .flatMap(word -> LongStream.range(word * letters, (word + 1) * letters))
              .filter(word -> isFirst || follows[(int) (word % follows.length)])
              .toArray());
    }
  }

  /** At a·letters + b, whether b may follow a. */
  private static boolean[] follows(Legs legs) {
    int letters = legs.letters();
    boolean[] follows = new boolean[letters * letters];
    Arrays.fill(follows, !legs.areSides());
    for (int state = 0; state < legs.states(); state++) {
      follows[legs.letter(state) * letters + legs.tail(state)] = true;
    }
    return follows;
  }

  /** How many there are of each length up to this one, without listing them. */
  static List<Double> counts(Legs legs, int longest) {
    int letters = legs.letters();
    if (!legs.skipWords()) {
      return counts(letters, longest);
    }
    List<Double> counts = new ArrayList<>(List.of(1.0));
    double[] byLast = new double[letters];
    Arrays.fill(byLast, 1);
    while (counts.size() <= longest) {
      counts.add(Arrays.stream(byLast).sum());
      double[] longer = new double[letters];
      for (int state = 0; state < legs.states(); state++) {
        longer[legs.tail(state)] += byLast[legs.letter(state)];
      }
      byLast = longer;
    }
    return List.copyOf(counts);
  }

  /** The same where any letter may follow any. */
  static List<Double> counts(int letters, int longest) {
    return IntStream.rangeClosed(0, longest).mapToObj(n -> StrictMath.pow(letters, n)).toList();
  }

  int count(int length) {
    return words.get(length).length;
  }

  /**
   * The number of a word of this length with a letter added at its end; negative if it has none.
   */
  int appended(int length, int word, int letter) {
    return Arrays.binarySearch(words.get(length + 1), words.get(length)[word] * letters + letter);
  }

  /** The same with a letter added at its start. */
  int prefixed(int letter, int length, int word) {
    long place = (long) StrictMath.pow(letters, length);
    return Arrays.binarySearch(words.get(length + 1), letter * place + words.get(length)[word]);
  }

  /**
   * Takes x[i][word][letter][j], with words of this length, to x[i][longer word][j].
   *
   * @param inner how many values j takes
   */
  Dense extend(Dense x, int length, int inner) {
    int all = count(length) * letters;
    if (count(length + 1) == all) {
      return x;
    }
    int[] kept =
        IntStream.range(0, all)
            .filter(at -> appended(length, at / letters, at % letters) >= 0)
            .toArray();
    int[] rows = new int[x.size() / (all * inner) * kept.length];
    Arrays.setAll(rows, row -> row / kept.length * all + kept[row % kept.length]);
    return x.inColumns(inner).select(rows);
  }
}
