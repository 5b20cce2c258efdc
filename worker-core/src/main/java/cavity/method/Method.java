package cavity.method;

import cavity.limit.Limits;
import cavity.model.Model;
import cavity.model.PatternWeights;
import cavity.quantity.Problem;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A way to bound a quantity. Its findings depend on the problem and the depth alone, and not on the
 * machine, the clock or the other models of the sweep. All but the first seven members serve only
 * the planning of rounds.
 */
public interface Method {
  String name();

  /** For the help: what its depth means, and what it serves. It has at most 70 characters. */
  String summary();

  /**
   * Why the method cannot treat this problem, if it cannot. It continues a sentence on its name.
   */
  Optional<String> objection(Problem problem);

  /**
   * Whether it heeds the {@link PatternWeights} of this problem. If not, the register declines for
   * it, and never shows it the problem.
   */
  default boolean treatsPatterns(Problem problem) {
    return false;
  }

  /**
   * What its rounding needs of the sizes of weights, if the model lacks it. That is its objection
   * to a problem with such a model, unless it has another.
   */
  Optional<String> overload(Model model);

  /** The first overload in a sweep. */
  default Optional<String> overload(Problem problem) {
    return problem.sweep().stream()
        .map(problem::coldest)
        .flatMap(model -> overload(model).stream())
        .findFirst();
  }

  /** The work at one depth. Making it must be quick, since planning makes many and runs few. */
  Survey survey(Problem problem, int depth);

  /** Whether others serve this problem so much better that it runs only when it is named. */
  default boolean isOutdone(Problem problem) {
    return false;
  }

  /** The greatest depth that the method takes. */
  default int maxDepth() {
    return Limits.DEPTH;
  }

  /** Whether it bounds this model's quantities from both sides. */
  default boolean givesBothEnds(Model model) {
    return true;
  }

  /** Whether one plan serves every model of a sweep, at the cost of one. */
  default boolean sharesWork() {
    return false;
  }

  /** The depths that are worth a round of their own, ascending. */
  default IntStream depths(Problem problem) {
    return IntStream.rangeClosed(1, maxDepth());
  }

  /**
   * A measure of depth against which the log of the width falls about linearly, in units that
   * typically halve it. Two rounds show the slope once they are 2 levels apart.
   */
  default double level(int depth) {
    return depth;
  }

  /** About the least width that its rounding allows. */
  default double roundingFloor(Problem problem) {
    return 4e-15;
  }

  /** The core-seconds of a round whose poor progress is reason to give up. */
  default double patience() {
    return 0.5;
  }

  /** A line for the user if this machine slows it badly. */
  default Optional<String> handicap() {
    return Optional.empty();
  }

  /** Whether its bounds may stay wide at every depth, without a word in its findings. */
  default boolean mayStall(Model model) {
    return false;
  }
}
