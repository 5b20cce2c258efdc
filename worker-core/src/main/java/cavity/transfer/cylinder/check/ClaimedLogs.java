package cavity.transfer.cylinder.check;

import cavity.interval.Enclosure;
import cavity.limit.Refusal;
import cavity.quantity.Witness;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * What a witness claims of the logs of its tubes' radii. A vector is too long to hand over, so a
 * checker finds its own, and these claims tell it when to stop.
 */
public final class ClaimedLogs {
  /** The decimals of a claim that doubles can prove, and of any claim but a chain's. */
  public static final int DOUBLE_DECIMALS = 18;

  public static final int MOST_DECIMALS = 74;

  private ClaimedLogs() {}

  /** The claims' places after the point, for a lattice of this dimension. */
  public static int decimals(Witness witness, int dim) {
    return witness.number("decimals", 0, dim == 1 ? MOST_DECIMALS : DOUBLE_DECIMALS);
  }

  /** One for each tube. Only the first can have a lower end. */
  public static List<Enclosure> of(Witness witness, Rolling rolling) {
    int decimals = decimals(witness, rolling.tubes().get(0).lattice().dim());
    List<Enclosure> logs = new ArrayList<>();
    for (BigInteger upper : ends(witness, "upper", rolling.tubes().size())) {
      logs.add(new Enclosure(null, new BigDecimal(upper, decimals)));
    }
    if (witness.has("lower")) {
      BigDecimal lower = new BigDecimal(ends(witness, "lower", 1).get(0), decimals);
      if (!logs.get(0).contains(lower)) {
        throw new Refusal("its witness has lower above upper");
      }
      logs.set(0, new Enclosure(lower, logs.get(0).upper()));
    }
    return logs;
  }

  private static List<BigInteger> ends(Witness witness, String name, int length) {
    if (witness.list(name).size() != length) {
      throw Witness.refusal(name, "must have a length of " + length);
    }
    return witness.list(name);
  }
}
