package cavity.transfer.corner.check;

import cavity.interval.Enclosure;
import cavity.interval.Real;
import cavity.model.Model;
import cavity.quantity.Witness;
import cavity.transfer.network.CoarseStates;
import cavity.transfer.network.Cylinder;
import cavity.transfer.network.FineStates;
import cavity.transfer.network.Measurements;
import cavity.transfer.network.Network;
import cavity.transfer.network.RowPowers;
import cavity.transfer.network.Squarings;
import cavity.transfer.network.State;
import cavity.transfer.network.WholeTraces;
import cavity.transfer.spectrum.Gram;
import cavity.transfer.spectrum.Rung;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The check of the corner method where phases coexist or correlations are long. It climbs the same
 * ladder as {@link Proof}, but a rung has a top for each phase, and its moments are whole traces.
 * Fine states may take the last rung.
 */
public final class PhasesProof {
  /** One tensor serves the states of every precision. */
  public static final int TENSOR_BITS = 240;

  private final Tiling tiling;
  private final boolean joined;
  private final Measurements table;

  /** The network and the turned one, before they are joined, and after. */
  private final List<Network> plain;

  private final List<Network> networks;

  public PhasesProof(Model model, boolean joined, Measurements table) {
    Tiling own = Tiling.of(model, TENSOR_BITS);
    tiling = joined ? own.joined() : own;
    this.joined = joined;
    this.table = table;
    plain = List.of(own.network(), own.network().turned());
    networks = List.of(tiling.network(), tiling.network().turned());
  }

  public Network network() {
    return tiling.network();
  }

  /** The pressure that goes with a value of f. */
  public Real pressure(Real f) {
    return tiling.pressure(f);
  }

  /** Those of the lattice for each tensor. */
  public int sites() {
    return tiling.sites();
  }

  public boolean isJoined() {
    return joined;
  }

  public Measurements table() {
    return table;
  }

  /** A tier on the rings of one direction. */
  public CoarseStates coarse(Tier tier, boolean turned) {
    return turned && !network().isSymmetric()
        ? new CoarseStates(
            networks.get(1),
            tier.states().stream().map(State::turned).toList(),
            tier.squarings(),
            table)
        : new CoarseStates(network(), tier.states(), tier.squarings(), table);
  }

  public FineStates fine(List<State> states, int small) {
    int bits = states.get(0).top().bits();
    return new FineStates(
        network(),
        states,
        bits > Proof.COARSE,
        small,
        Tiling.digits(Proof.tensorBits(bits)),
        table);
  }

  /** The tori of a seed, up to about three times as long as they are round. */
  public RowPowers tori(int seed, boolean turned) {
    return new RowPowers(plain.get(turned ? 1 : 0), seed, Squarings.reaching(3 * seed));
  }

  /** The rung of the seed that serves a first ring of the other direction, if its tori reach it. */
  public Optional<Rung> seed(int seed, int first, boolean turned) {
    int side = side();
    if (seed % (2 * side) != 0) {
      throw Witness.refusal("seed", "must be a multiple of 4 if the tensors are joined");
    }
    return Optional.ofNullable(table.get(tori(seed, turned)).get(side * first))
        .map(torus -> Rung.ofTorus(seed / side, first, torus));
  }

  /** The bounds on the pressure. */
  public Enclosure conclude(PhasesArgument argument) {
    FineStates finest = fine(argument.finest(), argument.small());
    List<Rung> rungs = argument.ladder().isEmpty() ? new ArrayList<>() : climb(argument);
    if (argument.last() > 0) {
      handOver(argument, rungs, finest).apply(argument.last()).ifPresent(rungs::add);
    }
    Real upper =
        Stream.concat(
                rungs.stream().map(Rung::upper),
                Stream.ofNullable(argument.cylinder()).map(this::upper))
            .reduce(Real::min)
            .orElseThrow();
    return tiling.conclude(lower(finest), upper, argument.finest().get(0).top().bits());
  }

  private Real upper(PhasesArgument.CylinderSizes sizes) {
    Cylinder cylinder =
        Cylinder.of(
            plain.get(sizes.turned() ? 1 : 0), sizes.ring(), sizes.steps(), WholeTraces.DIGITS);
    return table.get(cylinder).norm().log().over(sizes.ring()).times((long) side() * side()).top();
  }

  /** The tensors along a side of one that may be joined. */
  public int side() {
    return joined ? 2 : 1;
  }

  /** A lower bound on f. */
  public Real lower(FineStates states) {
    Real tiled = network().greatest(Tiling.digits(TENSOR_BITS)).log().bottom();
    return states.lower().map(tiled::max).orElse(tiled);
  }

  /** The seed, and the rungs of the coarse states as far as their gaps show. */
  public List<Rung> climb(PhasesArgument argument) {
    List<Mixture> ladder = argument.ladder();
    List<CoarseStates> states =
        IntStream.range(0, ladder.size())
            .mapToObj(i -> coarse(ladder.get(i).tier(), argument.isTurned(i)))
            .toList();
    List<WholeTraces> traces =
        states.stream().flatMap(each -> each.measurements().stream()).toList();
    WholeTraces.requireAll(traces);
    List<Rung> rungs = new ArrayList<>();
    rungs.add(
        seed(argument.seed(), ladder.get(0).ring(), !argument.isTurned(0))
            .orElseThrow(() -> Witness.refusal("rings", "starts beyond the tori of the seed")));
    table.take(traces);
    for (int i = 0; i < ladder.size() && rungs.size() == i + 1; i++) {
      Mixture mixture = ladder.get(i);
      Gram gram = mixture.of(states.get(i).at(mixture.ring()));
      rungs.get(i).climb(mixture.ring(), gram.apart()).ifPresent(rungs::add);
    }
    return rungs;
  }

  /** The rung of the fine states for each last ring, after those that {@link #climb} gave. */
  public IntFunction<Optional<Rung>> handOver(
      PhasesArgument argument, List<Rung> rungs, FineStates fine) {
    List<Mixture> ladder = argument.ladder();
    int small =
        IntStream.range(0, ladder.size())
            .filter(i -> ladder.get(i).ring() == argument.small())
            .filter(i -> network().isSymmetric() || !argument.isTurned(i))
            .findFirst()
            .orElseThrow(
                () -> Witness.refusal("small", "must be a ring of the last one's direction"));
    if (rungs.size() <= ladder.size()) {
      return last -> Optional.empty();
    }
    Rung before = rungs.get(ladder.size());
    Optional<IntFunction<Gram>> moments = fine.onRings(rungs.get(small + 1).spectrum().norm());
    return last ->
        moments
            .filter(any -> last >= argument.small())
            .flatMap(onRings -> before.climb(last, onRings.apply(last).apart()));
  }
}
