package cavity.marginal.window;

import cavity.plan.Cancellation;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A weight for each state of the frontier, as a matrix over the states of its two halves. The
 * weights are the stored numbers times 2^{@link #exponent}.
 *
 * <p>The matrix is stored in tiles: all the states of the first half for {@link Tile#WIDTH} states
 * of the second are contiguous. Applying a program transposes it, so that two applications in a row
 * treat both halves.
 */
final class Frontier {
  private static final int WIDTH = Tile.WIDTH;

  private final double[] values;
  private int[] first = {0};
  private int[] second = {0};
  long exponent;

  /** The most roundings that any weight has been through. */
  long roundings;

  Frontier(int capacity) {
    values = new double[capacity];
  }

  /** The room that halves with so many states need. */
  static int capacity(double first, double second) {
    return Math.toIntExact((long) ((first + WIDTH) * (second + WIDTH)));
  }

  int capacity() {
    return values.length;
  }

  /** Becomes the frontier before any column. */
  void reset() {
    first = new int[] {0};
    second = first;
    Arrays.fill(values, 0, WIDTH, 0);
    values[0] = 1;
    exponent = 0;
    roundings = 0;
  }

  void copy(Frontier other) {
    first = other.first;
    second = other.second;
    exponent = other.exponent;
    roundings = other.roundings;
    System.arraycopy(other.values, 0, values, 0, size());
  }

  int[] firstStates() {
    return first;
  }

  private int size() {
    return (second.length + WIDTH - 1) / WIDTH * WIDTH * first.length;
  }

  private int index(int i, int j) {
    return (j / WIDTH * first.length + i) * WIDTH + j % WIDTH;
  }

  /** Runs a program on the first half, and leaves the transposed result in {@code out}. */
  void apply(Program program, Consumer<double[]> run, double[] slots, Frontier out) {
    out.first = second;
    out.second = program.states();
    out.exponent = exponent;
    out.roundings = roundings;
    int[] sources = Arrays.stream(out.second).map(state -> program.slot(state) * WIDTH).toArray();
    for (int j = 0; j < second.length; j += WIDTH) {
      Cancellation.poll();
      System.arraycopy(values, index(0, j), slots, 0, first.length * WIDTH);
      run.accept(slots);
      int lanes = Math.min(WIDTH, second.length - j);
      for (int i = 0; i < sources.length; i++) {
        transpose(slots, sources[i], lanes, out.values, out.index(j, i));
      }
      for (int i = sources.length; i % WIDTH != 0; i++) {
        for (int lane = 0; lane < lanes; lane++) {
          out.values[out.index(j + lane, i)] = 0;
        }
      }
    }
  }

  private static void transpose(double[] slots, int from, int lanes, double[] out, int to) {
    if (lanes == WIDTH) { // A constant count, which the JIT unrolls in full.
      for (int lane = 0; lane < WIDTH; lane++) {
        out[to + lane * WIDTH] = slots[from + lane];
      }
    } else {
      for (int lane = 0; lane < lanes; lane++) {
        out[to + lane * WIDTH] = slots[from + lane];
      }
    }
  }

  /** Drops the states that have both this bit of the first half and the lowest of the second. */
  void forbidPair(int bit) {
    int[] is = having(first, bit);
    int[] js = having(second, 1);
    for (int block = 0; block < js.length; block += WIDTH) {
      for (int i : is) {
        for (int n = block; n < Math.min(js.length, block + WIDTH); n++) {
          values[index(i, js[n])] = 0;
        }
      }
    }
  }

  /** Lets a dimer cover this bit of the first half and the lowest of the second. */
  void coverPair(int bit, double lambda) {
    int[] is = having(first, bit);
    int[] js = having(second, 1);
    int[] freeIs = find(first, Arrays.stream(is).map(i -> first[i] ^ bit).toArray());
    int[] freeJs = find(second, Arrays.stream(js).map(j -> second[j] ^ 1).toArray());
    for (int block = 0; block < js.length; block += WIDTH) {
      for (int m = 0; m < is.length; m++) {
        for (int n = block; n < Math.min(js.length, block + WIDTH); n++) {
          values[index(is[m], js[n])] += lambda * values[index(freeIs[m], freeJs[n])];
        }
      }
    }
  }

  /** Brings the empty state's number into [1, 2) if it has reached 2^{@code from}. */
  void rescale(int from) {
    int shift = Math.getExponent(values[0]);
    if (shift >= from) {
      double factor = Math.scalb(1.0, -shift);
      for (int i = size() - 1; i >= 0; i--) {
        values[i] *= factor;
      }
      exponent += shift;
    }
  }

  /** The sum over states of the product of the two stored numbers, added pairwise. */
  double dot(Frontier other) {
    int[] is = find(other.first, first);
    int[] js = find(other.second, second);
    double[] products = new double[first.length];
    double[] sums = new double[second.length];
    for (int j = 0; j < second.length; j++) {
      for (int i = 0; i < first.length; i++) {
        products[i] =
            is[i] < 0 || js[j] < 0
                ? 0
                : values[index(i, j)] * other.values[other.index(is[i], js[j])];
      }
      sums[j] = pairwiseSum(products);
    }
    return pairwiseSum(sums);
  }

  /** The most roundings that {@link #dot} adds. */
  int roundingsOfDot() {
    return 1
        + 2 * Integer.SIZE
        - Integer.numberOfLeadingZeros(first.length)
        - Integer.numberOfLeadingZeros(second.length);
  }

  private static double pairwiseSum(double[] terms) {
    for (int count = terms.length; count > 1; count = (count + 1) / 2) {
      for (int i = 0; i < count / 2; i++) {
        terms[i] += terms[count - 1 - i];
      }
    }
    return terms[0];
  }

  /** The places of the states that have the bit. */
  private static int[] having(int[] states, int bit) {
    return IntStream.range(0, states.length).filter(i -> (states[i] & bit) != 0).toArray();
  }

  /** The place of each wanted state, or −1. */
  private static int[] find(int[] states, int[] wanted) {
    int[] places = new int[Arrays.stream(states).max().orElseThrow() + 1];
    for (int i = 0; i < states.length; i++) {
      places[states[i]] = i + 1;
    }
    return Arrays.stream(wanted)
        .map(state -> state < places.length ? places[state] - 1 : -1)
        .toArray();
  }
}
