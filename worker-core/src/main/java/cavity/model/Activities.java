package cavity.model;

import cavity.interval.Rational;
import cavity.limit.Refusal;

/**
 * The range of activities in which the rounding arguments hold: no product in a tree can underflow.
 */
final class Activities {
  private Activities() {}

  static Rational check(Rational activity) {
    if (activity.signum() != 0 && !isWithin(activity, 1_000_000_000_000L)) {
      throw new Refusal("the activity must be 0, or from 1e-12 to 1e12, not " + activity);
    }
    return activity;
  }

  static Rational checkMonomer(Rational activity) {
    if (!isWithin(activity, 1_000_000L)) {
      throw new Refusal("the monomer activity must be from 1e-6 to 1e6, not " + activity);
    }
    return activity;
  }

  private static boolean isWithin(Rational activity, long factor) {
    Rational most = Rational.of(factor);
    return activity.compareTo(most) <= 0 && activity.times(most).compareTo(Rational.ONE) >= 0;
  }
}
