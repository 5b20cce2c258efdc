package cavity.solve;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.method.Method;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How hard to try. With a depth alone there is one round. Otherwise rounds deepen until the width
 * is reached, the time is up, or they have come to the depth.
 *
 * @param choice a method's name, or "auto"
 * @param methods those to choose from
 */
public record Effort(
    String choice,
    List<Method> methods,
    OptionalInt depth,
    OptionalDouble width,
    OptionalDouble timeLimit) {
  private static final double DEFAULT_SECONDS = 20;
  private static final double SECONDS_FOR_A_WIDTH = 600;
  private static final double QUICK_SECONDS = 3;

  public Effort {
    depth.ifPresent(value -> Limits.check("the depth", value, 1, Limits.DEPTH));
    if (!(width.orElse(1) > 0) || !(timeLimit.orElse(1) > 0)) {
      throw new Refusal("a width and a time limit must be positive");
    }
  }

  /**
   * Takes the named method; by default the tree if there is a depth and it applies, and otherwise
   * the best.
   */
  public static Effort of(
      Problem problem,
      @Nullable String method,
      OptionalInt depth,
      OptionalDouble width,
      OptionalDouble timeLimit) {
    String name =
        method != null
            ? method.strip().toLowerCase(Locale.ROOT)
            : depth.isPresent()
                    && Methods.fitted(Methods.forProblem(Methods.GENERAL.name(), problem), problem)
                        .isPresent()
                ? Methods.GENERAL.name()
                : "auto";
    List<Method> methods = Methods.named(name, problem);
    if (problem.k0().isPresent() && methods.stream().noneMatch(Methods::givesTerms)) {
      throw new Refusal(
          methods.get(0).name()
              + " gives the total of the surface pressure, and no terms; leave out k0"
              + (Methods.applicableTo(problem).stream().anyMatch(Methods::givesTerms)
                  ? ", or use auto"
                  : ""));
    }
    Effort effort = new Effort(name, methods, depth, width, timeLimit);
    return depth.isEmpty() && methods.contains(Methods.EXACT)
        ? effort.favouringExact(problem)
        : effort;
  }

  /**
   * The exact sweep runs alone where it fits in the time; for a width that the tree could reach
   * too, only where it is quick. One who asks for it, or for a count, waits as long as for a width.
   */
  private Effort favouringExact(Problem problem) {
    boolean isAsked = methods.size() == 1 || problem.quantity() == Quantity.COUNT;
    double limit = isAsked ? timeLimit.orElse(SECONDS_FOR_A_WIDTH) : seconds();
    boolean isContested =
        methods.stream().allMatch(each -> each.roundingFloor(problem) < width.orElse(0));
    double allowed = isContested ? Math.min(QUICK_SECONDS, limit / 2) : limit / 2;
    return methods.size() == 1 || Methods.EXACT.seconds(problem) <= allowed
        ? new Effort(
            choice,
            List.of(Methods.EXACT),
            depth,
            width,
            isAsked ? OptionalDouble.of(limit) : timeLimit)
        : this;
  }

  /** The same with only the methods that give the surface terms. */
  Effort forTerms() {
    List<Method> able = methods.stream().filter(Methods::givesTerms).toList();
    return new Effort(choice, able, depth, width, timeLimit);
  }

  public static Effort atDepth(Problem problem, String method, int depth) {
    return of(
        problem, method, OptionalInt.of(depth), OptionalDouble.empty(), OptionalDouble.empty());
  }

  /**
   * The same with only the methods that give certificates, unless an end would be left to no
   * method.
   */
  public Effort certified(Problem problem) {
    List<Method> able = certifying(methods);
    if (able.isEmpty()) {
      throw new Refusal(whyUncertified(problem));
    }
    if (problem.k0().isPresent()) {
      throw new Refusal("the surface terms have none; leave out k0");
    }
    return able.stream()
            .anyMatch(method -> problem.sweep().stream().allMatch(method::givesBothEnds))
        ? new Effort(choice, able, depth, width, timeLimit)
        : this;
  }

  private static List<Method> certifying(List<Method> some) {
    return some.stream()
        .filter(method -> Methods.certifying().contains(Methods.named(method.name())))
        .toList();
  }

  /** The choice of a method is the cause only where another would do. */
  private String whyUncertified(Problem problem) {
    List<Method> able = certifying(Methods.applicableTo(problem));
    return able.isEmpty()
        ? "there is none for "
            + Methods.subject(problem)
            + ": "
            + Methods.certifying().stream()
                .filter(method -> !method.isOutdone(problem))
                .map(method -> Methods.objection(method, problem))
                .collect(Collectors.joining("; "))
        : "the job's method is "
            + choice
            + ", which gives none; use --method "
            + able.get(0).name();
  }

  public boolean deepens() {
    return depth.isEmpty() || width.isPresent() || timeLimit.isPresent();
  }

  /** The time limit of deepening, stated or implied. */
  public double seconds() {
    return timeLimit.orElse(width.isPresent() ? SECONDS_FOR_A_WIDTH : DEFAULT_SECONDS);
  }
}
