package cavity.solve;

import cavity.limit.Refusal;
import cavity.marginal.series.SeriesMethod;
import cavity.marginal.tree.TreeMethod;
import cavity.marginal.window.WindowMethod;
import cavity.method.Method;
import cavity.model.Model;
import cavity.quantity.Problem;
import cavity.transfer.Certifying;
import cavity.transfer.corner.CornerMethod;
import cavity.transfer.helix.HelixMethod;
import cavity.transfer.layers.LayersMethod;
import java.util.List;
import java.util.stream.Collectors;

/** The register of methods. */
public final class Methods {
  /** The method of the paper. It has the fewest conditions, and a depth alone means it. */
  static final Method GENERAL = new TreeMethod();

  /** Given a depth alone, "auto" takes the first that applies. */
  private static final List<Method> ALL =
      List.of(
          new WindowMethod(),
          new SeriesMethod(),
          GENERAL,
          new CornerMethod(),
          new LayersMethod(),
          new HelixMethod());

  private Methods() {}

  public static List<Method> all() {
    return ALL;
  }

  public static List<Method> applicableTo(Problem problem) {
    return ALL.stream().filter(method -> method.objection(problem).isEmpty()).toList();
  }

  /** Those whose findings come with certificates. */
  public static List<Method> certifying() {
    return ALL.stream().filter(Certifying.class::isInstance).toList();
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
    List<Method> applicable = applicableTo(problem);
    if (name.equals("auto") ? !applicable.isEmpty() : applicable.contains(named(name))) {
      return name.equals("auto") ? applicable : List.of(named(name));
    }
    Model model = problem.model();
    String subject = model.title() + " on " + model.lattice();
    if (applicable.isEmpty()) {
      Method general = name.equals("auto") ? GENERAL : named(name);
      throw new Refusal(
          "no method gives the "
              + problem.quantity()
              + " of "
              + subject
              + ": "
              + objection(general, problem));
    }
    throw new Refusal(
        objection(named(name), problem) + "; for " + subject + " use " + names(applicable));
  }

  private static String objection(Method method, Problem problem) {
    return method.name() + " " + method.objection(problem).orElseThrow();
  }

  private static String names(List<Method> methods) {
    return methods.stream().map(Method::name).collect(Collectors.joining(", "));
  }
}
