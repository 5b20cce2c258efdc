package cavity.marginal.tree;

import cavity.lattice.Ball;
import cavity.lattice.Region;
import cavity.marginal.Gas;
import cavity.marginal.HardCore;

/**
 * Φ and Ψ exactly as they are defined, with no tuning and no outward rounding. This is the oracle
 * for the tuned kernels, and the baseline of the benchmark.
 *
 * <pre>
 * hard-core       p_G(v) = 1 / (1 + λ Π p_{G − v − u₁ … − uᵢ₋₁}(uᵢ))
 * monomer-dimer   p_G(v) = 1 / (1 + λ Σ p_{G − v}(uᵢ))
 * </pre>
 *
 * The uᵢ are the neighbours of v in G. At depth 0, Φ takes p as 1 and Ψ takes it as 0. Both maps
 * are decreasing, so the true marginal lies between Φ and Ψ at every depth.
 */
public final class LiteralRecursion {
  private final boolean hardCore;
  private final double lambda;
  private final int degree;
  private final int depth;
  private final Ball ball;
  private final boolean[] present;
  private long nodes;

  public LiteralRecursion(Gas model, Region region, int depth) {
    this.depth = depth;
    hardCore = model instanceof HardCore;
    lambda = model.activity().nearest();
    degree = 2 * model.dim();
    ball = Ball.of(model.dim(), depth);
    present = new boolean[ball.size()];
    for (int site = 0; site < ball.size(); site++) {
      present[site] = region.isFree(ball.coordinates(site));
    }
  }

  public double phi() {
    return marginal(ball.origin(), depth, 1);
  }

  public double psi() {
    return marginal(ball.origin(), depth, 0);
  }

  /** The nodes visited so far, leaves included. */
  public long nodes() {
    return nodes;
  }

  private double marginal(int v, int levels, double leaf) {
    nodes++;
    if (levels == 0) {
      return leaf;
    }
    present[v] = false;
    double children = hardCore ? product(v, 0, levels, leaf) : sum(v, levels, leaf);
    present[v] = true;
    return 1 / (1 + lambda * children);
  }

  private double sum(int v, int levels, double leaf) {
    double sum = 0;
    for (int direction = 0; direction < degree; direction++) {
      int u = ball.neighbour(v, direction);
      if (present[u]) {
        sum += marginal(u, levels - 1, leaf);
      }
    }
    return sum;
  }

  /** The product over the neighbours from {@code first} on. Each stays out for the later ones. */
  private double product(int v, int first, int levels, double leaf) {
    for (int direction = first; direction < degree; direction++) {
      int u = ball.neighbour(v, direction);
      if (present[u]) {
        double factor = marginal(u, levels - 1, leaf);
        present[u] = false;
        double rest = product(v, direction + 1, levels, leaf);
        present[u] = true;
        return factor * rest;
      }
    }
    return 1;
  }
}
