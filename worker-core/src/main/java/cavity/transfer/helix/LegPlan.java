package cavity.transfer.helix;

import cavity.interval.Real;
import cavity.model.Model;
import cavity.plan.Codec;
import cavity.plan.Simd;
import cavity.plan.Subtree;
import cavity.plan.Unsplit;
import cavity.plan.Workplace;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * One leg of several helices, with a root for each.
 *
 * @param leg how many legs have gone before
 * @param sketches where each helix starts
 */
record LegPlan(List<Helix> helices, int leg, List<byte[]> sketches) implements Unsplit<Leg> {
  /** A chain with no more states is one tile, which one thread takes. */
  private static final double TILE = 1 << 17;

  /** A plan with no more seconds is done before the vector code would be compiled. */
  private static final double WARM_UP = 0.08;

  /** Enough to place the pressure of a model whose energies are 1e12. */
  private static final int SCALE_DIGITS = Chain.DIGITS + 15;

  static LegPlan first(List<Helix> helices) {
    return new LegPlan(helices, 0, helices.stream().map(helix -> new byte[0]).toList());
  }

  @Override
  public int roots() {
    return helices.size();
  }

  @Override
  public Worker<Leg> worker() {
    return subtree -> run(subtree.root(), 1, seconds -> {});
  }

  @Override
  public Worker<Leg> worker(Workplace place) {
    return subtree -> run(subtree.root(), place.threads(), place::advance);
  }

  private Leg run(int root, int threads, DoubleConsumer progress) {
    try (Crew crew = new Crew(threads)) {
      return run(helices.get(root), sketches.get(root), crew, progress);
    }
  }

  private Leg run(Helix helix, byte[] sketch, Crew crew, DoubleConsumer progress) {
    Model model = helix.model();
    Offsets offsets = Offsets.best(model.dim(), helix.largest());
    boolean vectors = Simd.AVAILABLE && roots() * helix.legSeconds() > WARM_UP;
    Chain chain = helix.form().chain(model.normalised(), offsets, vectors, crew);
    Iteration iteration = new Iteration(chain, sketch, crew);
    progress.accept(helix.setUpSeconds());
    for (int turn = 0; turn < helix.turns() && !iteration.isSettled(); turn++) {
      iteration.turn();
      progress.accept(helix.turnSeconds());
    }
    Real pressure = iteration.best().pressure(chain).plus(model.logScale().enclose(SCALE_DIGITS));
    boolean goesOn = leg + 1 < helix.legs() && !iteration.isSettled();
    return new Leg(pressure.upper(), goesOn ? iteration.sketch() : new byte[0]);
  }

  @Override
  public boolean isThreaded() {
    return helices.stream().anyMatch(helix -> helix.states() > TILE);
  }

  @Override
  public String part() {
    int legs = helices.stream().mapToInt(Helix::legs).max().orElseThrow();
    return legs == 1 ? "" : "leg " + (leg + 1) + " of " + legs;
  }

  @Override
  public double seconds(Subtree subtree) {
    return helices.get(subtree.root()).legSeconds();
  }

  @Override
  public double bytes() {
    return helices.stream().mapToDouble(Helix::bytes).max().orElseThrow();
  }

  @Override
  public Codec<Leg> codec() {
    return Leg.CODEC;
  }
}
