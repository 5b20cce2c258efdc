package cavity.transfer.network;

import cavity.interval.Real;
import cavity.transfer.spectrum.Gram;
import cavity.transfer.spectrum.Overlap;
import cavity.transfer.spectrum.RingMoments;
import cavity.transfer.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Trial states that are too large for whole traces, but whose channels have spectra. Only E₀ is
 * squared, up to a <em>small</em> ring. The rung of that ring bounds the trace of E₂.
 */
public final class FineStates {
  private final List<Channels> channels;
  private final CoarseStates overlaps;
  private final int small;
  private final Measurements table;

  /**
   * Verifies the states, or refuses them.
   *
   * @param exact whether their channels are applied in exact integers
   * @param small one of the {@link Squarings#powers}
   */
  public FineStates(
      Network network,
      List<State> states,
      boolean exact,
      int small,
      int digits,
      Measurements table) {
    channels =
        states.stream().map(state -> new Channels(network, state, exact, digits, table)).toList();
    overlaps = new CoarseStates(network, states, Squarings.reaching(small), table);
    this.small = small;
    this.table = table;
  }

  /** A lower bound on f, from the first state. It needs no gap, but gains from one. */
  public Optional<Real> lower() {
    Channels first = channels.get(0);
    table.take(List.of(overlaps.between(0, 0, 0), first.ofMoments(1), first.ofMoments(0)));
    Real trace = overlap(0, 0);
    Real norm = Spectrum.ofTrace(trace, small).norm();
    return first.lower(
        first.spectrum(0, small, trace).map(spectrum -> spectrum.norm().min(norm)).orElse(norm));
  }

  private Real overlap(int i, int j) {
    return overlaps.moment(i, j, 0, small).top();
  }

  /** All that {@link #onRings} needs. */
  private List<Measurement<?>> measurements() {
    WholeTraces.requireAll(overlaps.measurements(0));
    List<Measurement<?>> all = new ArrayList<>(overlaps.measurements(0));
    channels.forEach(each -> IntStream.of(2, 1, 0).mapToObj(each::ofMoments).forEach(all::add));
    return all;
  }

  /**
   * The mixed moments on any even ring from the small one, if all the gaps show. They serve {@link
   * Gram#apart} alone, since each state's own are bounded from one side.
   *
   * @param norm an upper bound on ‖T_small‖
   */
  public Optional<IntFunction<Gram>> onRings(Real norm) {
    table.take(measurements());
    List<RingMoments> own =
        IntStream.range(0, channels.size()).boxed().flatMap(i -> own(i, norm).stream()).toList();
    if (own.size() < channels.size()) {
      return Optional.empty();
    }
    List<List<Overlap>> mixed =
        IntStream.range(0, own.size())
            .mapToObj(
                i ->
                    IntStream.range(0, i)
                        .mapToObj(
                            j ->
                                new Overlap(
                                    own.get(i).at(small),
                                    own.get(j).at(small),
                                    overlap(i, j),
                                    small))
                        .toList())
            .toList();
    return Optional.of(ring -> gram(own, mixed, ring));
  }

  /** Tr E₂ⁿ is the squared length of T_n·ψ, and Tr E₀ⁿ that of ψ. */
  private Optional<RingMoments> own(int i, Real norm) {
    Channels each = channels.get(i);
    Real trace = overlap(i, i);
    return each.spectrum(0, small, trace)
        .flatMap(
            zero ->
                each.spectrum(2, small, trace.times(norm.pow(2)))
                    .map(two -> new RingMoments(zero, each.low(1), two)));
  }

  /** Each state is scaled to about the length 1, so that none swamps another's row. */
  private static Gram gram(List<RingMoments> own, List<List<Overlap>> mixed, int ring) {
    return Gram.of(own.size(), (i, j) -> j < i ? mixed.get(i).get(j).at(ring) : own.get(i).at(ring))
        .scaled(own.stream().map(psi -> psi.zero().norm().pow(-ring / 2).top()).toList());
  }
}
