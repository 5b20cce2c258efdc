package cavity.transfer.network;

import cavity.plan.Crew;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Sparse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * T_m in doubles: it adds one row of tensors to a ring of m. A vector has an entry for each word of
 * m {@linkplain Legs#letter letters} whose two halves are {@link OpenWords}.
 *
 * <p>The row is laid one tensor at a time, once for each state of the leg that closes the ring. A
 * vector is taken as a square, with the two halves of a word as its indices. Each half is laid on a
 * few columns at a time, so that the work stays in the cache and is always along rows.
 */
final class Row {
  private static final int COLUMNS = 32;

  /** One tensor of half a row, which acts on runs of so many entries of a buffer. */
  private record Step(Sparse along, int length) {}

  private final List<Step> steps = new ArrayList<>();

  /** The most states of a column, as half a row is laid. */
  private final int order;

  private final int across;
  private final int ring;
  private final int side;
  private final int width;
  private final double[] halfway;
  private final Queue<Strip> idle = new ConcurrentLinkedQueue<>();

  Row(Pattern pattern, Dense values, int ring) {
    this.ring = ring;
    across = pattern.horizontal().states();
    int half = ring / 2;
    OpenWords words = new OpenWords(pattern.vertical(), half);
    side = words.count(half);
    width = Math.min(side, COLUMNS);
    halfway = new double[across * side * side];
    order =
        IntStream.rangeClosed(0, half)
            .map(laid -> words.count(laid) * across * words.count(half - laid))
            .max()
            .orElseThrow();
    Sparse anywhere = pattern.along(values);
    for (int laid = 0; laid < half; laid++) {
      int rest = half - laid - 1;
      steps.add(
          pattern.vertical().skipWords()
              ? new Step(pattern.along(values, words, laid, rest, order), width)
              : new Step(anywhere, words.count(rest) * width));
    }
  }

  /** How many entries a vector has on this ring. */
  static double words(Legs legs, int ring) {
    double halves = OpenWords.counts(legs, ring / 2).get(ring / 2);
    return halves * halves;
  }

  /** That of one application: a step for each tensor, and the sum over the closing leg. */
  static Rounding rounding(Pattern pattern, int ring) {
    int terms = pattern.termsAlong();
    int across = pattern.horizontal().states();
    return new Rounding(
        ring * (terms + 2L) + across, Rounding.log2(across) + ring * Rounding.log2(terms));
  }

  /** T_m·v. */
  Dense apply(Dense v) {
    double[] in = v.entries();
    double[] out = new double[in.length];
    for (int leg = 0; leg < across; leg++) {
      int closing = leg;
      inStrips((strip, from) -> strip.firstHalf(in, closing, from));
      inStrips((strip, from) -> strip.secondHalf(out, closing, from));
    }
    return Dense.of(1, out);
  }

  /** Runs an action for the first column of each strip. Threads share the strips. */
  private void inStrips(ObjIntConsumer<Strip> action) {
    int strips = (side + width - 1) / width;
    int pieces = Math.min(strips, Crew.pieces(Prices.seconds(4.0 * ring * halfway.length)));
    Crew.share(
        pieces,
        piece -> {
          Strip strip = Objects.requireNonNullElseGet(idle.poll(), Strip::new);
          for (int i = piece * strips / pieces; i < (piece + 1) * strips / pieces; i++) {
            action.accept(strip, i * width);
          }
          idle.add(strip);
        });
  }

  /**
   * One thread's buffers for a few columns. The last strip starts early, and leaves out its
   * overlap.
   */
  private final class Strip {
    private Dense front = Dense.zeros(order, width, false);
    private Dense back = Dense.zeros(order, width, false);

    /** Takes v[first][second] to halfway[leg][second][first], for some values of second. */
    void firstHalf(double[] in, int closing, int from) {
      int start = Math.min(from, side - width);
      Arrays.fill(front.entries(), 0);
      for (int first = 0; first < side; first++) {
        System.arraycopy(
            in, first * side + start, front.entries(), (closing * side + first) * width, width);
      }
      double[] laid = lay();
      for (int tile = 0; tile < side; tile += COLUMNS) {
        int end = Math.min(side, tile + COLUMNS);
        for (int leg = 0; leg < across; leg++) {
          for (int j = from - start; j < width; j++) {
            int to = (leg * side + start + j) * side;
            for (int first = tile; first < end; first++) {
              halfway[to + first] = laid[(first * across + leg) * width + j];
            }
          }
        }
      }
    }

    /** Closes the ring, and adds to out[first][second] for some values of first. */
    void secondHalf(double[] out, int closing, int from) {
      int start = Math.min(from, side - width);
      for (int i = 0; i < across * side; i++) {
        System.arraycopy(halfway, i * side + start, front.entries(), i * width, width);
      }
      double[] laid = lay();
      for (int tile = 0; tile < side; tile += COLUMNS) {
        int end = Math.min(side, tile + COLUMNS);
        for (int j = from - start; j < width; j++) {
          int to = (start + j) * side;
          for (int second = tile; second < end; second++) {
            out[to + second] += laid[(second * across + closing) * width + j];
          }
        }
      }
    }

    /** Lays half a row on the front buffer: [leg][word][j] becomes [word][leg][j]. */
    private double[] lay() {
      for (Step step : steps) {
        step.along.times(front, step.length, back);
        Dense laid = back;
        back = front;
        front = laid;
      }
      return front.entries();
    }
  }
}
