package cavity.transfer.network;

import cavity.interval.Real;
import cavity.transfer.matrix.Dense;
import cavity.transfer.spectrum.RingMoments;
import cavity.transfer.spectrum.Spectrum;
import cavity.transfer.spectrum.VectorMoments;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The check: what a trial state ψ proves of a network. On a ring of n, ψᵀ·T_nᵏ·ψ = Tr E_kⁿ, so the
 * spectra of three channels give the moments of every T_n at once. Each part is computed when it is
 * first needed, and kept.
 */
public final class Channels {
  private final Network network;
  private final State state;
  private final boolean exact;
  private final int digits;
  private final Map<Integer, ChannelMoments> moments = new HashMap<>();
  private final Map<List<Integer>, Optional<Spectrum>> spectra = new HashMap<>();

  /**
   * Verifies the state, or refuses it.
   *
   * @param exact whether the channels are applied in exact integers. Doubles with a bound on their
   *     error are some twenty times quicker, and leave about 12 digits
   * @param digits the precision of the intervals that follow
   */
  public Channels(Network network, State state, boolean exact, int digits) {
    state.verify(network.pattern());
    this.network = network;
    this.state = state;
    this.exact = exact;
    this.digits = digits;
  }

  /** The check of the turned network, with B in the place of A. */
  public Channels turned() {
    return network.isSymmetric()
        ? this
        : new Channels(network.turned(), state.turned(), exact, digits);
  }

  private ChannelMoments moments(int k) {
    int slices = exact ? 1 : state.chi();
    Cost.require("the trial state", Cost.of(network.pattern()).channel(state.chi(), k, slices));
    return moments.computeIfAbsent(
        k,
        key ->
            exact
                ? ChannelMoments.exact(network, state, k, digits)
                : ChannelMoments.rounded(network, state, k, digits));
  }

  /** A lower bound on ‖E_k‖, by Rayleigh's quotient. It may be 0. */
  public Real low(int k) {
    ChannelMoments m = moments(k);
    Real zero = Real.of(0, digits);
    return m.m0().signum() > 0
        ? m.m1().max(m.m1().negate()).over(m.m0()).times(unit(k)).max(zero).bottom()
        : zero;
  }

  /** An estimate of log(‖E₁‖/‖E₀‖), which also serves if E₀ has the eigenvalue −‖E₀‖. */
  public double estimate() {
    Real norm = moments(0).m2().top().over(moments(0).m0().top()).sqrt();
    return lower(norm.withDigits(20)).map(f -> f.lower().doubleValue()).orElse(0.0);
  }

  /** By what share Temple's bound on ‖E_k‖ would exceed Rayleigh's if the rest were 0. */
  public double variance(int k) {
    ChannelMoments m = moments(k);
    Real square = m.m1().times(m.m1());
    return square.signum() > 0
        ? m.m0().times(m.m2()).minus(square).over(square).upper().doubleValue()
        : Double.POSITIVE_INFINITY;
  }

  private Real unit(int k) {
    return network.unit(digits).pow(k);
  }

  /** The spectrum of E₀ or E₂, if writing ψ out on a small ring shows its gap. */
  public Optional<Spectrum> spectrum(int k, int small) {
    if (k != 0 && k != 2) {
      throw new IllegalArgumentException("only the channels 0 and 2 have their traces");
    }
    return spectra.computeIfAbsent(List.of(k, small), key -> spectrum(k, small, trace(k, small)));
  }

  /**
   * Takes the caller's own upper bound on Tr E_k^small in place of {@link #trace}. In E_k, A counts
   * as its integers over 2^bits, where bits is the length of the greatest.
   */
  public void useTrace(int k, int small, Real bound) {
    spectra.put(List.of(k, small), spectrum(k, small, bound));
  }

  private Optional<Spectrum> spectrum(int k, int small, Real trace) {
    ChannelMoments m = moments(k);
    return Spectrum.ofMoments(
        new VectorMoments(m.m0(), m.m1().times(unit(k)), m.m2().times(unit(2 * k))), trace, small);
  }

  /** An upper bound on Tr E_k^ring, which is ‖ψ‖² for k = 0 and ‖Tψ‖² for k = 2. */
  public Real trace(int k, int ring) {
    Cost cost = Cost.of(network.pattern());
    int chi = state.chi();
    Cost.require(
        "the small ring of " + ring, cost.trial(chi, ring) + (k == 0 ? 0 : 2 * cost.row(ring)));
    Dense top = state.top().scaled(false);
    Legs legs = network.pattern().vertical();
    Dense psi = writeOut(legs, chi, top, ring);
    Dense magnitude = writeOut(legs, chi, top.abs(), ring);
    long depth = ring * (chi + 2L) + (long) chi * chi;
    double logTerms = ring * Rounding.log2(chi);
    if (k == 2) {
      Dense values = network.values().scaled(false);
      Row row = new Row(network.pattern(), values, ring);
      psi = row.apply(psi);
      magnitude = new Row(network.pattern(), values.abs(), ring).apply(magnitude);
      depth += row.depth();
      logTerms += row.logTerms();
    }
    return new Rounding(depth, logTerms)
        .square(psi, magnitude, digits)
        .times(Real.of(Tori.TRACE_MARGIN, digits))
        .times(unit(k * ring))
        .top();
  }

  /** ψ for each word of letters, from the products of half as many matrices. */
  static Dense writeOut(Legs legs, int chi, Dense top, int ring) {
    // The sides that share a letter have their entries in different places, so no sum rounds.
    Dense byLetter = Dense.zeros(legs.letters() * chi, chi, false);
    for (int at = 0; at < top.size(); at++) {
      int letter = legs.letter(at / (chi * chi));
      byLetter.entries()[letter * chi * chi + at % (chi * chi)] += top.entries()[at];
    }
    Dense beside = Channel.sideBySide(byLetter);
    Dense half = beside;
    for (int i = 1; i < ring / 2; i++) {
      half = half.inColumns(chi).times(beside);
    }
    int words = half.size() / (chi * chi);
    Dense first = half.swapped(1, chi, words, chi);
    return first.times(half.inColumns(chi).transposed().inColumns(words));
  }

  /** A lower bound on f, given an upper bound on ‖E₀‖: f ≥ log(‖E₁‖/‖E₀‖). */
  public Optional<Real> lower(Real norm) {
    Real low = low(1);
    return low.signum() > 0 ? Optional.of(low.over(norm.top()).log().bottom()) : Optional.empty();
  }

  /** A lower bound on f, if the small ring shows the gap of E₀. */
  public Optional<Real> lower(int small) {
    return spectrum(0, small).flatMap(spectrum -> lower(spectrum.norm()));
  }

  /** The moments of ψ on every ring from the small one, if that shows both gaps. */
  public Optional<RingMoments> onRings(int small) {
    return spectrum(0, small)
        .flatMap(zero -> spectrum(2, small).map(two -> new RingMoments(zero, low(1), two)));
  }
}
