package cavity.model;

import cavity.interval.Exact;
import cavity.limit.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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

  private static Model checked(Model model) {
    model.parameters().forEach(Range::checkScale);
    return Range.check(model);
  }
}
