package cavity.transfer.helix;

import cavity.interval.Real;

/**
 * A chain whose even and odd sites have different offsets, from two that work in place. The steps
 * of one are odd in number, so the second starts on the other kind of site.
 */
record AlternatingChain(Chain first, Chain second) implements Chain {
  @Override
  public int states() {
    return first.states();
  }

  @Override
  public int steps() {
    return first.steps() + second.steps();
  }

  @Override
  public int roundings() {
    return first.roundings();
  }

  @Override
  public Real logScale() {
    return first.logScale();
  }

  @Override
  public void turn(float[] from, float[] to) {
    first.turn(from, to);
    second.turn(to, to);
  }
}
