package cavity.transfer.cylinder.check;

import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.model.PatternWeights;
import cavity.model.SiteWeights;
import cavity.quantity.Witness;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How a witness rolls a lattice up, and what the growth of its tubes then says of the pressure P.
 * Let C be the log of a tube's spectral radius for one of its cells.
 *
 * <ul>
 *   <li>A chain is its own tube, and P is C over the sites of a cell.
 *   <li>With k periods round a planar lattice, and N sites in the rectangle of its {@link Mirror},
 *       C_k − C_(k−1) ≤ N·P ≤ C_k/k.
 *   <li>On Z³, P is at most C over the sites of a cross-section whose sides are even.
 * </ul>
 *
 * @param tubes the widest, and on the plane then the one with a period less
 */
public record Rolling(List<Tube> tubes) {
  public static final int MOST_PERIODS = 64;
  public static final int MOST_SIDE = 16;
  public static final int MOST_TRANSLATION = 32;
  public static final int MOST_OFFSET = 1_000_000;
  public static final int MOST_POSITION = 1_000_000_000;

  private static final List<Set<String>> LISTS =
      List.of(
          Set.of("position", "decimals", "lower", "upper"),
          Set.of(
              "along",
              "across",
              "image",
              "level",
              "periods",
              "position",
              "decimals",
              "lower",
              "upper"),
          Set.of("sides", "decimals", "upper"));

  /** Why no witness could serve this model, if none could. */
  public static Optional<String> objection(Model model) {
    Lattice lattice = model.lattice();
    if (lattice.isFinite() || (lattice.dim() > 2 && !lattice.equals(Lattice.hypercubic(3)))) {
      return Optional.of("treats only chains, planar lattices and Z^3");
    }
    if (model.typed() instanceof PatternWeights rule) {
      boolean isRow = rule.forbidden().isEmpty() || lattice.isHypercubic();
      return lattice.dim() == 1 && isRow
          ? Optional.empty()
          : Optional.of("treats " + rule.peculiarity() + " only on chains");
    }
    return model.typed() instanceof SiteWeights sites
            && (sites.diagonal() != null || (lattice.dim() > 1 && !sites.isSymmetric()))
        ? Optional.of("treats only nearest neighbours, and bonds with no direction")
        : Optional.empty();
  }

  /**
   * Reads all of a witness but its claims on C.
   *
   * @throws Refusal if the theorem does not apply
   */
  public static Rolling of(Model model, Witness witness) {
    objection(model)
        .ifPresent(
            objection -> {
              throw new Refusal("cylinder " + objection);
            });
    Lattice lattice = model.lattice();
    witness.requireOnly("cylinder", LISTS.get(lattice.dim() - 1)::contains);
    if (lattice.dim() == 3) {
      List<Integer> sides = witness.sizes("sides", 2, MOST_SIDE);
      List<List<Integer>> axes = lattice.bonds().stream().map(Lattice.Bond::offset).toList();
      List<Integer> periods = List.of(1, sides.get(0), sides.get(1));
      return new Rolling(List.of(new Tube(lattice, axes, periods, List.of(0, 0, 0))));
    }
    int numbers = lattice.dim() * lattice.sites().size();
    List<Integer> positions = witness.numbers("position", numbers, -MOST_POSITION, MOST_POSITION);
    return lattice.dim() == 1
        ? new Rolling(List.of(new Tube(lattice, List.of(List.of(1)), List.of(1), positions)))
        : ofPlane(model, witness, positions);
  }

  private static Rolling ofPlane(Model model, Witness witness, List<Integer> positions) {
    int sites = model.lattice().sites().size();
    List<Integer> u = witness.numbers("along", 2, -MOST_TRANSLATION, MOST_TRANSLATION);
    List<Integer> v = witness.numbers("across", 2, -MOST_TRANSLATION, MOST_TRANSLATION);
    Mirror mirror =
        new Mirror(
            u,
            v,
            witness.numbers("image", 3 * sites, -MOST_OFFSET, MOST_OFFSET),
            witness.numbers("level", sites, -MOST_OFFSET, MOST_OFFSET));
    mirror
        .fault(model)
        .ifPresent(
            fault -> {
              throw new Refusal("its mirror fails: " + fault);
            });
    int k = witness.number("periods", 2, MOST_PERIODS);
    int area = mirror.area();
    List<List<Integer>> forms = mirror.forms();
    return new Rolling(
        List.of(
            new Tube(model.lattice(), forms, List.of(area, area * k), positions),
            new Tube(model.lattice(), forms, List.of(area, area * (k - 1)), positions)));
  }

  /** The pressure, from an enclosure of C for each tube. */
  public Enclosure pressure(List<Enclosure> logs) {
    Tube widest = tubes.get(0);
    Enclosure own = logs.get(0).times(Rational.of(1, widest.sites()));
    if (widest.lattice().dim() == 1) {
      return own;
    }
    if (widest.lattice().dim() == 3) {
      return new Enclosure(null, own.upper());
    }
    Rational perSite = Rational.of(1, widest.sites() - tubes.get(1).sites());
    return new Enclosure(logs.get(0).minus(logs.get(1)).times(perSite).lower(), own.upper());
  }
}
