package cavity.transfer.network;

import cavity.interval.Real;
import cavity.transfer.matrix.Dense;
import java.util.function.UnaryOperator;

/** The tori Z(ring, n), as whole traces of T_ring. */
public record RowPowers(Network network, int ring, int squarings) implements WholeTraces {
  @Override
  public int order() {
    Cost.require("the ring of " + ring, Cost.of(network.pattern()).torus(ring, 2));
    return (int) Row.words(network.pattern().vertical(), ring);
  }

  @Override
  public double rowWork() {
    double across = network.pattern().horizontal().states();
    return order() * across * across;
  }

  @Override
  public Dense writeOut(UnaryOperator<Dense> entries) {
    return RowMatrix.of(network.pattern(), entries.apply(network.values().scaled(false)), ring);
  }

  @Override
  public Real unit() {
    return network.unit(DIGITS).pow(ring);
  }

  @Override
  public Real error(double ofMagnitude) {
    return RowMatrix.rounding(network.pattern(), ring, 1).error(ofMagnitude, DIGITS);
  }
}
