package cavity.model;

import static cavity.model.Parameter.COUPLING;
import static cavity.model.Parameter.FIELD;
import static cavity.model.Parameter.LAMBDA;
import static cavity.model.Parameter.MONOMER_ACTIVITY;
import static cavity.model.Parameter.STATES;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes models that lie in the {@link Range}. {@link NamedWeights} defines the named ones. */
public final class Models {
  private Models() {}

  public static Model hardCore(Lattice lattice, Exact activity) {
    return Family.HARD_CORE.at(lattice, Map.of(LAMBDA, activity));
  }

  public static Model monomerDimer(Lattice lattice, Exact activity) {
    return Family.MONOMER_DIMER.at(lattice, Map.of(LAMBDA, activity));
  }

  /** Matchings, with weight z for each monomer and 1 for each dimer. */
  public static Model withMonomerActivity(Lattice lattice, Exact z) {
    return Family.MONOMER_DIMER.at(lattice, Map.of(MONOMER_ACTIVITY, z));
  }

  public static Model ising(Lattice lattice, Exact coupling, Exact field) {
    return Family.ISING.at(lattice, Map.of(COUPLING, coupling, FIELD, field));
  }

  public static Model potts(Lattice lattice, int states, Exact coupling, Exact field) {
    return Family.POTTS.at(lattice, values(states, coupling, field));
  }

  public static Model clock(Lattice lattice, int states, Exact coupling, Exact field) {
    return Family.CLOCK.at(lattice, values(states, coupling, field));
  }

  private static Map<Parameter, Exact> values(int states, Exact coupling, Exact field) {
    return Map.of(STATES, Rational.of(states), COUPLING, coupling, FIELD, field);
  }

  public static Model widomRowlinson(Lattice lattice, Exact activity) {
    return Family.WIDOM_ROWLINSON.at(lattice, Map.of(LAMBDA, activity));
  }

  /** The user's own weights. */
  public static Model custom(Lattice lattice, Weights weights) {
    return custom(lattice, weights, Map.of(), null);
  }

  /** The same under {@link Conditions}, and with the name of their file. */
  public static Model custom(
      Lattice lattice, Weights weights, Map<Parameter, Exact> conditions, @Nullable String file) {
    return Conditions.impose(new Model(Model.CUSTOM, lattice, conditions, weights, file));
  }
}
