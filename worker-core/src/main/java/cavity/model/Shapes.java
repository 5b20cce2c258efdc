package cavity.model;

import cavity.interval.Exact;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.util.List;

/** Checks that the tables of a model fit its spins. */
final class Shapes {
  private Shapes() {}

  static void checkSpins(List<String> spins, List<Exact> single) {
    int q = Limits.check("the number of spins", spins.size(), 2, Limits.SPINS);
    for (int a = 0; a < q; a++) {
      if (spins.get(a).isBlank() || spins.indexOf(spins.get(a)) < a) {
        throw new Refusal(
            "spins[" + a + "], " + Refusal.quote(spins.get(a)) + ", is blank or repeated");
      }
    }
    checkLength("h", single, q);
  }

  static void checkLength(String name, List<?> entries, int q) {
    if (entries.size() != q) {
      throw new Refusal(
          name + " must have " + q + " entries, one for each spin, not " + entries.size());
    }
  }
}
