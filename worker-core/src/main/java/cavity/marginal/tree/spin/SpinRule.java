package cavity.marginal.tree.spin;

import cavity.interval.Interval;
import cavity.marginal.SafeSpin;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One node of a spin system's tree, with its rounding. With s the safe spin,
 *
 * <pre>
 * Q_v(a) = Z(σ_v = a) / Z(σ_v = s) = w(a)/w(s) · Π [Σ_b M(a,b) Q_u(b)] / [Σ_b M(s,b) Q_u(b)]
 * </pre>
 *
 * over the neighbours u of v. A <em>box</em> holds the lower and upper end of Q(a) at 2a and 2a +
 * 1.
 *
 * <p>Every factor comes widened by more than the rounding of its product. The model keeps all
 * weights below e^330, so nothing overflows, and what an underflow loses stays below {@link #TINY}
 * even after the later factors have multiplied it.
 */
public final class SpinRule {
  private static final double TINY = 0x1p-550;

  final int states;

  /** The first spin whose Q is computed: 1, since Q(s) is 1, or 0 at an open root. */
  final int first;

  private final double[] weights;
  private final Factor[] factors;

  /** By spin b, laid out like a box: the factors of a neighbour that is pinned to b. */
  private final double[][] pinned;

  private final double[] leaf;

  private SpinRule(SafeSpin model, boolean open) {
    states = model.states();
    first = open ? 0 : 1;
    weights = new double[2 * states];
    factors = new Factor[states];
    pinned = new double[states][2 * states];
    leaf = new double[2 * states];
    List<Interval> links = each(b -> open ? Interval.ONE : model.bondRatio(0, b, 0));
    for (int a = 0; a < states; a++) {
      int spin = a;
      List<Interval> ratios = each(b -> model.bondRatio(spin, b, open ? 0 : b));
      factors[a] = new Factor(ratios, links);
      weights[2 * a] = Math.max(0, model.weight(a).lower());
      weights[2 * a + 1] = model.weight(a).upper();
      leaf[2 * a] = factors[a].unconstrained(0);
      leaf[2 * a + 1] = factors[a].unconstrained(1);
      for (int b = 0; b < states; b++) {
        pinned[b][2 * a] = ratios.get(b).lower() * (1 - 0x1p-51);
        pinned[b][2 * a + 1] = ratios.get(b).upper() * (1 + 0x1p-51);
      }
    }
  }

  static SpinRule of(SafeSpin model) {
    return new SpinRule(model, false);
  }

  /**
   * The rule for the terms of Z(G) / Z(G − v) = Σ_a w(a) Π [Σ_b M(a,b) Q_u(b)] / [Σ_b Q_u(b)], in
   * reduced weights. The root of the slit region needs it.
   */
  static SpinRule open(SafeSpin model) {
    return new SpinRule(model, true);
  }

  private List<Interval> each(IntFunction<Interval> value) {
    return IntStream.range(0, states).mapToObj(value).toList();
  }

  /** Starts a box from the site's weights and its numbers of pinned neighbours, by spin. */
  void start(double[] box, byte[] pins, int at) {
    for (int i = 0; i < 2 * states; i++) {
      box[i] = weights[i];
    }
    for (int b = 0; b < states; b++) {
      for (int n = pins[at + b]; n > 0; n--) {
        multiply(box, pinned[b], 0);
      }
    }
  }

  /** Multiplies in the factors of children about which nothing is known. */
  void multiplyByLeaves(double[] box, int leaves) {
    for (int n = 0; n < leaves; n++) {
      multiply(box, leaf, 0);
    }
  }

  /** Multiplies in ready factors, laid out like a box. */
  void multiply(double[] box, double[] ready, int at) {
    for (int i = 2 * first; i < 2 * states; i += 2) {
      box[i] *= ready[at + i];
      box[i + 1] *= ready[at + i + 1];
    }
  }

  /** Multiplies in the ready factor of spin {@code a} alone. */
  void multiply(double[] box, int a, double[] ready, int at) {
    box[2 * a] *= ready[at + 2 * a];
    box[2 * a + 1] *= ready[at + 2 * a + 1];
  }

  /** Multiplies in a child's factor for spin {@code a}. */
  void multiplyByChild(double[] box, int a, double[] child, double[] scratch) {
    box[2 * a] *= factors[a].bound(0, child, scratch);
    box[2 * a + 1] *= factors[a].bound(1, child, scratch);
  }

  /** Multiplies in the factors of a child that is the same for every spin. */
  void multiplyByChild(double[] box, double[] child, double[] scratch) {
    for (int a = first; a < states; a++) {
      multiplyByChild(box, a, child, scratch);
    }
  }

  /** One end of a child's factor, where there are two spins. */
  Factor.OfTwoSpins ofTwoSpins(int end) {
    return factors[1].ofTwoSpins(end);
  }

  void finish(double[] box) {
    for (int i = 2 * first; i < 2 * states; i += 2) {
      box[i] = finishLower(box[i]);
      box[i + 1] = finishUpper(box[i + 1]);
    }
  }

  public static double finishLower(double product) {
    return product > TINY ? product - TINY : 0;
  }

  public static double finishUpper(double product) {
    return product + TINY;
  }
}
