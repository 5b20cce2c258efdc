package cavity.transfer.corner;

import cavity.interval.Enclosure;
import cavity.interval.Fused;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Faces;
import cavity.model.Model;
import cavity.model.PatternWeights;
import cavity.model.Range;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.quantity.Witness;
import cavity.transfer.Certifying;
import cavity.transfer.TransferMethod;
import cavity.transfer.corner.check.Argument;
import cavity.transfer.corner.check.OtherNetwork;
import cavity.transfer.corner.check.PhasesArgument;
import cavity.transfer.corner.check.PhasesProof;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.corner.check.TensorLayout;
import cavity.transfer.network.Measurements;
import cavity.transfer.network.State;
import cavity.transfer.wall.check.FreeWall;
import cavity.transfer.wall.check.WallProof;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Bounds the pressure of any model on Z² by a trial state of χ×χ matrices. The depth is χ, and it
 * also sets how much is spent on rings, tori and cylinders.
 */
public final class CornerMethod extends TransferMethod implements Certifying {
  @Override
  public String name() {
    return "corner";
  }

  @Override
  public String summary() {
    return "χ, the size of the corner matrices. For any model on Z²";
  }

  @Override
  public boolean treatsPatterns(Problem problem) {
    return problem.quantity() != Quantity.SURFACE;
  }

  @Override
  protected Optional<String> objection(Model model) {
    if (model.dim() != 2 || !model.lattice().isHypercubic()) {
      return Optional.of("treats only Z^2");
    }
    if (model.typed() instanceof PatternWeights patterns && !new Faces(patterns).hasMirrors()) {
      return Optional.of("needs forbidden patterns that are the same in both mirrors");
    }
    return TensorLayout.of(model.typed()).allowed().findAny().isPresent()
        ? Optional.empty()
        : Optional.of("finds no configuration that the model allows");
  }

  /** Its rounding holds at any size. A tensor's integers grow by 3 bits for each unit of spread. */
  @Override
  public Optional<String> overload(Model model) {
    return Range.overload(model, 2000);
  }

  @Override
  protected Survey pressures(List<Model> sweep, int depth) {
    return new CornerSurvey(List.copyOf(sweep), depth, Aim.PRESSURE);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return problem.quantity() == Quantity.SURFACE
        ? objection(problem, FreeWall::objection)
        : super.objection(problem);
  }

  @Override
  public Survey survey(Problem problem, int depth) {
    return problem.quantity() == Quantity.SURFACE
        ? new CornerSurvey(problem.sweep(), depth, new SurfaceAim(problem.shape()))
        : super.survey(problem, depth);
  }

  @Override
  public double roundingFloor(Problem problem) {
    return problem.quantity() == Quantity.SURFACE ? 1e-30 : super.roundingFloor(problem);
  }

  @Override
  public Optional<String> handicap() {
    return Fused.handicap();
  }

  @Override
  protected double pressureFloor() {
    return 1e-61;
  }

  @Override
  public int maxDepth() {
    return State.CHI;
  }

  /** With q spins that are alike, nothing is gained between χ = 2 and χ = q. */
  @Override
  public IntStream depths(Problem problem) {
    int spins = problem.model().typed().spins().size();
    return IntStream.iterate(
            2, chi -> chi <= maxDepth(), chi -> chi + Math.max(1, Integer.highestOneBit(chi) / 4))
        .filter(chi -> chi == 2 || chi >= spins);
  }

  /** The corner's singular values fall about like exp(−log²χ). */
  @Override
  public double level(int depth) {
    return 9 * StrictMath.pow(StrictMath.log(depth), 2);
  }

  /**
   * Near a critical point the width falls slowly until the rings show the gap, and then at once.
   */
  @Override
  public double patience() {
    return 10;
  }

  @Override
  public Enclosure check(Model model, Witness witness) {
    Optional<String> objection = objection(model);
    if (objection.isPresent()) {
      throw new Refusal(name() + " " + objection.get());
    }
    Function<Model, Enclosure> proof = proof(witness);
    try {
      return conclude(model, proof);
    } catch (Refusal misfit) {
      return OtherNetwork.of(model)
          .flatMap(other -> other.pressure(its -> conclude(its, proof)))
          .orElseThrow(() -> misfit);
    }
  }

  @Override
  public Enclosure checkSurface(Model model, List<Rational> shape, Witness witness) {
    Optional<String> objection = objection(model).or(() -> FreeWall.objection(model));
    if (objection.isPresent()) {
      throw new Refusal(name() + " " + objection.get());
    }
    return WallProof.check(model, shape, witness);
  }

  private static Function<Model, Enclosure> proof(Witness witness) {
    Measurements table = new Measurements(Stages.IN_PLACE);
    if (PhasesArgument.suits(witness)) {
      PhasesArgument argument = PhasesArgument.of(witness);
      return model -> new PhasesProof(model, argument.joined(), table).conclude(argument);
    }
    Argument argument = Argument.of(witness);
    return model ->
        Proof.of(model, argument.turned(), argument.state(), table).conclude(argument.sizes());
  }

  private static Enclosure conclude(Model model, Function<Model, Enclosure> proof) {
    try {
      return proof.apply(model);
    } catch (ArithmeticException e) {
      throw new Refusal("the witness leads to numbers beyond 10^(±2e9)");
    }
  }
}
