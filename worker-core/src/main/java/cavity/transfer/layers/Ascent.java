package cavity.transfer.layers;

import cavity.plan.Codec;
import cavity.transfer.layers.check.Pillar;
import cavity.transfer.layers.check.Stack;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Where the search for a trial tensor stands, between two of its steps.
 *
 * @param point the tensor, in the coordinates of {@link Orbits}
 * @param inverse that of {@link Bfgs}
 * @param value the estimate of the lower bound on the pressure, up to a constant of the model
 * @param left the evaluations that it may still take with these hidden states
 */
@SuppressWarnings("ArrayRecordComponent") // Plain data that is never compared.
record Ascent(int hidden, double[] point, double[] inverse, double value, int left)
    implements Serializable {
  /** The noise that lets new hidden states leave a saddle, against the tensor's length. */
  private static final double NOISE = 1e-3;

  static final Codec<Ascent> CODEC =
      new Codec<>() {
        @Override
        public void write(Ascent ascent, DataOutput out) throws IOException {
          out.writeInt(ascent.hidden);
          Codec.DOUBLES.write(ascent.point, out);
          Codec.DOUBLES.write(ascent.inverse, out);
          out.writeDouble(ascent.value);
          out.writeInt(ascent.left);
        }

        @Override
        public Ascent read(DataInput in) throws IOException {
          return new Ascent(
              in.readInt(),
              Codec.DOUBLES.read(in),
              Codec.DOUBLES.read(in),
              in.readDouble(),
              in.readInt());
        }
      };

  /** The first step, from a tensor with these hidden states. */
  static Ascent from(Stack stack, int hidden, double[] b) {
    double[] point = new Orbits(stack, hidden).coordinates(b);
    int evaluations = LayerSizes.of(stack, hidden).evaluations();
    return new Ascent(hidden, point, Bfgs.firstInverse(point), Double.NaN, evaluations).next(stack);
  }

  /** The first step with one more hidden state, from Tψ cut down. If that fails, it stays. */
  Ascent widened(Stack stack) {
    Pillar step = stack.step();
    double[] lifted = new Draft(step, hidden, stack.states()).lifted(tensor(stack));
    double[] b = Hidden.leading(lifted, hidden * step.legs(), hidden + 1);
    Random random = new Random(hidden);
    Arrays.setAll(b, i -> b[i] + NOISE * (random.nextDouble() - 0.5) / Math.sqrt(b.length));
    Ascent wider = from(stack, hidden + 1, b);
    return wider.isSound() ? wider : this;
  }

  /** One more step. */
  Ascent next(Stack stack) {
    LayerSizes sizes = LayerSizes.of(stack, hidden);
    Objective objective = new Objective(stack, sizes);
    Bfgs state = new Bfgs(point, objective.apply(point), inverse, 1);
    int evaluations = Math.min(left, sizes.stepEvaluations());
    for (int i = 0; i < evaluations && !state.isDone(sizes.tolerance()); i++) {
      state = state.next(objective);
    }
    double estimate = objective.pressure(state.at().value());
    if (isSound() && !Double.isFinite(estimate)) {
      return new Ascent(hidden, point, inverse, value, 0);
    }
    int rest = state.isDone(sizes.tolerance()) ? 0 : left - evaluations;
    return new Ascent(hidden, state.point(), state.inverse(), estimate, rest);
  }

  /** Whether the corners of its networks settled, with correlations that the check can bear. */
  boolean isSound() {
    return Double.isFinite(value);
  }

  /** Its b. Without hidden states, signs could only lower ψᵀTψ. */
  double[] tensor(Stack stack) {
    double[] b = new Orbits(stack, hidden).tensor(point);
    return hidden == 1 ? DoubleStream.of(b).map(Math::abs).toArray() : b;
  }
}
