package cavity.transfer.layers;

import cavity.interval.Enclosure;
import cavity.interval.Fused;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.method.Survey;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Range;
import cavity.model.SiteWeights;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.quantity.Witness;
import cavity.transfer.Certifying;
import cavity.transfer.TransferMethod;
import cavity.transfer.layers.check.LayersCheck;
import cavity.transfer.layers.check.Lumps;
import cavity.transfer.layers.check.SlabCheck;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The layers method on Z³. Its depth is the number D of hidden states on a leg of the trial tensor.
 * It bounds every pressure from below, and those of monomer-dimer and of hard-core below λ_c from
 * above as well.
 */
public final class LayersMethod extends TransferMethod implements Certifying {
  @Override
  public String name() {
    return "layers";
  }

  @Override
  public String summary() {
    return "D, the bond size of the trial layer. For Z³";
  }

  @Override
  protected Optional<String> objection(Model model) {
    if (model.dim() != 3 || !model.lattice().isHypercubic()) {
      return Optional.of("treats only Z^3");
    }
    if (model.weights() instanceof SiteWeights sites) {
      return Lumps.verticalAxis(sites).isPresent()
          ? Optional.empty()
          : Optional.of("needs the same bonds along two of the three axes");
    }
    return model.typed().spins().size() <= Lumps.MOST
        ? Optional.empty()
        : Optional.of("treats at most " + Lumps.MOST + " spins on edges");
  }

  /** Its rounding holds at any size. A column's integers grow by up to 9 bits for each unit. */
  @Override
  public Optional<String> overload(Model model) {
    return Range.overload(model, 600);
  }

  @Override
  protected Survey pressures(List<Model> sweep, int depth) {
    return new LayersSurvey(sweep, depth);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return problem.quantity() == Quantity.SURFACE
        ? objection(problem, this::lacksSurface)
        : super.objection(problem);
  }

  private Optional<String> lacksSurface(Model model) {
    return model.is(Family.MONOMER_DIMER) && givesBothEnds(model)
        ? Optional.empty()
        : Optional.of(
            "gives the surface pressure only for monomer-dimer, up to the activity 1.6e13");
  }

  @Override
  public Survey survey(Problem problem, int depth) {
    return problem.quantity() == Quantity.SURFACE
        ? new SlabSurvey(problem.sweep(), depth)
        : super.survey(problem, depth);
  }

  @Override
  public double roundingFloor(Problem problem) {
    return problem.quantity() == Quantity.SURFACE ? pressureFloor() : super.roundingFloor(problem);
  }

  /** Every axis has the same wall, so the shape makes no difference. */
  @Override
  public Enclosure checkSurface(Model model, List<Rational> shape, Witness witness) {
    Optional<String> objection = objection(model).or(() -> lacksSurface(model));
    if (objection.isPresent()) {
      throw new Refusal(name() + " " + objection.get());
    }
    return SlabCheck.surface(model, witness);
  }

  @Override
  public Enclosure check(Model model, Witness witness) {
    Optional<String> objection = objection(model);
    if (objection.isPresent()) {
      throw new Refusal(name() + " " + objection.get());
    }
    return new LayersCheck(model, witness).verdict().pressure();
  }

  /** A model that is an overload is not rounded to find out. */
  @Override
  public boolean givesBothEnds(Model model) {
    return model.typed().spins().size() == 2
        && objection(model).isEmpty()
        && (overload(model).isPresent() || Start.first(model).stack().mixing().isPresent());
  }

  @Override
  public int maxDepth() {
    return LayerSizes.MAX_HIDDEN;
  }

  /** More hidden states pay only while a ring of four can start the ladder, or both ends move. */
  @Override
  public IntStream depths(Problem problem) {
    LayerSizes first = LayerSizes.of(Start.first(problem.model()).stack(), 1);
    return IntStream.rangeClosed(1, first.upTo(maxDepth()).hidden())
        .filter(depth -> first.isTwoSided() || first.with(depth).hasRingOfFour());
  }

  /** As for monomer-dimer at λ = 1. */
  @Override
  public double level(int depth) {
    return List.of(0, 0, 18, 24).get(Math.min(depth, maxDepth()));
  }

  @Override
  public Optional<String> handicap() {
    return Fused.handicap();
  }

  @Override
  protected double pressureFloor() {
    return 1e-12;
  }

  @Override
  public double patience() {
    return 1;
  }
}
