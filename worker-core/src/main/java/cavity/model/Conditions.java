package cavity.model;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The parameters that apply to every model. The chemical potential μ adds −μ to the energy of each
 * spin but the vacancy. Then β, or one over the temperature, multiplies every energy.
 */
public final class Conditions {
  private Conditions() {}

  /** The spin that stands for no particle: the one called "empty" or "0", or else the first. */
  public static int vacancy(List<String> spins) {
    return IntStream.range(0, spins.size())
        .filter(a -> spins.get(a).matches("(?i)empty|0(\\.0*)?"))
        .findFirst()
        .orElse(0);
  }

  /** Says which spin μ leaves out, unless its name does. It continues a sentence on μ. */
  public static void warnOfVacancy(Model model, Consumer<String> warn) {
    String vacancy = model.typed().spins().get(vacancy(model.typed().spins()));
    if (!vacancy.matches("(?i)empty|0|bare")) {
      warn.accept("counts every spin but " + Refusal.quote(vacancy) + " as a particle");
    }
  }

  /** Takes a model whose weights lack its μ, and returns it complete and checked. */
  static Model impose(Model bare) {
    Exact mu = bare.parameters().get(Parameter.MU);
    if (mu == null) {
      return checked(bare);
    }
    List<Exact> single = new ArrayList<>(bare.typed().single());
    int vacancy = vacancy(bare.typed().spins());
    for (int a = 0; a < single.size(); a++) {
      single.set(a, a == vacancy ? single.get(a) : single.get(a).times(mu.exp()));
    }
    return checked(
        new Model(
            bare.name(),
            bare.lattice(),
            bare.parameters(),
            bare.typed().withSingle(single),
            bare.file()));
  }

  /**
   * The model with a chemical potential for some of its spins, which adds −μ to each one's energy.
   * They stand in place of an activity and of a μ for all particles.
   */
  public static Model withPotentials(Model model, Map<String, Exact> typed) {
    if (typed.isEmpty()) {
      return model;
    }
    Map<Parameter, Exact> parameters = new TreeMap<>(model.parameters());
    parameters.remove(Parameter.LAMBDA, Rational.ONE);
    if (parameters.keySet().stream()
        .anyMatch(each -> each == Parameter.MU || each.excludes(Parameter.MU))) {
      throw new Refusal("the mu of a spin goes with no activity, and with no mu for all particles");
    }
    List<String> spins = model.typed().spins();
    Map<String, Exact> potentials = new TreeMap<>();
    typed.forEach(
        (name, mu) -> {
          String spin = spin(spins, name);
          if (potentials.put(spin, mu) != null) {
            throw new Refusal("the spin " + Refusal.quote(spin) + " is named in two ways");
          }
        });
    if (model.isNamedGas() && potentials.containsKey(spins.get(0))) {
      throw new Refusal(
          "in "
              + model.name()
              + " the spin "
              + Refusal.quote(spins.get(0))
              + " is no particle, and takes no mu; give that of "
              + Refusal.quote(spins.get(1)));
    }
    Weights weights = withPotentials(model.typed(), potentials);
    return checked(
        new Model(model.name(), model.lattice(), parameters, potentials, weights, model.file()));
  }

  /** The weights with these potentials, by their spins' very names. */
  public static Weights withPotentials(Weights weights, Map<String, Exact> potentials) {
    List<Exact> single = new ArrayList<>(weights.single());
    for (int a = 0; a < single.size(); a++) {
      Exact mu = potentials.getOrDefault(weights.spins().get(a), Rational.ZERO);
      single.set(a, single.get(a).times(mu.exp()));
    }
    return weights.withSingle(single);
  }

  /** Letter case counts only where two spins differ in nothing else. */
  private static String spin(List<String> spins, String name) {
    List<String> alike = spins.stream().filter(name::equalsIgnoreCase).toList();
    String spin = alike.size() == 1 ? alike.get(0) : name;
    if (!spins.contains(spin)) {
      throw new Refusal(
          "there is no spin "
              + Refusal.quote(name)
              + "; the spins are "
              + spins.stream().map(Refusal::quote).collect(Collectors.joining(", ")));
    }
    return spin;
  }

  private static Model checked(Model model) {
    model.parameters().forEach(Range::checkScale);
    return Range.check(model);
  }
}
