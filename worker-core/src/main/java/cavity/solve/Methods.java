package cavity.solve;

import cavity.finite.FiniteMethod;
import cavity.finite.exact.ExactMethod;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.marginal.MarginalMethod;
import cavity.marginal.series.SeriesMethod;
import cavity.marginal.series.StoredMoments;
import cavity.marginal.tree.TreeMethod;
import cavity.marginal.tree.finite.FiniteTreeMethod;
import cavity.marginal.window.WindowMethod;
import cavity.method.Method;
import cavity.method.Sparing;
import cavity.model.Model;
import cavity.model.PatternWeights;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.result.Answer;
import cavity.transfer.Certifying;
import cavity.transfer.corner.CornerMethod;
import cavity.transfer.corner.MirroredMethod;
import cavity.transfer.cylinder.CylinderMethod;
import cavity.transfer.helix.HelixMethod;
import cavity.transfer.layers.LayersMethod;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The register of methods. */
public final class Methods {
  /** The method of the paper. It has the fewest conditions, and a depth alone means it. */
  public static final Method GENERAL = new TreeMethod();

  static final ExactMethod EXACT = new ExactMethod();

  private static final Method CYLINDER = new CylinderMethod();

  /** Those for a finite graph. The tree there is a method of its own, under the same name. */
  private static final List<Method> FINITE = List.of(EXACT, new FiniteTreeMethod());

  /** Given a depth alone, "auto" takes the first that applies. */
  private static final List<Method> ALL =
      List.of(
          new WindowMethod(),
          new SeriesMethod(),
          GENERAL,
          new CornerMethod(),
          new MirroredMethod(),
          new LayersMethod(),
          new HelixMethod(),
          CYLINDER,
          EXACT);

  private Methods() {}

  public static List<Method> all() {
    return ALL;
  }

  /** Those that "auto" chooses from. */
  public static List<Method> applicableTo(Problem problem) {
    return among(problem)
        .filter(method -> !method.isOutdone(problem))
        .flatMap(method -> fitted(method, problem).stream())
        .toList();
  }

  private static Stream<Method> among(Problem problem) {
    return (problem.model().lattice().isFinite() ? FINITE : ALL).stream();
  }

  /** The method of this name as it stands for the problem. */
  public static Method forProblem(String name, Problem problem) {
    return among(problem)
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseGet(() -> named(name));
  }

  /**
   * The method, spared any models whose weights it cannot bear; or nothing if it can do no work.
   */
  static Optional<Method> fitted(Method method, Problem problem) {
    if (unheeded(method, problem).isPresent()) {
      return Optional.empty();
    }
    Optional<String> objection = method.objection(problem.demand());
    return objection.isEmpty()
        ? Optional.of(method)
        : Sparing.of(method, problem.demand(), objection.get())
            .filter(sparing -> sparing.works(problem))
            .map(Method.class::cast);
  }

  /** Why a method cannot treat a problem: its own objection, or what it would not heed. */
  public static Optional<String> obstacle(Method method, Problem problem) {
    return unheeded(method, problem).or(() -> method.objection(problem.demand()));
  }

  private static Optional<String> unheeded(Method method, Problem problem) {
    if (problem.model().lattice().isFinite() && !(method instanceof FiniteMethod)) {
      return Optional.of("works only on an infinite lattice");
    }
    return problem.sweep().stream()
        .map(Model::typed)
        .filter(PatternWeights.class::isInstance)
        .findFirst()
        .filter(any -> !method.treatsPatterns(problem))
        .map(weights -> "cannot heed " + ((PatternWeights) weights).peculiarity());
  }

  /** Where only the sizes of weights keep all methods away, one that gives the a priori bounds. */
  private static Optional<Sparing> idle(Problem problem) {
    return Stream.concat(Stream.of(GENERAL), among(problem))
        .filter(method -> unheeded(method, problem).isEmpty())
        .flatMap(
            method ->
                method.objection(problem).flatMap(why -> Sparing.of(method, problem, why)).stream())
        .findFirst();
  }

  /** Whether its surface pressure comes with the terms of the paper. */
  static boolean givesTerms(Method method) {
    return named(method.name()) instanceof MarginalMethod;
  }

  /** Those whose findings come with certificates. */
  public static List<Method> certifying() {
    return ALL.stream().filter(Certifying.class::isInstance).toList();
  }

  /**
   * The deepest round that some stored moments give, for each model of the sweep.
   *
   * @throws Refusal if they do not serve the problem
   */
  public static List<Answer> fromMoments(Map<String, List<BigInteger>> moments, Problem problem) {
    StoredMoments stored = new StoredMoments(moments);
    List<Findings> findings = stored.findings(problem);
    return problem.points().stream()
        .map(
            point ->
                new Answer(point, stored.method().name(), stored.depth(), findings.get(point), 0))
        .toList();
  }

  /** Their names, for a sentence. */
  public static String namesOfCertifying() {
    return names(certifying()).replaceFirst(", ([^,]*)$", " and $1");
  }

  public static Method named(String name) {
    return ALL.stream()
        .filter(known -> known.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new Refusal(Refusal.quote(name) + " is not one of " + names(ALL) + ", auto"));
  }

  /** The methods that a name allows for this problem: one, or for "auto" all that apply. */
  static List<Method> named(String name, Problem problem) {
    if (problem.quantity() == Quantity.COUNT && !problem.model().lattice().isFinite()) {
      throw new Refusal(
          "a count needs a finite graph, so give --size or --graph; the pressure is its log for each site of an infinite lattice");
    }
    List<Method> allowed =
        among(problem)
            .filter(
                method ->
                    name.equals("auto") ? !method.isOutdone(problem) : method.name().equals(name))
            .flatMap(method -> fitted(method, problem).stream())
            .toList();
    if (!allowed.isEmpty()) {
      return allowed;
    }
    List<Method> applicable = applicableTo(problem);
    Optional<Sparing> idle = applicable.isEmpty() ? idle(problem.demand()) : Optional.empty();
    if (idle.isPresent() && name.equals("auto")) {
      return List.of(idle.get());
    }
    String subject = subject(problem);
    if (applicable.isEmpty() && idle.isEmpty()) {
      Method usual = problem.model().lattice().isFinite() ? EXACT : GENERAL;
      Method general = name.equals("auto") ? usual : forProblem(name, problem);
      throw new Refusal(
          "no method gives the "
              + problem.quantity()
              + " of "
              + subject
              + ": "
              + objection(general, problem)
              + (name.equals("auto") && isForCylinders(problem.model().lattice())
                  ? "; " + objection(CYLINDER, problem)
                  : ""));
    }
    String others = idle.isPresent() ? "auto, for the a priori bounds" : names(applicable);
    throw new Refusal(
        objection(forProblem(name, problem), problem) + "; for " + subject + " use " + others);
  }

  /** A chain, or a planar lattice that the corner method does not serve. */
  private static boolean isForCylinders(Lattice lattice) {
    return lattice.dim() == 1 || (lattice.dim() == 2 && !lattice.isHypercubic());
  }

  static String subject(Problem problem) {
    return problem.model().title() + " on " + problem.model().lattice();
  }

  static String objection(Method method, Problem problem) {
    return method.name() + " " + obstacle(method, problem).orElseThrow();
  }

  private static String names(List<Method> methods) {
    return methods.stream().map(Method::name).collect(Collectors.joining(", "));
  }
}
