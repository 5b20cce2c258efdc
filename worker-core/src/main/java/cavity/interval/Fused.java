package cavity.interval;

import java.util.Optional;

/**
 * a·b + c with one rounding. Where the processor has no such instruction, the JDK works it out in
 * decimals, a thousand times slower. This class then gets the same bits from some thirty plain
 * operations, by Boldo and Melquiond's rounding to odd (IEEE Trans. Computers 57, 2008).
 */
public final class Fused {
  /** An instruction is far quicker than this even in the interpreter, and decimals far slower. */
  private static final long SLOW_NANOS = 1000;

  private static final int TRIALS = 20;

  /** Veltkamp's factor, which splits a double into two halves of 26 bits. */
  private static final double SPLITTER = 0x1p27 + 1;

  /** Within these sizes, no step of the emulation overflows or underflows. */
  private static final double LARGEST = 0x1p490;

  private static final double LEAST_PRODUCT = 0x1p-900;

  /** A wrong guess would cost speed, and change no bit. */
  public static final boolean IN_HARDWARE = isQuick();

  private Fused() {}

  /** No portable call tells whether the JVM uses the instruction, but the clock does. */
  private static boolean isQuick() {
    double x = 0.3;
    for (int trial = 0; trial < TRIALS; trial++) {
      long start = System.nanoTime();
      x = Math.fma(Math.fma(Math.fma(x, 0.7, 1e-9), 0.7, 1e-9), 0.7, 1e-9);
      if (System.nanoTime() - start < SLOW_NANOS) {
        return true;
      }
    }
    return false;
  }

  /** What to tell the user, if the instruction is missing. */
  public static Optional<String> handicap() {
    return IN_HARDWARE
        ? Optional.empty()
        : Optional.of(
            "Java has no fused multiply-add instruction here, so the corner and layers methods can be tens of times slower; in a virtual machine, let it show the processor's FMA");
  }

  /** Exactly a + b − sum, where sum is a + b rounded (Knuth). */
  public static double errorOfSum(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  public static double multiplyAdd(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : emulated(a, b, c);
  }

  static double emulated(double a, double b, double c) {
    double product = a * b;
    if (!(Math.abs(product) > LEAST_PRODUCT && Math.abs(a) + Math.abs(b) + Math.abs(c) < LARGEST)) {
      return a == 0 || b == 0 ? product + c : Math.fma(a, b, c);
    }
    double sum = product + c;
    double ofProduct = errorOfProduct(a, b, product);
    return ofProduct == 0 ? sum : sum + sumToOdd(errorOfSum(product, c, sum), ofProduct);
  }

  /** Exactly a·b − product, where product is a·b rounded (Dekker). */
  private static double errorOfProduct(double a, double b, double product) {
    double aHigh = upperHalf(a);
    double bHigh = upperHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  private static double upperHalf(double x) {
    double scaled = SPLITTER * x;
    return scaled - (scaled - x);
  }

  /**
   * a + b if that is a double, and otherwise that one of its two neighbours whose last bit is set.
   */
  private static double sumToOdd(double a, double b) {
    double sum = a + b;
    double error = errorOfSum(a, b, sum);
    if (error == 0) {
      return sum;
    }
    long bits = Double.doubleToRawLongBits(sum);
    // If the error has the other sign, the sum was rounded away from zero, and this takes that
    // back.
    long towardsZero = bits + ((bits ^ Double.doubleToRawLongBits(error)) >> 63);
    return Double.longBitsToDouble(towardsZero | 1);
  }
}
