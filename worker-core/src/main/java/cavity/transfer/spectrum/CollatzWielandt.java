package cavity.transfer.spectrum;

/**
 * If a matrix has no negative entry, its spectral radius is at most the greatest ratio of an entry
 * of its image of v to that of v, for any v > 0. The caller bounds the rounding of the image.
 */
public final class CollatzWielandt {
  /** No entry of v is less. It keeps v positive, and so large that underflow costs no digit. */
  public static final double FLOOR = 0x1p-400;

  private CollatzWielandt() {}

  /** Returns the greatest ratio, and leaves the image in v, scaled to lie from the floor to 1. */
  public static double step(double[] v, double[] image) {
    double largest = 0;
    for (double entry : image) {
      largest = Math.max(largest, entry);
    }
    double ratio = 0;
    for (int i = 0; i < v.length; i++) {
      ratio = Math.max(ratio, image[i] / v[i]);
      v[i] = Math.max(FLOOR, image[i] / largest);
    }
    return ratio;
  }
}
