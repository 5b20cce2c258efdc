package cavity.transfer.corner;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.model.EdgeWeights;
import cavity.model.Family;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.model.SiteWeights;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Models on Z² by short names, and their known pressures. */
public final class Planar {
  static final Lattice PLANE = Lattice.hypercubic(2);

  private Planar() {}

  /** The parameters are separated by commas. */
  public static Model model(String name, String parameters) {
    List<Exact> p =
        Stream.of(parameters.split(",", -1))
            .filter(text -> !text.isEmpty())
            .map(Exact::parse)
            .toList();
    return switch (name) {
      case "ising" -> Models.ising(PLANE, p.get(0), p.get(1));
      case "potts3" -> Models.potts(PLANE, 3, p.get(0), Rational.ZERO);
      case "potts" -> Models.potts(PLANE, (int) p.get(0).nearest(), p.get(1), p.get(2));
      case "colouring" -> Family.COLOURING.at(PLANE, Map.of(Parameter.STATES, p.get(0)));
      case "ice" -> Family.ICE.at(PLANE, Map.of());
      case "dimers" -> Models.withMonomerActivity(PLANE, Rational.ZERO);
      case "vertex" ->
          Models.custom(
              PLANE, new EdgeWeights(names(2), ones(2), Matrix.of(2, (a, b) -> Rational.ONE), p));
      case "couplings" ->
          sites(
              ones(2),
              List.of(ising(p.get(0)), ising(p.get(1))),
              p.size() > 2 ? ising(p.get(2)) : null);
      default -> Family.named(name).at(PLANE, Map.of(Parameter.LAMBDA, p.get(0)));
    };
  }

  public static Model sites(List<Exact> single, List<Matrix> bonds, @Nullable Matrix diagonal) {
    return Models.custom(PLANE, new SiteWeights(names(single.size()), single, bonds, diagonal));
  }

  static List<String> names(int q) {
    return IntStream.range(0, q).mapToObj(a -> "s" + a).toList();
  }

  static List<Exact> ones(int q) {
    return Collections.nCopies(q, Rational.ONE);
  }

  private static Matrix ising(Exact coupling) {
    return Matrix.of(2, (a, b) -> (a.equals(b) ? coupling : coupling.negate()).exp());
  }

  /** From the table of solved models. */
  static Enclosure solved(String name, String parameters) {
    Map<String, String> row = row("solved", name, parameters);
    BigDecimal value = new BigDecimal(row.get("value"));
    return new Enclosure(value, value.add(value.ulp()));
  }

  /** From the table of intervals. */
  static Enclosure reference(String name, String parameters) {
    Map<String, String> row = row("plane", name, parameters);
    return new Enclosure(new BigDecimal(row.get("lower")), new BigDecimal(row.get("upper")));
  }

  private static Map<String, String> row(String table, String name, String parameters) {
    return Fixtures.table(table).stream()
        .filter(row -> name.equals(row.get("model")) && parameters.equals(row.get("parameters")))
        .findFirst()
        .orElseThrow();
  }
}
