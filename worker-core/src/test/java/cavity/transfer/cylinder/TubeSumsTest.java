package cavity.transfer.cylinder;

import static cavity.lattice.Lattices.HONEYCOMB;
import static cavity.lattice.Lattices.KAGOME;
import static cavity.lattice.Lattices.TRIANGULAR;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.lattice.Lattice.Bond;
import cavity.model.EdgeWeights;
import cavity.model.Matrix;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import cavity.quantity.Witness;
import cavity.sweep.BruteSum;
import cavity.sweep.ChainSweep;
import cavity.sweep.DecimalSweep;
import cavity.sweep.DoubleSweep.Lean;
import cavity.sweep.Multigraph;
import cavity.sweep.Multigraph.Link;
import cavity.transfer.cylinder.check.Rolling;
import cavity.transfer.cylinder.check.Tube;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The trace of a power of a cylinder's matrix is the partition function of a torus. */
class TubeSumsTest {
  private static final List<String> SPINS = List.of("a", "b");
  private static final Matrix PAIRS = new Matrix(2, numbers(2, 3, 3, 5));
  private static final Weights ON_SITES = new SiteWeights(SPINS, numbers(1, 7), PAIRS);

  @Test
  void spinsOnSitesEqualBruteForce() {
    assertTraces(Models.custom(TRIANGULAR, ON_SITES), 3, 2);
    assertTraces(Models.custom(TRIANGULAR, ON_SITES), 2, 1);
    assertTraces(Models.hardCore(TRIANGULAR, Rational.of(3)), 2, 3);
    assertTraces(Models.custom(HONEYCOMB, ON_SITES), 2, 1);
    assertTraces(Models.custom(KAGOME, ON_SITES), 2, 1);
  }

  /** The bonds across the mirrors of this lattice are loops on the narrowest cylinder. */
  @Test
  void loopsCountToo() {
    Lattice rungs = Tubes.lattice("0 0 1 0", "0 0 0 1");
    Matrix other = new Matrix(2, numbers(5, 1, 1, 2));
    Weights weights = new SiteWeights(SPINS, numbers(1, 7), List.of(PAIRS, other), null);
    Model model = Models.custom(rungs, weights);
    for (int k = 1; k <= 2; k++) {
      Tube tube =
          new Tube(rungs, List.of(List.of(1, 0), List.of(0, 1)), List.of(1, k), List.of(0, 0));
      assertTrace(model, tube, List.of(1, 0), List.of(0, k), 3);
      Weights edges = new EdgeWeights(SPINS, numbers(1, 7), PAIRS, numbers(1, 2, 0, 3, 1));
      assertTrace(Models.custom(rungs, edges), tube, List.of(1, 0), List.of(0, k), 2);
    }
  }

  @Test
  void spinsOnEdgesEqualBruteForce() {
    Weights edges = new EdgeWeights(SPINS, numbers(1, 7), PAIRS, numbers(1, 2, 0, 3));
    assertTraces(Models.custom(HONEYCOMB, edges), 2, 1);
    assertTraces(Models.monomerDimer(HONEYCOMB, Rational.of(2)), 2, 1);
  }

  /** For k periods and one less, on a torus of so many cells. */
  private static void assertTraces(Model model, int k, int cells) {
    Witness witness = new Layouts().of(model, k);
    List<Integer> along = witness.numbers("along", 2, -9, 9);
    List<Integer> across = witness.numbers("across", 2, -9, 9);
    List<Tube> tubes = Rolling.of(model, witness).tubes();
    for (int less = 0; less < 2; less++) {
      List<Integer> round = List.of((k - less) * across.get(0), (k - less) * across.get(1));
      assertTrace(model, tubes.get(less), along, round, cells);
    }
  }

  private static void assertTrace(
      Model model, Tube tube, List<Integer> along, List<Integer> round, int cells) {
    ChainSweep chain = tube.sweep(model.weights()).orElseThrow();
    assertThat(chain.cells()).isOne();
    DecimalSweep sweep =
        new DecimalSweep(chain.sweep(), chain.values(model.weights()), 80, Lean.UP);
    BigDecimal trace = BigDecimal.ZERO;
    int states = (int) chain.sweep().statesAtStart();
    for (int state = 0; state < states; state++) {
      List<BigDecimal> vector = new ArrayList<>(Collections.nCopies(states, BigDecimal.ZERO));
      vector.set(state, BigDecimal.ONE);
      for (int cell = 0; cell < cells; cell++) {
        vector = sweep.image(vector);
      }
      trace = trace.add(vector.get(state));
    }
    Multigraph torus =
        torus(model.lattice(), List.of(cells * along.get(0), cells * along.get(1)), round);
    assertThat(Rational.of(trace)).isEqualTo(BruteSum.of(model.weights(), torus));
  }

  /** The lattice modulo two translations. Two cells are one if both determinants agree. */
  private static Multigraph torus(Lattice lattice, List<Integer> a, List<Integer> b) {
    int area = Math.abs(a.get(0) * b.get(1) - a.get(1) * b.get(0));
    BiFunction<Integer, Integer, List<Integer>> name =
        (x, y) ->
            List.of(
                Math.floorMod(x * a.get(1) - y * a.get(0), area),
                Math.floorMod(x * b.get(1) - y * b.get(0), area));
    Map<List<Integer>, List<Integer>> cells = new LinkedHashMap<>();
    for (int i = 0; i < area * area; i++) {
      cells.putIfAbsent(name.apply(i % area, i / area), List.of(i % area, i / area));
    }
    List<List<Integer>> names = List.copyOf(cells.keySet());
    int sites = lattice.sites().size();
    List<Link> links = new ArrayList<>();
    cells.forEach(
        (own, cell) -> {
          for (int kind = 0; kind < lattice.bonds().size(); kind++) {
            Bond bond = lattice.bonds().get(kind);
            List<Integer> next =
                name.apply(cell.get(0) + bond.offset().get(0), cell.get(1) + bond.offset().get(1));
            int from = sites * names.indexOf(own) + bond.from();
            links.add(new Link(from, sites * names.indexOf(next) + bond.to(), kind));
          }
        });
    return Multigraph.of(sites * area, links);
  }

  private static List<Exact> numbers(Integer... whole) {
    return Stream.of(whole).<Exact>map(Rational::of).toList();
  }
}
