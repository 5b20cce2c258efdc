package cavity.transfer.network;

import cavity.interval.Real;
import cavity.transfer.spectrum.RingMoments;
import cavity.transfer.spectrum.Spectrum;
import cavity.transfer.spectrum.VectorMoments;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a trial state ψ proves of a network. On a ring of n, ψᵀ·T_nᵏ·ψ = Tr E_kⁿ, so the spectra of
 * three channels give the moments of every T_n at once. It only reads measurements.
 */
public final class Channels {
  private final Network network;
  private final State state;
  private final boolean exact;
  private final int digits;
  private final Measurements table;
  private final Map<List<Integer>, Optional<Spectrum>> spectra = new HashMap<>();

  /**
   * Verifies the state, or refuses it.
   *
   * @param exact whether the channels are applied in exact integers, or else in doubles
   * @param digits the precision of the intervals that follow
   */
  public Channels(Network network, State state, boolean exact, int digits, Measurements table) {
    state.verify(network.pattern());
    this.network = network;
    this.state = state;
    this.exact = exact;
    this.digits = digits;
    this.table = table;
  }

  /** Those of the turned network, with B in the place of A. */
  public Channels turned() {
    return network.isSymmetric()
        ? this
        : new Channels(network.turned(), state.turned(), exact, digits, table);
  }

  /** The measurement of the moments of E_k. */
  public Measurement<VectorMoments> ofMoments(int k) {
    return exact
        ? new ExactMoments(network, state, k, digits)
        : new RoundedMoments(network, state, k, digits);
  }

  /** The measurement of Tr E_k^small, for k = 0 or 2. The second gives the first too. */
  public Measurement<Real> ofTrace(int k, int small) {
    return new RingTrace(network, state, k, small, digits);
  }

  private VectorMoments moments(int k) {
    return table.get(ofMoments(k));
  }

  /** An upper bound on Tr E_k^small. */
  public Real trace(int k, int small) {
    return table.get(ofTrace(k, small));
  }

  /** A lower bound on ‖E_k‖, by Rayleigh's quotient. It may be 0. */
  public Real low(int k) {
    VectorMoments m = moments(k);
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
    VectorMoments m = moments(k);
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
    return spectra.computeIfAbsent(List.of(k, small), key -> spectrum(k, small, trace(k, small)));
  }

  /** The same from the caller's own upper bound on Tr E_k^small. */
  Optional<Spectrum> spectrum(int k, int small, Real trace) {
    VectorMoments m = moments(k);
    return Spectrum.ofMoments(
        new VectorMoments(m.m0(), m.m1().times(unit(k)), m.m2().times(unit(2 * k))), trace, small);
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

  /**
   * The same from the caller's own upper bound on Tr E₂^small. In a channel, A counts as its
   * integers over 2^bits, where bits is the length of the greatest.
   */
  public Optional<RingMoments> onRings(int small, Real traceOfTwo) {
    return spectrum(0, small)
        .flatMap(
            zero -> spectrum(2, small, traceOfTwo).map(two -> new RingMoments(zero, low(1), two)));
  }
}
