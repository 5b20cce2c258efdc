package cavity.transfer.cylinder.check;

import cavity.lattice.Lattice;
import cavity.lattice.Lattice.Bond;
import cavity.model.Model;
import cavity.model.SiteWeights;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A row of parallel mirrors of a planar lattice, as it is claimed. Each site has a <em>level</em>:
 * 2m on the m-th mirror, and the odd number between on its way to the next.
 *
 * @param along the translation along the mirrors
 * @param across the one that the mirrors reverse. It leads past two of them
 * @param images for each site of cell 0, its image in mirror 0: a site, and the two numbers of a
 *     cell
 * @param levels those of the sites of cell 0
 */
public record Mirror(
    List<Integer> along, List<Integer> across, List<Integer> images, List<Integer> levels)
    implements Serializable {
  /** A site in a cell. */
  private record Spot(int site, long x, long y) {}

  /** A bond seen from one of its ends, and the first kind that has its matrix. */
  private record Ray(int from, Spot to, int matrix) {}

  /** The lattice's cells in the rectangle of the two translations. */
  int area() {
    return along.get(0) * across.get(1) - along.get(1) * across.get(0);
  }

  /** The coordinates det(x, across) and det(along, x) of a cell x. */
  public List<List<Integer>> forms() {
    return List.of(List.of(across.get(1), -across.get(0)), List.of(-along.get(1), along.get(0)));
  }

  /** Why these are no mirrors of the model, if they are not. Its matrices must be symmetric. */
  public Optional<String> fault(Model model) {
    if (area() != 1 && area() != 2) {
      return Optional.of("its two translations must span one cell or two");
    }
    for (int site = 0; site < levels.size(); site++) {
      if (images.get(3 * site) < 0 || images.get(3 * site) >= levels.size()) {
        return Optional.of("an image is no site");
      }
    }
    return siteFault(model).or(() -> imageFault(model)).or(() -> crossingFault(model));
  }

  private Optional<String> siteFault(Model model) {
    for (int site = 0; site < levels.size(); site++) {
      Spot spot = new Spot(site, 0, 0);
      Spot image = image(spot, 0);
      long level = level(spot);
      if (!image(image, 0).equals(spot) || level(image) != -level) {
        return Optional.of("it is no reflection");
      }
      if (level % 2 == 0 && !image(spot, level / 2).equals(spot)) {
        return Optional.of("it moves a site that lies on it");
      }
      if (level % 2 == 0 && !(model.typed() instanceof SiteWeights)) {
        return Optional.of("a site lies on it, and the spins are on edges");
      }
    }
    return Optional.empty();
  }

  private Optional<String> imageFault(Model model) {
    List<Bond> bonds = model.lattice().bonds();
    Map<Ray, Integer> surplus = new HashMap<>();
    for (int kind = 0; kind < bonds.size(); kind++) {
      int matrix =
          model.typed() instanceof SiteWeights sites ? sites.bonds().indexOf(sites.bond(kind)) : 0;
      Spot start = start(bonds.get(kind));
      Spot end = end(bonds.get(kind));
      count(surplus, start, end, matrix, 1);
      count(surplus, image(start, 0), image(end, 0), matrix, -1);
    }
    return surplus.values().stream().allMatch(count -> count == 0)
        ? Optional.empty()
        : Optional.of("the image of a bond is no bond with the same weights");
  }

  private static void count(Map<Ray, Integer> rays, Spot a, Spot b, int matrix, int sign) {
    rays.merge(new Ray(a.site, new Spot(b.site, b.x - a.x, b.y - a.y), matrix), sign, Integer::sum);
    rays.merge(new Ray(b.site, new Spot(a.site, a.x - b.x, a.y - b.y), matrix), sign, Integer::sum);
  }

  private Optional<String> crossingFault(Model model) {
    List<Bond> bonds = model.lattice().bonds();
    for (int kind = 0; kind < bonds.size(); kind++) {
      if (!crosses(bonds.get(kind))) {
        continue;
      }
      Spot start = start(bonds.get(kind));
      Spot end = end(bonds.get(kind));
      if (Math.abs(level(start) - level(end)) != 2
          || !image(start, (level(start) + level(end)) / 4).equals(end)) {
        return Optional.of("a bond crosses it that does not join a site to its own image");
      }
      if (model.weights() instanceof SiteWeights sites && !Definite.isProven(sites.bond(kind))) {
        return Optional.of("a bond crosses it whose matrix is not positive definite");
      }
    }
    return Optional.empty();
  }

  /** Whether the ends of some bond lie on opposite sides of a mirror. */
  public boolean isCrossed(Lattice lattice) {
    return lattice.bonds().stream().anyMatch(this::crosses);
  }

  private boolean crosses(Bond bond) {
    long low = Math.min(level(start(bond)), level(end(bond)));
    long high = Math.max(level(start(bond)), level(end(bond)));
    long nextMirror = 2 * Math.floorDiv(low, 2) + 2;
    return nextMirror < high;
  }

  /** How many mirrors lie between cell 0 and the spot's cell. */
  private long rise(Spot spot) {
    return (along.get(0) * spot.y - along.get(1) * spot.x) * 2 / area();
  }

  private long level(Spot spot) {
    return levels.get(spot.site) + 2 * rise(spot);
  }

  private Spot image(Spot spot, long mirror) {
    long periods = mirror - rise(spot);
    return new Spot(
        images.get(3 * spot.site),
        images.get(3 * spot.site + 1) + spot.x + periods * across.get(0),
        images.get(3 * spot.site + 2) + spot.y + periods * across.get(1));
  }

  private static Spot start(Bond bond) {
    return new Spot(bond.from(), 0, 0);
  }

  private static Spot end(Bond bond) {
    return new Spot(bond.to(), bond.offset().get(0), bond.offset().get(1));
  }
}
