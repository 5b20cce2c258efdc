package cavity.model;

import static java.util.Objects.requireNonNull;

import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.limit.Limits;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Any nearest-neighbour spin system with a safe spin s: one that may sit beside every spin.
 *
 * <p>Spins are renumbered so that s is 0. With M = exp(−H) and w = exp(−h), the reduced weights are
 * M(a,b) / M(s,s) and w(a) / w(s). Energies are subtracted exactly before they are exponentiated.
 */
public final class SpinSystem implements Model {
  private final String name;
  private final int dim;
  private final Map<Parameter, Rational> parameters;
  private final List<String> spins;
  private final int safe;

  /** In the order given, null for +∞. */
  private final @Nullable Rational[] bond;

  private final @Nullable Rational[] site;

  /** A further weight on every spin but the first, for an activity whose log is not rational. */
  private final Rational fugacity;

  SpinSystem(
      String name,
      int dim,
      Map<Parameter, Rational> parameters,
      Energies energies,
      Rational fugacity) {
    this.name = name;
    this.dim = Limits.check("the dimension", dim, 1, Limits.DIM);
    this.parameters = new TreeMap<>(parameters);
    this.fugacity = fugacity;
    spins = List.copyOf(energies.spins());
    bond =
        energies.bond().stream()
            .flatMap(List::stream)
            .map(e -> e.orElse(null))
            .toArray(Rational[]::new);
    site = energies.site().stream().map(e -> e.orElse(null)).toArray(Rational[]::new);
    SpinChecks.checkRange(energies, dim);
    safe = SpinChecks.safeSpin(energies, dim);
  }

  /** The number of spins. */
  public int states() {
    return spins.size();
  }

  /** The reduced weight of spin {@code a}. */
  public Interval weight(int a) {
    Interval weight = ratio(site[given(a)], site[safe]);
    return given(a) == 0 ? weight : weight.times(fugacity.enclose());
  }

  /** M(a,b) / M(s,c). */
  public Interval bondRatio(int a, int b, int c) {
    return ratio(bond[given(a) * states() + given(b)], bond[safe * states() + given(c)]);
  }

  /** The Hamiltonian in the order given. It leaves out an activity, which is a parameter. */
  public Energies energies() {
    return Energies.of(
        spins,
        (a, b) -> Optional.ofNullable(bond[a * states() + b]),
        a -> Optional.ofNullable(site[a]));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int dim() {
    return dim;
  }

  @Override
  public Map<Parameter, Rational> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  @Override
  public String definition() {
    return parameters.isEmpty()
        ? name + " " + spins + Arrays.toString(bond) + Arrays.toString(site)
        : name + " " + parameters;
  }

  @Override
  public boolean pins() {
    return true;
  }

  @Override
  public Interval logLoneSite() {
    Interval others = Interval.ZERO;
    for (int a = 1; a < states(); a++) {
      others = others.plus(weight(a).times(bondRatio(a, 0, 0).pow(2 * dim)));
    }
    return others.log1p();
  }

  @Override
  public Interval pressureOffset() {
    return safeBond().times(Rational.of(dim)).plus(requireNonNull(site[safe])).negate().enclose();
  }

  @Override
  public Interval surfaceOffset() {
    return safeBond().enclose();
  }

  @Override
  public List<Density> densities(Marginal full) {
    return IntStream.range(0, states())
        .mapToObj(a -> new Density(spins.get(a), full.states().get(given(a))))
        .toList();
  }

  @Override
  public Optional<Decay> decay() {
    return Optional.empty();
  }

  /** Swaps the safe spin with the first, which turns either numbering into the other. */
  private int given(int a) {
    return a == 0 ? safe : a == safe ? 0 : a;
  }

  private Rational safeBond() {
    return requireNonNull(bond[safe * states() + safe]);
  }

  private static Interval ratio(@Nullable Rational energy, @Nullable Rational reference) {
    return energy == null ? Interval.ZERO : requireNonNull(reference).minus(energy).enclose().exp();
  }
}
