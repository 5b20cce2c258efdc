package cavity.transfer.spectrum;

import cavity.interval.Real;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What is proven of a symmetric matrix S: ‖S‖ is at most the first of some <em>tops</em>, and Tr Sⁿ
 * ≤ Σ topⁿ + restⁿ for every even n from the exponent on. All these numbers are points.
 */
public final class Spectrum {
  /** The least rest first, which for one matrix is the widest gap. */
  public static final Comparator<Spectrum> BY_REST =
      Comparator.comparing(spectrum -> spectrum.rest.upper());

  private final List<Real> tops;
  private final Real rest;
  private final int exponent;

  private Spectrum(List<Real> tops, Real rest, int exponent) {
    this.tops = tops;
    this.rest = rest;
    this.exponent = exponent;
  }

  /**
   * The gap lemma, and then Lehmann's bounds: one top for each vector. It is empty if they show no
   * gap.
   *
   * @param vectors moments that hold {@linkplain Gram#apart apart from each other}
   * @param trace an upper bound on Tr S^exponent, for an even exponent
   */
  public static Optional<Spectrum> ofMoments(
      List<VectorMoments> vectors, Real trace, int exponent) {
    if (vectors.stream().anyMatch(x -> x.m0().signum() <= 0 || x.m1().signum() <= 0)) {
      return Optional.empty();
    }
    Real theta =
        remainder(trace, vectors.stream().map(x -> x.m1().over(x.m0())).toList(), exponent);
    List<Real> tops =
        vectors.stream()
            .flatMap(x -> temple(x, theta).stream())
            .sorted(Comparator.comparing(Real::upper).reversed())
            .toList();
    return tops.size() == vectors.size()
        ? Optional.of(new Spectrum(tops, theta, exponent))
        : Optional.empty();
  }

  /** The same for one vector. */
  public static Optional<Spectrum> ofMoments(VectorMoments x, Real trace, int exponent) {
    return ofMoments(List.of(x), trace, exponent);
  }

  /**
   * Temple's inequality: a bound on the largest eigenvalue, if all others are at most θ ≥ 0 and the
   * vector's quotient is above that.
   */
  public static Optional<Real> temple(VectorMoments x, Real theta) {
    Real margin = x.m1().minus(theta.times(x.m0()));
    return margin.signum() > 0
        ? Optional.of(x.m2().minus(theta.times(x.m1())).over(margin).top())
        : Optional.empty();
  }

  /** From an upper bound on Tr S^exponent alone, for an even exponent. */
  public static Spectrum ofTrace(Real trace, int exponent) {
    return new Spectrum(
        List.of(trace.top().root(exponent).top()), Real.of(0, trace.digits()), exponent);
  }

  /**
   * From upper bounds on ‖S‖ and on that trace. The sum of the higher powers is greatest if one
   * eigenvalue takes as much of the trace as it can, and a second takes all that is left.
   */
  public static Spectrum ofNorm(Real norm, Real trace, int exponent) {
    Real top = norm.top().min(ofTrace(trace, exponent).norm());
    return new Spectrum(List.of(top), remainder(trace, List.of(top), exponent), exponent);
  }

  /** An upper bound on (trace − Σ first^exponent)^(1/exponent), or 0. */
  private static Real remainder(Real trace, List<Real> firsts, int exponent) {
    Real left = firsts.stream().map(first -> first.pow(exponent)).reduce(trace, Real::minus).top();
    return left.max(Real.of(0, left.digits())).root(exponent).top();
  }

  /** An upper bound on ‖S‖. */
  public Real norm() {
    return tops.get(0);
  }

  /** Whether it bounds Tr Sⁿ. */
  public boolean reaches(int n) {
    return n >= exponent && n % 2 == 0 && exponent % 2 == 0;
  }

  /** An upper bound on Tr Sⁿ. */
  public Real trace(int n) {
    if (!reaches(n)) {
      throw new IllegalArgumentException("the power " + n + " is odd, or below " + exponent);
    }
    return tops.stream().map(top -> top.pow(n)).reduce(rest.pow(n), Real::plus).top();
  }

  /**
   * The spectrum of a matrix whose traces are at most factorⁿ times those of S, for every even n
   * from {@code least} on.
   */
  public Spectrum scaled(Real factor, int least) {
    return new Spectrum(
        tops.stream().map(top -> top.times(factor).top()).toList(),
        rest.times(factor).top(),
        Math.max(exponent, least));
  }

  /** A bound on all eigenvalues but the first. */
  Real second() {
    return tops.stream().skip(1).reduce(rest, Real::max);
  }

  int exponent() {
    return exponent;
  }
}
