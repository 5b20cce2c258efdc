package cavity.transfer.layers;

import java.util.Arrays;
import java.util.function.Function;

/**
 * A state of the quasi-Newton ascent of Broyden, Fletcher, Goldfarb and Shanno, for a function that
 * does not depend on the length of its argument. The state is plain data and moves on by one
 * evaluation at a time, so a search can be stored anywhere and resumed with the same bits.
 *
 * @param inverse the estimate of minus the inverse Hessian, row by row
 * @param stride the part of the quasi-Newton step to try next
 */
@SuppressWarnings("ArrayRecordComponent") // Plain data that is never compared.
record Bfgs(double[] point, Slope at, double[] inverse, double stride) {
  /** A function's value and gradient. */
  record Slope(double value, double[] gradient) {}

  /** No step is longer than this part of the point. */
  private static final double LONGEST_STEP = 0.2;

  /** Armijo's rule: a step must gain this part of what its slope promised. */
  private static final double LEAST_GAIN = 1e-4;

  private static final double NOISE = 1e-12;
  private static final double LEAST_STRIDE = 1e-4;

  /** The estimate of the inverse before any step. */
  static double[] firstInverse(double[] point) {
    int n = point.length;
    double[] inverse = new double[n * n];
    for (int i = 0; i < n; i++) {
      inverse[i * n + i] = dot(point, point);
    }
    return inverse;
  }

  /** Whether the next step promises less than {@code tolerance}, or steps have stopped gaining. */
  boolean isDone(double tolerance) {
    return stride < LEAST_STRIDE || !(dot(at.gradient(), times(at.gradient())) > tolerance);
  }

  /** The state after one more evaluation. A value that is not finite counts as a loss. */
  Bfgs next(Function<double[], Slope> function) {
    double[] step = times(at.gradient());
    double length = Math.sqrt(dot(step, step) / dot(point, point));
    double part = stride * Math.min(1, LONGEST_STEP / length);
    Arrays.setAll(step, i -> part * step[i]);
    double[] moved = new double[point.length];
    Arrays.setAll(moved, i -> point[i] + step[i]);
    Slope there = function.apply(moved);
    double promised = dot(step, at.gradient());
    double gain = there.value() - at.value();
    // A gain that is lost in the noise of the values shows in the mean of the two slopes.
    double shown = Math.abs(gain) < NOISE ? (promised + dot(step, there.gradient())) / 2 : gain;
    if (Double.isFinite(shown) && shown >= LEAST_GAIN * promised) {
      return new Bfgs(moved, there, updated(step, there.gradient()), 1);
    }
    double parabola = promised / (2 * (promised - shown));
    return new Bfgs(point, at, inverse, stride * (parabola > 0.1 ? Math.min(0.5, parabola) : 0.1));
  }

  private double[] updated(double[] step, double[] gradient) {
    int n = step.length;
    double[] change = new double[n];
    Arrays.setAll(change, i -> at.gradient()[i] - gradient[i]);
    double curvature = dot(step, change);
    double[] next = new double[n * n];
    if (!(curvature > 0)) {
      // The function bends upward here, so a longer step will do better.
      Arrays.setAll(next, i -> 2 * inverse[i]);
      return next;
    }
    double[] image = times(change);
    double own = 1 + dot(change, image) / curvature;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double sum = own * step[i] * step[j] - step[i] * image[j] - image[i] * step[j];
        next[i * n + j] = inverse[i * n + j] + sum / curvature;
      }
    }
    return next;
  }

  private double[] times(double[] vector) {
    int n = vector.length;
    double[] image = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        image[i] += inverse[i * n + j] * vector[j];
      }
    }
    return image;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
