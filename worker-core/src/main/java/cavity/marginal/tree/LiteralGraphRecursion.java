package cavity.marginal.tree;

import cavity.lattice.Branching;
import cavity.lattice.Patch;
import cavity.lattice.Rooted;
import cavity.marginal.Gas;
import cavity.marginal.HardCore;
import cavity.marginal.Probe;
import java.util.stream.IntStream;

/**
 * {@link LiteralRecursion} for any periodic graph: the oracle for the general kernel, and the
 * baseline of its benchmark.
 *
 * <pre>
 * monomer-dimer   p_G(v) = 1 / (1 + λ Σ p_{G − v}(u))
 * hard-core       p_G(v) = 1 / (1 + λ c_G(v))
 *                 c_G(v) = 1 / Π_i (1 + λ Σ_{u ∈ Kᵢ} c_{G − v − K₁ … − Kᵢ + u}(u))
 * </pre>
 *
 * Here c is the chance that v's neighbours are all empty, and the cliques Kᵢ divide those
 * neighbours. At most one site of a clique is occupied, so the chance that it is empty is a sum, as
 * for dimers. Without triangles this is the paper's recursion. With them it closes much faster.
 *
 * <p>Φ takes a leaf as 1, and Ψ as the least that it can be with Δ − 1 neighbours.
 */
public final class LiteralGraphRecursion {
  private final boolean hardCore;
  private final double lambda;
  private final int degree;
  private final int depth;
  private final int[][] groups;
  private final Patch patch;
  private final boolean[] present;

  public LiteralGraphRecursion(Gas model, Probe probe) {
    Rooted rooted = model.rooted(probe);
    hardCore = model instanceof HardCore;
    lambda = model.activity().nearest();
    degree = rooted.graph().maxDegree();
    depth = probe.depth();
    Branching branching = rooted.graph().branching(hardCore);
    groups =
        IntStream.range(0, rooted.graph().sites())
            .mapToObj(branching::groups)
            .toArray(int[][]::new);
    patch = new Patch(rooted.graph(), rooted.site(), depth);
    present = patch.free(rooted);
  }

  public double phi() {
    return marginal(1);
  }

  public double psi() {
    return marginal(hardCore ? Math.pow(1 + lambda, 1 - degree) : 1 / (1 + lambda * (degree - 1)));
  }

  private double marginal(double leaf) {
    present[0] = false;
    double root = node(0, depth, leaf);
    return hardCore ? 1 / (1 + lambda * root) : root;
  }

  /** p or c of a site that has been taken out. */
  private double node(int v, int levels, double leaf) {
    if (levels == 0) {
      return leaf;
    }
    double product = 1;
    int taken = 0;
    for (int group : groups[patch.site(v)]) {
      int children = 0;
      for (int rest = group; rest != 0; rest &= rest - 1) {
        children |= present[first(v, rest)] ? Integer.lowestOneBit(rest) : 0;
      }
      mark(v, hardCore ? children : 0, false);
      taken |= children;
      double sum = 0;
      for (int rest = children; rest != 0; rest &= rest - 1) {
        int u = first(v, rest);
        present[u] = false;
        sum += node(u, levels - 1, leaf);
        present[u] = !hardCore;
      }
      product *= 1 + lambda * sum;
    }
    mark(v, hardCore ? taken : 0, true);
    return 1 / product;
  }

  private void mark(int v, int steps, boolean isPresent) {
    for (int rest = steps; rest != 0; rest &= rest - 1) {
      present[first(v, rest)] = isPresent;
    }
  }

  private int first(int v, int steps) {
    return patch.neighbour(v, Integer.numberOfTrailingZeros(steps));
  }
}
