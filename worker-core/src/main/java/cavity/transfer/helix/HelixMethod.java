package cavity.transfer.helix;

import cavity.limit.Refusal;
import cavity.method.Survey;
import cavity.model.Matchings;
import cavity.model.Model;
import cavity.model.Range;
import cavity.model.SiteWeights;
import cavity.quantity.Problem;
import cavity.transfer.TransferMethod;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An upper bound on the pressure in any dimension from 2, by that of the lattice wrapped into a
 * chain. It holds for matchings, and for two spins with one matrix between nearest neighbours. The
 * depth is the largest offset of the chain. Offsets are odd, so an even depth gives what the one
 * below does.
 */
public final class HelixMethod extends TransferMethod {
  private static final String EMPTY = "needs a model that has a configuration";

  @Override
  public String name() {
    return "helix";
  }

  @Override
  public String summary() {
    return "The largest offset. An upper bound, for two spins or monomer-dimer";
  }

  @Override
  protected Optional<String> objection(Model model) {
    if (model.dim() < 2) {
      return Optional.of("needs two dimensions or more");
    }
    if (Wrapping.least(model.lattice()).isEmpty()) {
      return Optional.of("treats only Z^d, and bipartite lattices that wrap as bcc and diamond do");
    }
    if (model.weights() instanceof SiteWeights spins) {
      return objection(spins);
    }
    Optional<Matchings> matchings = Matchings.of(model);
    if (matchings.isEmpty()) {
      return Optional.of("treats no spins on edges but matchings");
    }
    boolean empty = matchings.get().monomer().isZero() && matchings.get().dimer().isZero();
    return empty ? Optional.of(EMPTY) : Optional.empty();
  }

  private static Optional<String> objection(SiteWeights spins) {
    if (spins.spins().size() != 2) {
      return Optional.of("is proven only for two spins");
    }
    if (spins.diagonal() != null) {
      return Optional.of("gives no bound if diagonal neighbours interact");
    }
    if (!spins.isUniform()) {
      return Optional.of("gives no bound if the couplings differ between the axes");
    }
    int[] allowed = IntStream.of(0, 1).filter(a -> !spins.single().get(a).isZero()).toArray();
    boolean empty =
        IntStream.of(allowed)
            .allMatch(a -> IntStream.of(allowed).allMatch(b -> spins.bond(0).at(a, b).isZero()));
    return empty ? Optional.of(EMPTY) : Optional.empty();
  }

  /** A weight that is too small for a float is raised, so only the decimals set a limit. */
  @Override
  public Optional<String> overload(Model model) {
    return Range.overload(model, 1_000_000);
  }

  @Override
  protected Survey pressures(List<Model> sweep, int depth) {
    Model first = sweep.get(0);
    if (depth < leastDepth(first)) {
      throw new Refusal(
          "the helix method needs a depth of at least "
              + leastDepth(first)
              + " on "
              + first.lattice()
              + ", not "
              + depth);
    }
    int largest = depth % 2 == 1 ? depth : depth - 1;
    return new HelixSurvey(sweep.stream().map(model -> Helix.of(model, largest)).toList());
  }

  /** On Z^d, that of the offsets 1, 3, 5, and so on. */
  private static int leastDepth(Model model) {
    return Wrapping.least(model.lattice()).orElseThrow();
  }

  @Override
  public int maxDepth() {
    return Offsets.LIMIT;
  }

  @Override
  public boolean givesBothEnds(Model model) {
    return false;
  }

  @Override
  public IntStream depths(Problem problem) {
    return IntStream.iterate(leastDepth(problem.model()), c -> c <= maxDepth(), c -> c + 2);
  }

  /** On Z³ the girth of the helix goes as the root of the depth. */
  @Override
  public double level(int depth) {
    return 3 * Math.sqrt(depth);
  }

  @Override
  protected double pressureFloor() {
    return 2e-7;
  }
}
