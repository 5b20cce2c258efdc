package cavity.transfer.cylinder;

import cavity.interval.Enclosure;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Matchings;
import cavity.model.Model;
import cavity.model.Range;
import cavity.model.SiteWeights;
import cavity.plan.Codec;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.quantity.Problem;
import cavity.quantity.Witness;
import cavity.transfer.Certifying;
import cavity.transfer.TransferMethod;
import cavity.transfer.cylinder.check.ClaimedLogs;
import cavity.transfer.cylinder.check.Rolling;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Bounds from the transfer matrices of chains. On a planar lattice with a mirror the depth is the
 * number of periods round a cylinder. On Z³ it is half the sum of the sides of a cross-section,
 * which gives only an upper bound. A chain is solved as it is, and the depth sets the digits.
 */
public final class CylinderMethod extends TransferMethod implements Certifying {
  /** The depth at which a chain has all its decimals. */
  private static final int CHAIN_DEPTH =
      1 + (ClaimedLogs.MOST_DECIMALS - ClaimedLogs.DOUBLE_DECIMALS) / Layouts.DECIMALS_PER_DEPTH;

  private static final int SPACE_DEPTH = 8;
  private static final double CHAIN_FLOOR = 1e-72;

  private final Layouts layouts = new Layouts();

  @Override
  public String name() {
    return "cylinder";
  }

  @Override
  public String summary() {
    return "The periods round it. Chains, and planar lattices with a mirror";
  }

  @Override
  protected Optional<String> objection(Model model) {
    return Rolling.objection(model)
        .or(() -> model.dim() == 2 ? layouts.objection(model) : Optional.empty());
  }

  /** {@link Rolling#objection} says where. */
  @Override
  public boolean treatsPatterns(Problem problem) {
    return true;
  }

  /** On Z² by the corner method. On Z³ a helix has longer loops for as many states. */
  @Override
  public boolean isOutdone(Problem problem) {
    Model model = problem.model();
    return model.lattice().equals(Lattice.hypercubic(2))
        || (model.lattice().equals(Lattice.hypercubic(3)) && hasHelix(model));
  }

  private static boolean hasHelix(Model model) {
    return model.typed() instanceof SiteWeights sites
        ? sites.spins().size() == 2 && sites.isUniform()
        : Matchings.of(model).isPresent();
  }

  /** Doubles bear any weights, but a chain's decimals hold exponents only up to 10⁹. */
  @Override
  public Optional<String> overload(Model model) {
    return Range.overload(model, 100_000);
  }

  @Override
  protected Survey pressures(List<Model> sweep, int depth) {
    Model first = sweep.get(0);
    if (first.dim() > 1 && depth < Layouts.LEAST_DEPTH) {
      throw new Refusal(
          "the cylinder method needs a depth of at least "
              + Layouts.LEAST_DEPTH
              + " on "
              + first.lattice());
    }
    return new CylinderSurvey(layouts, sweep, Math.min(depth, mostDepth(first)));
  }

  @Override
  public Enclosure check(Model model, Witness witness) {
    Rolling rolling = Rolling.of(model, witness);
    List<Enclosure> claims = ClaimedLogs.of(witness, rolling);
    List<TubeSize> sizes =
        rolling.tubes().stream().map(tube -> TubeSize.of(tube, model.weights())).toList();
    Task<Enclosure> task =
        CylinderSurvey.task(
            model,
            witness,
            sizes,
            place -> {
              new TubeWork(model, witness).confirm(claims);
              return rolling.pressure(claims);
            });
    return Stages.IN_PLACE.run(new Tasks<>("", List.of(task), Codec.ENCLOSURE), "").get(0);
  }

  /** A greater depth gives what this one does. */
  private static int mostDepth(Model model) {
    return switch (model.dim()) {
      case 1 -> CHAIN_DEPTH;
      case 2 -> Rolling.MOST_PERIODS;
      default -> SPACE_DEPTH;
    };
  }

  @Override
  public int maxDepth() {
    return Rolling.MOST_PERIODS;
  }

  @Override
  public IntStream depths(Problem problem) {
    return IntStream.rangeClosed(
        problem.model().dim() == 1 ? 1 : Layouts.LEAST_DEPTH, mostDepth(problem.model()));
  }

  @Override
  public boolean givesBothEnds(Model model) {
    return model.dim() < 3;
  }

  @Override
  public double roundingFloor(Problem problem) {
    return problem.model().dim() == 1
        ? problem.quantity().recipe().orElseThrow().width(CHAIN_FLOOR)
        : super.roundingFloor(problem);
  }

  @Override
  protected double pressureFloor() {
    return 6e-14;
  }
}
