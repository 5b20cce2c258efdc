package cavity.marginal.tree.gas;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Lanes} with vector instructions across the activities, and the same bits.
 *
 * <p>No vector is passed to or from a helper: wherever the JIT declined to inline one, every vector
 * would be allocated on the heap.
 */
final class VectorLanes extends Lanes {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int STEP = S.length();

  VectorLanes(GasRule rule, int depth, boolean tuned) {
    super(rule, depth, tuned, STEP);
  }

  @Override
  void open(int levels) {
    for (int lane = 0; lane != 2 * width; lane += STEP) {
      broadcast(S, rule.empty()).intoArray(stack, 2 * width * levels + lane);
    }
  }

  @Override
  void finish(int levels) {
    for (int side = 0; side < 2; side++) {
      double numerator = ((levels + side) & 1) == 0 ? up : down;
      int at = (2 * levels + side) * width;
      for (int lane = 0; lane != width; lane += STEP) {
        broadcast(S, numerator)
            .div(fromArray(S, lambdas, lane).mul(fromArray(S, stack, at + lane)).add(1))
            .intoArray(stack, at + lane);
      }
    }
    foldRow(stack, 2 * width * levels, levels);
  }

  @Override
  void closeAbove(double[] values, int[] children, int count, int levels) {
    for (int lane = 0; lane != width; lane += STEP) {
      DoubleVector phi = broadcast(S, rule.empty());
      DoubleVector psi = phi;
      if (hardCore) {
        for (int n = 0; n != count; n++) {
          phi = phi.mul(fromArray(S, values, children[n] + lane));
          psi = psi.mul(fromArray(S, values, children[n] + width + lane));
        }
        phi.intoArray(stack, 2 * width * levels + lane);
        psi.intoArray(stack, 2 * width * levels + width + lane);
      } else {
        for (int n = 0; n != count; n++) {
          phi = phi.add(fromArray(S, values, children[n] + lane));
          psi = psi.add(fromArray(S, values, children[n] + width + lane));
        }
        phi.intoArray(stack, 2 * width * levels + lane);
        psi.intoArray(stack, 2 * width * levels + width + lane);
      }
    }
    finish(levels);
  }

  @Override
  void foldRow(double[] source, int from, int levels) {
    int to = 2 * width * (levels + 1);
    for (int lane = 0; lane != 2 * width; lane += STEP) {
      DoubleVector earlier = fromArray(S, stack, to + lane);
      DoubleVector child = fromArray(S, source, from + lane);
      if (hardCore) {
        earlier.mul(child).intoArray(stack, to + lane);
      } else {
        earlier.add(child).intoArray(stack, to + lane);
      }
    }
  }

  @Override
  void closeHardCore(int count) {
    for (int lane = 0; lane != width; lane += STEP) {
      DoubleVector phi = broadcast(S, 1.0);
      DoubleVector psi = broadcast(S, 1.0);
      for (int n = 0; n != count; n += 2) {
        phi = phi.mul(fromArray(S, table, gathered[n] + lane));
        psi = psi.mul(fromArray(S, table, gathered[n + 1] + width + lane));
      }
      DoubleVector lambda = fromArray(S, lambdas, lane);
      int at = closedRow() + lane;
      phi = broadcast(S, up).div(lambda.mul(phi).add(1));
      psi = broadcast(S, down).div(lambda.mul(psi).add(1));
      fromArray(S, stack, at).mul(phi).intoArray(stack, at);
      fromArray(S, stack, at + width).mul(psi).intoArray(stack, at + width);
    }
  }

  @Override
  void closeMonomerDimer(int count) {
    for (int lane = 0; lane != width; lane += STEP) {
      DoubleVector lambda = fromArray(S, lambdas, lane);
      DoubleVector top = broadcast(S, 0.0);
      DoubleVector bottom = broadcast(S, 1.0);
      DoubleVector psi = broadcast(S, 0.0);
      for (int n = 0; n != count; n += degree) {
        psi = psi.add(fromArray(S, table, gathered[n] + lane));
        DoubleVector sum =
            fromArray(S, table, gathered[n + 2] + lane)
                .add(fromArray(S, table, gathered[n + 3] + lane));
        if (degree > 4) {
          sum =
              sum.add(
                  fromArray(S, table, gathered[n + 4] + lane)
                      .add(fromArray(S, table, gathered[n + 5] + lane)));
        }
        if (degree > 6) {
          sum =
              sum.add(
                  fromArray(S, table, gathered[n + 6] + lane)
                      .add(fromArray(S, table, gathered[n + 7] + lane)));
        }
        DoubleVector y = lambda.mul(sum.add(fromArray(S, table, gathered[n + 1] + lane))).add(1);
        top = top.mul(y).add(bottom);
        bottom = bottom.mul(y);
      }
      int at = closedRow() + lane;
      DoubleVector phi = bottom.mul(upOfFraction).div(lambda.mul(top).add(bottom));
      psi = broadcast(S, down).div(lambda.mul(psi).add(1));
      fromArray(S, stack, at).add(phi).intoArray(stack, at);
      fromArray(S, stack, at + width).add(psi).intoArray(stack, at + width);
    }
  }
}
