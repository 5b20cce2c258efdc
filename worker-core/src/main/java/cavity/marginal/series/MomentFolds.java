package cavity.marginal.series;

import cavity.marginal.walk.Folds;
import java.util.Arrays;

/** The recursion of {@link Moments} for a walker, as far as the moments fit in longs. */
final class MomentFolds implements Folds {
  /** By levels left: the sum of the open node's children's series. */
  private final long[][] sums;

  private final long[] moments;

  MomentFolds(int order) {
    sums = new long[order + 2][order + 1];
    moments = new long[order + 1];
  }

  /** The sum of the series that were folded into the open node. */
  long[] read(int levels) {
    return Arrays.copyOf(sums[levels], levels);
  }

  /** m₀ is 1, and is not written down. */
  @Override
  public int length(int levels) {
    return levels;
  }

  @Override
  public void open(int levels) {
    Arrays.fill(sums[levels], 0, levels, 0);
  }

  @Override
  public void finish(int levels) {
    Moments.fromSum(sums[levels], moments, levels);
    recall(levels, moments, 1);
  }

  @Override
  public void leaves(int count) {
    sums[1][0] = count;
  }

  /** All children are in one group. */
  @Override
  public void endGroup(int levels) {}

  @Override
  public void keep(int levels, long[] table, int at) {
    Moments.fromSum(sums[levels], moments, levels);
    System.arraycopy(moments, 1, table, at, levels);
  }

  @Override
  public void recall(int levels, long[] table, int at) {
    long[] sum = sums[levels + 1];
    sum[0]++;
    for (int n = 0; n != levels; n++) {
      sum[n + 1] += table[at + n];
    }
  }
}
