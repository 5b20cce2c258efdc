package cavity.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The faces of Z² that a model with patterns allows. A pattern is at most 2 × 2, so it lies in a
 * face, and a configuration is allowed just if all its faces are.
 *
 * <p>A face is the number whose digits, to the base of the spins, are NW, NE, SW and SE.
 */
public final class Faces {
  private final SiteWeights pairs;
  private final int q;
  private final BitSet allowed = new BitSet();

  public Faces(PatternWeights weights) {
    pairs = weights.pairs();
    q = weights.spins().size();
    all().filter(this::hasWeight).forEach(allowed::set);
    for (Block block : weights.forbidden()) {
      for (int top = 0; top + block.height() <= 2; top++) {
        for (int left = 0; left + block.width() <= 2; left++) {
          matches(block, top, left).forEach(allowed::clear);
        }
      }
    }
  }

  private IntStream all() {
    return IntStream.range(0, q * q * q * q);
  }

  private int face(int nw, int ne, int sw, int se) {
    return ((nw * q + ne) * q + sw) * q + se;
  }

  private int[] corners(int face) {
    return new int[] {face / (q * q * q), face / (q * q) % q, face / q % q, face % q};
  }

  private boolean hasWeight(int face) {
    int[] at = corners(face);
    Matrix diagonal = pairs.diagonal();
    return IntStream.of(at).noneMatch(spin -> pairs.single().get(spin).isZero())
        && joins(pairs.bond(0), at[0], at[1], at[2], at[3])
        && joins(pairs.bond(1), at[0], at[2], at[1], at[3])
        && (diagonal == null || joins(diagonal, at[0], at[3], at[1], at[2]));
  }

  private static boolean joins(Matrix matrix, int a, int b, int c, int d) {
    return !matrix.at(a, b).isZero() && !matrix.at(c, d).isZero();
  }

  /** The faces that have the block with its first place in this row and column. */
  private IntStream matches(Block block, int top, int left) {
    IntStream faces = IntStream.of(0);
    for (int corner = 0; corner < 4; corner++) {
      int row = corner / 2 - top;
      int column = corner % 2 - left;
      boolean inside = row >= 0 && row < block.height() && column >= 0 && column < block.width();
      int[] spins =
          IntStream.range(0, q).filter(a -> !inside || block.matches(row, column, a)).toArray();
      faces = faces.flatMap(start -> IntStream.of(spins).map(spin -> start * q + spin));
    }
    return faces;
  }

  public boolean allows(int nw, int ne, int sw, int se) {
    return allowed.get(face(nw, ne, sw, se));
  }

  /** The face, and its images from left to right, from top to bottom, and in both ways. */
  private IntStream images(int face) {
    int[] at = corners(face);
    return IntStream.range(0, 4)
        .map(flip -> face(at[flip], at[1 ^ flip], at[2 ^ flip], at[3 ^ flip]));
  }

  private boolean allowsImages(int face) {
    return images(face).allMatch(allowed::get);
  }

  /** Whether the rule is the same in both mirrors. */
  public boolean hasMirrors() {
    return allowed.stream().allMatch(this::allowsImages);
  }

  /** Whether the images of some face are all allowed. They then tile the plane. */
  public boolean tiles() {
    return allowed.stream().anyMatch(this::allowsImages);
  }

  /** The loosest rule with both mirrors that allows no more than this one. */
  public PatternWeights stricter() {
    return forbidding(all().filter(face -> !allowsImages(face)));
  }

  /** A rule with both mirrors that allows every configuration of the plane that this one does. */
  public PatternWeights looser() {
    BitSet extensible = extensible();
    return forbidding(all().filter(face -> images(face).noneMatch(extensible::get)));
  }

  private PatternWeights forbidding(IntStream faces) {
    return new PatternWeights(
        pairs,
        faces
            .filter(this::hasWeight)
            .mapToObj(face -> new Block(2, IntStream.of(corners(face)).boxed().toList()))
            .toList());
  }

  /** What is left if faces that lack a neighbour on some side are dropped, again and again. */
  BitSet extensible() {
    BitSet left = (BitSet) allowed.clone();
    for (int before = -1; before != left.cardinality(); ) {
      before = left.cardinality();
      List<BitSet> offered = new ArrayList<>();
      for (int side = 0; side < 4; side++) {
        offered.add(new BitSet());
        for (int face : left.stream().toArray()) {
          offered.get(side).set(side(face, side));
        }
      }
      for (int face : left.stream().toArray()) {
        left.set(
            face,
            IntStream.range(0, 4).allMatch(side -> offered.get(side ^ 1).get(side(face, side))));
      }
    }
    return left;
  }

  /** The pair of spins at the top, the bottom, the left or the right. */
  private int side(int face, int which) {
    int[] at = corners(face);
    return which < 2 ? at[2 * which] * q + at[2 * which + 1] : at[which - 2] * q + at[which];
  }
}
