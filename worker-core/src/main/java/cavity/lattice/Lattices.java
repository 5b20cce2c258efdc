package cavity.lattice;

import cavity.lattice.Lattice.Bond;
import cavity.limit.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The named lattices. A bond is written as its two sites, and then its offset. */
public final class Lattices {
  public static final Lattice TRIANGULAR =
      of("triangular", "A", new int[][] {{0, 0, 1, 0}, {0, 0, 0, 1}, {0, 0, -1, 1}});

  public static final Lattice HONEYCOMB =
      of("honeycomb", "AB", new int[][] {{0, 1, 0, 0}, {0, 1, -1, 0}, {0, 1, 0, -1}});

  public static final Lattice KAGOME =
      of(
          "kagome",
          "ABC",
          new int[][] {
            {0, 1, 0, 0}, {0, 2, 0, 0}, {1, 2, 0, 0}, {1, 0, 1, 0}, {2, 0, 0, 1}, {1, 2, 1, -1}
          });

  public static final Lattice BCC =
      of(
          "bcc",
          "A",
          new int[][] {{0, 0, 1, 0, 0}, {0, 0, 0, 1, 0}, {0, 0, 0, 0, 1}, {0, 0, 1, 1, 1}});

  public static final Lattice FCC =
      of(
          "fcc",
          "A",
          new int[][] {
            {0, 0, 1, 0, 0}, {0, 0, 0, 1, 0}, {0, 0, 0, 0, 1},
            {0, 0, -1, 1, 0}, {0, 0, 0, -1, 1}, {0, 0, -1, 0, 1}
          });

  public static final Lattice DIAMOND =
      of(
          "diamond",
          "AB",
          new int[][] {{0, 1, 0, 0, 0}, {0, 1, -1, 0, 0}, {0, 1, 0, -1, 0}, {0, 1, 0, 0, -1}});

  /**
   * Z² with its own two bonds first. It is no lattice for users: their models add the diagonals.
   */
  public static final Lattice SQUARE_WITH_DIAGONALS =
      of(
          "Z^2 with diagonals",
          "A",
          new int[][] {{0, 0, 1, 0}, {0, 0, 0, 1}, {0, 0, 1, 1}, {0, 0, -1, 1}});

  /** Those that are not Z^d. */
  public static final List<Lattice> OTHERS =
      List.of(TRIANGULAR, HONEYCOMB, KAGOME, BCC, FCC, DIAMOND);

  /** The main names, as a list for a message. */
  public static final String NAMES =
      "square, cubic, triangular, honeycomb, kagome, bcc, fcc, diamond";

  private Lattices() {}

  /** Finds a lattice by its name in any letter case, or by what the results call it, as Z^4. */
  public static Lattice named(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[-–_^\\s]", "");
    if (plain.matches("z[0-9]{1,3}")) {
      return Lattice.hypercubic(Integer.parseInt(plain.substring(1)));
    }
    return switch (plain) {
      case "square" -> Lattice.hypercubic(2);
      case "cubic", "simplecubic", "sc" -> Lattice.hypercubic(3);
      case "triangular" -> TRIANGULAR;
      case "honeycomb" -> HONEYCOMB;
      case "kagome", "kagomé" -> KAGOME;
      case "bcc" -> BCC;
      case "fcc" -> FCC;
      case "diamond" -> DIAMOND;
      case "hexagonal" ->
          throw new Refusal(Refusal.quote(name) + " may mean honeycomb or triangular; say which");
      default -> throw new Refusal(Refusal.quote(name) + " is not one of " + NAMES);
    };
  }

  private static Lattice of(String name, String sites, int[][] bonds) {
    return new Lattice(
        name,
        bonds[0].length - 2,
        sites.chars().mapToObj(Character::toString).toList(),
        Arrays.stream(bonds)
            .map(bond -> new Bond(bond[0], bond[1], IntStream.of(bond).skip(2).boxed().toList()))
            .toList());
  }
}
