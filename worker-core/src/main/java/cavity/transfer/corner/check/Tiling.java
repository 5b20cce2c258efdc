package cavity.transfer.corner.check;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Real;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.transfer.matrix.Integers;
import cavity.transfer.network.JoinedTensors;
import cavity.transfer.network.Network;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A model as a network of integers, and the way back from the network's f to the model's pressure.
 *
 * <p>Each factor is rounded down once. The products are exact, so they keep the mirrors, and are
 * then rounded down too. No entry has a sign, so f is too low by at most the log of the greatest
 * ratio of a true entry to a rounded one.
 *
 * @param sites the sites of the lattice for each tensor
 * @param offset encloses the pressure, less f/sites
 */
public record Tiling(Network network, int sites, Real offset) {
  /** So many more bits cover the roundings of all the factors. */
  private static final int GUARD = 5;

  /** Each end is moved out by this part of the width, as room for checkers that round otherwise. */
  private static final int ROOM = 1000;

  /** Weights times 2^shift, rounded down by a share of at most {@code loss}. */
  private record Table(List<BigInteger> values, int shift, Real loss) {
    static Table of(List<Real> weights, int bits) {
      int digits = weights.get(0).digits();
      int decades =
          weights.stream()
              .filter(weight -> weight.signum() > 0)
              .mapToInt(weight -> weight.lower().scale() - weight.lower().precision() + 1)
              .max()
              .orElse(0);
      int shift = bits + Math.max(0, decades * 10 / 3 + 1);
      BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(shift));
      List<BigInteger> values = new ArrayList<>();
      Real loss = Real.of(0, digits);
      for (Real weight : weights) {
        BigInteger value = weight.lower().multiply(unit).toBigInteger();
        values.add(value);
        if (weight.upper().signum() != 0) {
          Real lost = Real.of(weight.upper().multiply(unit).subtract(new BigDecimal(value)), 5);
          loss = loss.max(lost.over(Real.of(value, 5)));
        }
      }
      return new Table(values, shift, loss);
    }
  }

  /** With entries whose relative error is about 2^−bits at most. */
  public static Tiling of(Model model, int bits) {
    int digits = digits(bits);
    TensorLayout layout = TensorLayout.of(model.normalised().weights());
    int[] entries = layout.allowed().toArray();
    if (entries.length == 0) {
      throw new Refusal("the model has no configuration");
    }
    BigInteger[] products = new BigInteger[entries.length];
    Arrays.fill(products, BigInteger.ONE);
    int shift = 0;
    Real loss = Real.of(0, digits);
    for (TensorLayout.Link link : layout.links()) {
      Table table = Table.of(weights(layout, link, digits), bits + GUARD);
      for (int i = 0; i < link.ends().size() / 2; i++) {
        for (int e = 0; e < entries.length; e++) {
          products[e] = products[e].multiply(table.values.get(layout.place(link, i, entries[e])));
        }
        shift += table.shift;
        loss = loss.plus(table.loss);
      }
    }
    if (!layout.vertex().isEmpty()) {
      Table table = Table.of(roots(layout.vertex(), 1, digits), bits + GUARD);
      Arrays.setAll(products, e -> products[e].multiply(table.values.get(layout.sum(entries[e]))));
      shift += table.shift;
      loss = loss.plus(table.loss);
    }
    int zeros = Arrays.stream(products).mapToInt(BigInteger::getLowestSetBit).min().orElseThrow();
    int spare = Arrays.stream(products).mapToInt(BigInteger::bitLength).min().orElseThrow() - bits;
    int dropped = Math.max(zeros, spare - 2);
    loss = loss.plus(Real.of(2, digits).pow(-1 - bits));
    Integers values =
        new Integers(Arrays.stream(products).map(value -> value.shiftRight(dropped)).toList());
    Real scale = Real.of(2, digits).log().times(values.bits() + dropped - shift);
    return new Tiling(
        Network.of(layout.pattern(entries), values, values.bits()),
        layout.sites(),
        scale
            .hull(scale.plus(loss))
            .over(layout.sites())
            .plus(model.logScale().enclose(digits + 15)));
  }

  /** The decimal digits of the intervals that go with so many bits. */
  static int digits(int bits) {
    return bits * 3 / 10 + 20;
  }

  private static List<Real> weights(TensorLayout layout, TensorLayout.Link link, int digits) {
    List<Real> pairs = roots(link.matrix().entries(), link.root(), digits);
    if (link.singleRoot() == 0) {
      return pairs;
    }
    List<Real> single = roots(layout.single(), link.singleRoot(), digits);
    int q = layout.spins();
    return IntStream.range(0, q * q)
        .mapToObj(at -> pairs.get(at).times(single.get(at / q).times(single.get(at % q))))
        .toList();
  }

  /** Encloses the roots of weights, for a power of two as the order. */
  private static List<Real> roots(List<Exact> weights, int order, int digits) {
    Map<Exact, Real> known = new HashMap<>();
    return weights.stream()
        .map(weight -> known.computeIfAbsent(weight, key -> root(weight, order, digits)))
        .toList();
  }

  private static Real root(Exact weight, int order, int digits) {
    if (order > 1) {
      return root(weight, order / 2, digits).sqrt();
    }
    Real value = weight.enclose(digits + 15).withDigits(digits);
    if (!weight.isZero() && value.signum() <= 0) {
      throw new Refusal("a weight is too close to zero to be enclosed");
    }
    return value;
  }

  /** The pressure that goes with a value of f. */
  public Real pressure(Real f) {
    return f.over(sites).plus(offset);
  }

  /** The same between two bounds on f, with room for other checkers of a state of so many bits. */
  Enclosure conclude(Real lower, Real upper, int stateBits) {
    if (upper.isBelow(lower)) {
      throw new IllegalStateException("the bounds on f cross, which is a bug: " + lower + upper);
    }
    Real last =
        Real.of(4, digits(Proof.tensorBits(stateBits))).pow(-Math.max(Proof.COARSE, stateBits));
    Real room = upper.minus(lower).over(ROOM).plus(last);
    return Enclosure.of(pressure(lower.minus(room).hull(upper.plus(room)))).trimmed();
  }

  /** With each 2×2 tensors as one. */
  Tiling joined() {
    return new Tiling(JoinedTensors.of(network), 4 * sites, offset);
  }

  public Tiling turned(boolean turned) {
    return turned ? new Tiling(network.turned(), sites, offset) : this;
  }
}
