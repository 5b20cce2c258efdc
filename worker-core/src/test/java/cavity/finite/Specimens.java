package cavity.finite;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.FiniteGraph;
import cavity.lattice.Lattice;
import cavity.lattice.Lattices;
import cavity.lattice.Piece;
import cavity.model.Description;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.plan.Runner;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Intersection;
import cavity.result.Results;
import cavity.solve.Effort;
import cavity.solve.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finite graphs and models on them. */
public final class Specimens {
  private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;

  private Specimens() {}

  public static Intersection solve(Problem problem, String method, int depth) {
    Results results = new Results(problem);
    new Solver(problem, Effort.atDepth(problem, method, depth), Runner.inProcess()).solve(results);
    return results.best().get(0);
  }

  public static Intersection solve(Quantity quantity, Model model, String method, int depth) {
    return solve(Problem.of(quantity, List.of(model)), method, depth);
  }

  public static Lattice box(Lattice whole, String size) {
    return new Piece(whole, Piece.sides(size), /* isTorus= */ false).lattice();
  }

  public static Lattice torus(Lattice whole, String size) {
    return new Piece(whole, Piece.sides(size), /* isTorus= */ true).lattice();
  }

  public static Lattice box(String size) {
    return box(Lattice.hypercubic(Piece.sides(size).size()), size);
  }

  public static Lattice torus(String size) {
    return torus(Lattice.hypercubic(Piece.sides(size).size()), size);
  }

  public static Lattice of(int sites, IntStream ends) {
    return Lattice.finite("graph", FiniteGraph.of(sites, List.of(), ends.toArray()));
  }

  public static Lattice of(int sites, BiPredicate<Integer, Integer> isEdge) {
    IntStream.Builder ends = IntStream.builder();
    for (int u = 0; u < sites; u++) {
      for (int v = 0; v < u; v++) {
        if (isEdge.test(u, v)) {
          ends.add(u).add(v);
        }
      }
    }
    return of(sites, ends.build());
  }

  public static Lattice star(int leaves) {
    return of(leaves + 1, IntStream.rangeClosed(1, leaves).flatMap(leaf -> IntStream.of(0, leaf)));
  }

  public static Lattice shuffled(Lattice lattice, long seed) {
    FiniteGraph graph = lattice.graph();
    List<Integer> numbers = IntStream.range(0, graph.sites()).boxed().collect(Collectors.toList());
    Collections.shuffle(numbers, new Random(seed));
    return of(
        graph.sites(),
        IntStream.range(0, graph.edges())
            .flatMap(edge -> IntStream.of(graph.from(edge), graph.to(edge)))
            .map(numbers::get));
  }

  /** A graph of the table of reference values. */
  public static Lattice named(String name) {
    return switch (name) {
      case "C60" -> fullerene();
      case "5-cube" -> of(32, (u, v) -> Integer.bitCount(u ^ v) == 1);
      case "6-cube" -> of(64, (u, v) -> Integer.bitCount(u ^ v) == 1);
      case "queens on a board of 8" -> board((x, y) -> x == 0 || y == 0 || x.equals(y));
      case "knights on a board of 8" -> board((x, y) -> x * y == 2);
      case "kings on a board of 8" -> board((x, y) -> x <= 1 && y <= 1);
      default -> box(name.replaceAll("box |, mod", ""));
    };
  }

  private static Lattice board(BiPredicate<Integer, Integer> isMove) {
    return of(64, (u, v) -> isMove.test(Math.abs(u / 8 - v / 8), Math.abs(u % 8 - v % 8)));
  }

  /** A site is an edge of the icosahedron with a direction. */
  private static Lattice fullerene() {
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      double[] corner = new double[3];
      corner[i / 4] = i % 2 == 0 ? 1 : -1;
      corner[(i / 4 + 1) % 3] = i % 4 < 2 ? GOLDEN : -GOLDEN;
      corners.add(corner);
    }
    BiPredicate<Integer, Integer> isNear =
        (a, b) ->
            !a.equals(b)
                && IntStream.range(0, 3)
                        .mapToDouble(j -> corners.get(a)[j] * corners.get(b)[j])
                        .sum()
                    > 1;
    int[] arcs = IntStream.range(0, 144).filter(arc -> isNear.test(arc / 12, arc % 12)).toArray();
    return of(
        60,
        (u, v) ->
            arcs[u] == arcs[v] % 12 * 12 + arcs[v] / 12
                || (arcs[u] / 12 == arcs[v] / 12 && isNear.test(arcs[u] % 12, arcs[v] % 12)));
  }

  /** Small enough for brute force: random ones, odd ones, and tori with loops and double bonds. */
  public static Stream<Lattice> small() {
    Random random = new Random(23);
    Stream<Lattice> seeded =
        IntStream.range(0, 2).mapToObj(i -> of(6, (u, v) -> random.nextInt(100) < 35 + 15 * i));
    return Stream.concat(
        seeded,
        Stream.of(
            of(3, IntStream.empty()),
            of(5, IntStream.of(0, 1, 2, 3)),
            of(4, (u, v) -> true),
            torus("1x1"),
            torus("1x3"),
            torus("2x2"),
            box(Lattices.KAGOME, "1x2")));
  }

  /** Models with a safe spin, and weights that are fractions. */
  public static Stream<Model> safeModels(Lattice graph) {
    Exact half = Exact.parse("log(3/2)");
    return Stream.of(
        Models.hardCore(graph, Rational.of(7, 3)),
        Models.monomerDimer(graph, Rational.of(5, 2)),
        Models.withMonomerActivity(graph, Rational.of(2, 3)),
        Models.ising(graph, half, Exact.parse("log(2)")),
        Models.potts(graph, 3, half.negate(), half),
        Models.widomRowlinson(graph, Rational.of(3)),
        custom(
            graph,
            Map.of(
                "on", "edges",
                "spins", List.of("off", "on"),
                "weights", List.of(List.of("2", "1"), List.of("1", "1/3")),
                "site_weights", List.of("1", "3/2"))));
  }

  public static Stream<Model> unsafeModels(Lattice graph) {
    return Stream.of(
        Models.withMonomerActivity(graph, Rational.ZERO),
        Family.COLOURING.at(graph, Map.of(Parameter.STATES, Rational.of(3))));
  }

  /** Models whose bonds are of several kinds. */
  public static Stream<Model> safeModelsOnPieces() {
    Map<String, ?> twoAxes =
        Map.of(
            "spins", List.of("a", "b"),
            "weights",
                List.of(
                    List.of(List.of(2, 1), List.of(1, 3)), List.of(List.of(1, 4), List.of(4, 0))),
            "diagonal_weights", List.of(List.of(3, 1), List.of(1, 2)));
    return Stream.of(box("2x4"), torus("2x3"), torus("1x3"))
        .flatMap(piece -> Stream.of(custom(piece, twoAxes), Family.KINGS.at(piece, Map.of())));
  }

  public static Model custom(Lattice graph, Map<String, ?> keys) {
    return Models.custom(graph, Description.typed(keys, graph, warning -> {}));
  }
}
