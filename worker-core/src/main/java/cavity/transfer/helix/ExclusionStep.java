package cavity.transfer.helix;

import cavity.plan.Crew;

/**
 * One step of an {@link ExclusionChain}. It looks its entries up in a table, and has no vector
 * twin, since gathering loads are slower than plain ones.
 */
final class ExclusionStep {
  /** The weight of a free site that stays empty. */
  private final float vacancy;

  /** Where each state leads if the next site stays empty. Those that leave it free come first. */
  private final int[] skip;

  /** For the free states: where a particle leads, and its weight. */
  private final int[] place;

  private final float[] weight;

  /**
   * The step over a site, between the patterns before and after it.
   *
   * @param byShadow the weight of a particle, by how many more sites it blocks
   */
  ExclusionStep(Patterns before, Patterns after, float vacancy, float[] byShadow) {
    this.vacancy = vacancy;
    skip = new int[before.count()];
    place = new int[before.free()];
    weight = new float[before.free()];
    Crew.share(before.blocks(), block -> link(before, after, block, byShadow));
  }

  private void link(Patterns before, Patterns after, int block, float[] byShadow) {
    int state = before.start(block);
    int skipped = 0;
    int placed = 0;
    for (long pattern : before.block(block)) {
      long next = before.skip(pattern);
      skipped = after.number(next, skipped + 1);
      skip[state] = skipped;
      if (state < place.length) {
        placed = after.number(next | before.shadow, placed + 1);
        place[state] = placed;
        weight[state] = byShadow[Long.bitCount(before.shadow & ~next)];
      }
      state++;
    }
  }

  /** Those before the site. */
  int states() {
    return skip.length;
  }

  /** From a vector over the states after the site, to one over those before it. */
  void apply(float[] from, float[] to) {
    Stripes.share(states(), (i, start, end) -> apply(from, to, start, end));
  }

  private void apply(float[] from, float[] to, int start, int end) {
    int border = Math.max(start, Math.min(end, place.length));
    for (int i = start; i < border; i++) {
      to[i] = vacancy * from[skip[i]] + weight[i] * from[place[i]] + Chain.FLOOR;
    }
    for (int i = border; i < end; i++) {
      to[i] = from[skip[i]];
    }
  }
}
