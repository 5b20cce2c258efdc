package cavity.transfer.wall.check;

import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.method.Stages;
import cavity.model.Model;
import cavity.model.SiteWeights;
import cavity.quantity.Witness;
import cavity.transfer.corner.check.Argument;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.network.Legs;
import cavity.transfer.network.Measurements;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The check of the surface pressure on Z². It goes on from the corner method's proof of the
 * pressure, and trusts no more than that does. A search may try many arguments on it.
 */
public final class WallProof {
  /** Each end is moved out by this part of the width, as room for checkers that round otherwise. */
  private static final BigDecimal ROOM = new BigDecimal("0.001");

  private final boolean hasFaces;
  private final Enclosure pressure;

  /** For each wall, the strips from 0, 1, … rows, as far as they have been asked for. */
  private final List<List<Strips>> walls = new ArrayList<>();

  /**
   * Rounds the walls as finely as the tensor.
   *
   * @param proof that of the {@linkplain FreeWall#upright upright} model, for this argument
   * @param pressure what it proves
   */
  public WallProof(Model model, Proof proof, Argument argument, Enclosure pressure) {
    this(model, proof, argument, pressure, Proof.tensorBits(proof.state().top().bits()));
  }

  WallProof(Model model, Proof proof, Argument argument, Enclosure pressure, int bits) {
    this.pressure = pressure;
    hasFaces = model.typed() instanceof SiteWeights;
    int count = FreeWall.count(model);
    for (int axis = 1; axis <= count; axis++) {
      Interior.Direction direction = count == 1 ? Interior.Direction.EITHER : along(axis, argument);
      Interior interior = new Interior(proof, argument.sizes(), pressure, direction);
      Legs legs = interior.network().pattern().vertical();
      FreeWall wall = FreeWall.of(model, axis, legs, bits, interior.digits());
      walls.add(new ArrayList<>(List.of(new Strips(interior, wall))));
    }
  }

  /** What a witness proves, with all its measurements taken in place. */
  public static Enclosure check(Model model, List<Rational> shape, Witness witness) {
    WallArgument argument = WallArgument.of(witness, FreeWall.count(model));
    Argument bulk = Argument.of(WallArgument.ofPressure(witness));
    try {
      Measurements table = new Measurements(Stages.IN_PLACE);
      Proof proof = Proof.of(FreeWall.upright(model), bulk.turned(), bulk.state(), table);
      return new WallProof(model, proof, bulk, proof.conclude(bulk.sizes()))
          .conclude(argument, shape);
    } catch (ArithmeticException e) {
      throw new Refusal("the witness leads to numbers beyond 10^(±2e9)");
    }
  }

  /** The rows of a network run along axis 1, and so along the wall across axis 2. */
  private static Interior.Direction along(int axis, Argument argument) {
    return (axis == 1) == argument.turned() ? Interior.Direction.ROWS : Interior.Direction.COLUMNS;
  }

  public Enclosure pressure() {
    return pressure;
  }

  /** The number of walls that may differ. They lie across the axes 1 and 2. */
  public int walls() {
    return walls.size();
  }

  public Strips strips(int axis, int rows) {
    List<Strips> known = walls.get(axis - 1);
    while (known.size() <= rows) {
      known.add(known.get(known.size() - 1).next());
    }
    return known.get(rows);
  }

  /** The surface pressure of a box with these sides. Its faces are inverse to them. */
  public Enclosure conclude(WallArgument argument, List<Rational> shape) {
    Enclosure mean = limit(1, argument);
    if (walls() == 2) {
      Rational first = shape.get(1).over(shape.get(0).plus(shape.get(1)));
      mean = mean.times(first).plus(limit(2, argument).times(Rational.ONE.minus(first)));
    }
    // L rows of faces have L + 1 rows of sites.
    return withRoom(hasFaces ? mean.minus(pressure) : mean).trimmed();
  }

  private Enclosure limit(int axis, WallArgument argument) {
    Strips strips = strips(axis, argument.rows());
    WallArgument.Scale scale = argument.scales().get(axis);
    Enclosure byTheorem =
        scale == null
            ? Enclosure.EVERYTHING
            : strips
                .thick(scale.vector())
                .map(thick -> thick.limit(scale.ring()))
                .orElse(Enclosure.EVERYTHING);
    return byTheorem.intersect(Enclosure.atMost(strips.thin()));
  }

  private static Enclosure withRoom(Enclosure bounds) {
    if (bounds.lower() == null || bounds.upper() == null) {
      return bounds.map(end -> end.withDigits(20));
    }
    BigDecimal room = bounds.upper().subtract(bounds.lower()).multiply(ROOM);
    return bounds.plus(new Enclosure(room.negate(), room));
  }
}
