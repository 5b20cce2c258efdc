package cavity.marginal.tree.gas;

import cavity.marginal.Probe;
import cavity.marginal.grid.Sites;
import java.util.Arrays;
import java.util.Collections;

/**
 * Closes three levels of the monomer-dimer tree in any dimension, for one activity.
 *
 * <p><b>Ready values.</b> Each site keeps the Φ that it would have on the last level, or 0 if it is
 * out. A node with two levels left adds those of all its neighbours, without a branch. Its Ψ
 * depends only on how many children it has.
 */
final class MonomerDimerBall extends BallGrid implements ShortCut {
  private static final int LEVELS = 3;

  private final Lanes lanes;
  private final double[] ready;

  // By a site's present neighbours, its parent included.
  private final double[] phiOfLastLevel;
  private final double[] psiOfTwoLevels;

  MonomerDimerBall(Lanes lanes, Probe probe) {
    super(probe.region(), lanes.rule.dim(), probe.depth());
    this.lanes = lanes;
    GasRule rule = lanes.rule;
    phiOfLastLevel = new double[lanes.degree + 1];
    psiOfTwoLevels = new double[lanes.degree + 1];
    for (int n = 0; n < lanes.degree; n++) {
      phiOfLastLevel[n + 1] = rule.aboveLeaves(n)[GasRule.PHI];
      psiOfTwoLevels[n + 1] =
          rule.node(2, Collections.nCopies(n, rule.aboveLeaves(0)))[GasRule.PSI];
    }
    ready = new double[ball.size()];
    Arrays.setAll(ready, site -> probe.region().isFree(ball.coordinates(site)) ? phi(site) : 0);
  }

  private double phi(int site) {
    return phiOfLastLevel[Integer.bitCount(edges(site))];
  }

  @Override
  public Sites sites() {
    return this;
  }

  @Override
  public int levels() {
    return LEVELS;
  }

  @Override
  public void remove(int site) {
    super.remove(site);
    ready[site] = 0;
    refreshNeighbours(site);
  }

  @Override
  public void restore(int site) {
    super.restore(site);
    ready[site] = phi(site);
    refreshNeighbours(site);
  }

  private void refreshNeighbours(int site) {
    for (int rest = edges(site); rest != 0; rest &= rest - 1) {
      int u = neighbour(site, Integer.numberOfTrailingZeros(rest));
      ready[u] = phi(u);
    }
  }

  /** The grandchildren of v are not its neighbours, so taking v out changes only its own value. */
  @Override
  public void close(int v, int levels) {
    int degree = lanes.degree;
    double lambda = lanes.lambdas[0];
    double own = ready[v];
    ready[v] = 0;
    double phi = 0;
    double psi = 0;
    for (int rest = edges(v); rest != 0; rest &= rest - 1) {
      int u = neighbour(v, Integer.numberOfTrailingZeros(rest));
      double sum = 0;
      for (int direction = 0; direction != degree; direction += 2) {
        sum = sum + ready[neighbour(u, direction)] + ready[neighbour(u, direction + 1)];
      }
      phi += lanes.up / (1 + lambda * sum);
      psi += psiOfTwoLevels[Integer.bitCount(edges(u))];
    }
    ready[v] = own;
    lanes.finishLane(LEVELS, 0, phi, psi);
  }
}
