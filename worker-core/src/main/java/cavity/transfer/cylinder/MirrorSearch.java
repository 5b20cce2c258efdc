package cavity.transfer.cylinder;

import cavity.lattice.Lattice;
import cavity.lattice.Lattice.Bond;
import cavity.transfer.cylinder.check.Mirror;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Proposes the mirrors of a planar lattice, from its {@link Drawing}. It looks at no weight and no
 * name, and {@link Mirror#fault} has the last word.
 */
final class MirrorSearch {
  /** The greatest coordinate of a translation that is tried. */
  private static final int REACH = 12;

  /** A lattice of separate chains has frames without end. Any other has at most 18. */
  private static final int FRAMES = 24;

  /** The choices that are tried where several sites are drawn at one point. */
  private static final int CHOICES = 5_000;

  private static final double NEAR = 1e-7;

  /** A translation along a mirror, and one across it. */
  private record Frame(int ux, int uy, int vx, int vy) {
    int area() {
      return ux * vy - uy * vx;
    }

    /** How many mirrors a step passes. */
    double rise(double x, double y) {
      return (ux * y - uy * x) * 2 / area();
    }

    int size() {
      return Math.abs(ux) + Math.abs(uy) + Math.abs(vx) + Math.abs(vy);
    }
  }

  private final Lattice lattice;
  private final Drawing drawing;
  private final int sites;
  private final Set<List<Integer>> rays = new HashSet<>();

  /** The sums of xx, xy and yy over the bonds. Every symmetry keeps this form. */
  private final double[] moments = new double[3];

  private int choicesLeft;

  MirrorSearch(Lattice lattice) {
    this.lattice = lattice;
    drawing = new Drawing(lattice);
    sites = lattice.sites().size();
    for (Bond bond : lattice.bonds()) {
      int x = bond.offset().get(0);
      int y = bond.offset().get(1);
      rays.add(List.of(bond.from(), bond.to(), x, y));
      rays.add(List.of(bond.to(), bond.from(), -x, -y));
      moments[0] += drawing.span(bond, 0) * drawing.span(bond, 0);
      moments[1] += drawing.span(bond, 0) * drawing.span(bond, 1);
      moments[2] += drawing.span(bond, 1) * drawing.span(bond, 1);
    }
  }

  /** Those that no bond crosses come first, and then those with the shortest period. */
  List<Mirror> mirrors() {
    List<Mirror> mirrors = new ArrayList<>();
    for (Frame frame : frames()) {
      Set<Long> tried = new HashSet<>();
      for (int site = 0; site < 2 * sites; site++) {
        // Halfway from site 0 to its image, which may lie a cell further up.
        int cells = site / sites;
        double height =
            (height(frame, 0) + height(frame, site % sites)) / 2 + cells / (double) frame.area();
        if (tried.add(Math.round(height / NEAR))) {
          mirror(frame, height).ifPresent(mirrors::add);
        }
      }
    }
    mirrors.sort(Comparator.comparing(mirror -> mirror.isCrossed(lattice)));
    return mirrors;
  }

  private List<Frame> frames() {
    List<Frame> frames = new ArrayList<>();
    for (int ux = 0; ux <= REACH; ux++) {
      for (int uy = ux == 0 ? 1 : -REACH; uy <= REACH; uy++) {
        if (BigInteger.valueOf(ux).gcd(BigInteger.valueOf(uy)).intValue() == 1) {
          addFrames(ux, uy, frames);
        }
      }
    }
    Comparator<Frame> byPeriod =
        Comparator.comparingLong(f -> Math.round(product(f.vx, f.vy, f.vx, f.vy) / NEAR));
    return frames.stream().sorted(byPeriod.thenComparingInt(Frame::size)).limit(FRAMES).toList();
  }

  private void addFrames(int ux, int uy, List<Frame> frames) {
    for (int vx = -2 * REACH; vx <= 2 * REACH; vx++) {
      for (int vy = -2 * REACH; vy <= 2 * REACH; vy++) {
        int area = ux * vy - uy * vx;
        if ((area == 1 || area == 2) && Math.abs(product(ux, uy, vx, vy)) < NEAR) {
          frames.add(new Frame(ux, uy, vx, vy));
        }
      }
    }
  }

  /** The scalar product of two translations, in the metric that makes symmetries rigid. */
  private double product(int ax, int ay, int bx, int by) {
    return ay * by * moments[0] - (ax * by + ay * bx) * moments[1] + ax * bx * moments[2];
  }

  /** In units of the distance between two mirrors. */
  private double height(Frame frame, int site) {
    return frame.rise(drawing.at(site, 0), drawing.at(site, 1));
  }

  private Optional<Mirror> mirror(Frame frame, double height) {
    List<Integer> levels = new ArrayList<>();
    List<List<List<Integer>>> candidates = new ArrayList<>();
    for (int site = 0; site < sites; site++) {
      double above = height(frame, site) - height;
      levels.add((int) (isWhole(above) ? 2 * Math.rint(above) : 2 * Math.floor(above) + 1));
      double x = drawing.at(site, 0) - above * frame.vx;
      double y = drawing.at(site, 1) - above * frame.vy;
      candidates.add(drawnAt(x, y, site));
      if (candidates.get(site).isEmpty()) {
        return Optional.empty();
      }
    }
    List<List<Integer>> images = new ArrayList<>();
    choicesLeft = CHOICES;
    if (!choose(frame, candidates, images)) {
      return Optional.empty();
    }
    List<Integer> flat = images.stream().flatMap(List::stream).toList();
    return Optional.of(
        new Mirror(List.of(frame.ux, frame.uy), List.of(frame.vx, frame.vy), flat, levels));
  }

  /** The sites at a point, each with its cell, beginning with this one. */
  private List<List<Integer>> drawnAt(double x, double y, int first) {
    List<List<Integer>> found = new ArrayList<>();
    for (int i = 0; i < sites; i++) {
      int site = (first + i) % sites;
      double cellX = x - drawing.at(site, 0);
      double cellY = y - drawing.at(site, 1);
      if (isWhole(cellX) && isWhole(cellY)) {
        found.add(List.of(site, (int) Math.rint(cellX), (int) Math.rint(cellY)));
      }
    }
    return found;
  }

  /** Extends the images of the first sites to all, by trial and error. */
  private boolean choose(
      Frame frame, List<List<List<Integer>>> candidates, List<List<Integer>> images) {
    int site = images.size();
    if (site == sites) {
      return true;
    }
    for (List<Integer> image : candidates.get(site)) {
      images.add(image);
      if (choicesLeft-- > 0 && fits(frame, images) && choose(frame, candidates, images)) {
        return true;
      }
      images.remove(site);
    }
    return false;
  }

  /** Whether the latest image pairs sites off, and takes bonds to bonds. */
  private boolean fits(Frame frame, List<List<Integer>> images) {
    int site = images.size() - 1;
    int partner = images.get(site).get(0);
    return IntStream.range(0, site)
            .allMatch(other -> (images.get(other).get(0) == site) == (partner == other))
        && lattice.bonds().stream()
            .filter(bond -> Math.max(bond.from(), bond.to()) == site)
            .allMatch(bond -> rays.contains(image(frame, bond, images)));
  }

  private static List<Integer> image(Frame frame, Bond bond, List<List<Integer>> images) {
    List<Integer> from = images.get(bond.from());
    List<Integer> to = images.get(bond.to());
    int x = bond.offset().get(0);
    int y = bond.offset().get(1);
    int rise = (int) frame.rise(x, y);
    return List.of(
        from.get(0),
        to.get(0),
        to.get(1) - from.get(1) + x - rise * frame.vx,
        to.get(2) - from.get(2) + y - rise * frame.vy);
  }

  private static boolean isWhole(double x) {
    return Math.abs(x - Math.rint(x)) < NEAR;
  }
}
