package cavity.solve;

import cavity.limit.Refusal;
import cavity.marginal.series.SeriesMethod;
import cavity.marginal.tree.TreeMethod;
import cavity.marginal.window.WindowMethod;
import cavity.method.Method;
import cavity.model.Model;
import cavity.quantity.Problem;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The register of methods. */
public final class Methods {
  /** Where several apply at one depth, the earlier gives the narrower intervals. */
  private static final List<Method> ALL =
      List.of(new WindowMethod(), new SeriesMethod(), new TreeMethod());

  private Methods() {}

  public static List<Method> applicableTo(Model model) {
    return ALL.stream().filter(method -> method.objection(model).isEmpty()).toList();
  }

  /** The methods that a name allows for this model: one, or for "auto" all that apply. */
  public static List<Method> named(String name, Model model) {
    if (name.equals("auto")) {
      return applicableTo(model);
    }
    Method method =
        ALL.stream()
            .filter(known -> known.name().equals(name))
            .findFirst()
            .orElseThrow(
                () -> new Refusal(Refusal.quote(name) + " is not one of " + names(ALL) + ", auto"));
    method
        .objection(model)
        .ifPresent(
            objection -> {
              throw new Refusal(
                  name
                      + " "
                      + objection
                      + "; for "
                      + model.name()
                      + " in "
                      + model.dim()
                      + " dimensions use "
                      + names(applicableTo(model)));
            });
    return List.of(method);
  }

  /** The same for a problem. A shape other than a cube needs the surface terms of every axis. */
  static List<Method> named(String name, Problem problem) {
    int dim = problem.model().dim();
    Predicate<Method> suits =
        method -> problem.isCube() || method.terms(dim, 1).axes().size() == dim;
    List<Method> methods = named(name, problem.model()).stream().filter(suits).toList();
    if (methods.isEmpty()) {
      throw new Refusal(
          name
              + " takes the terms of one axis, so it cannot weigh them by a shape; use "
              + names(applicableTo(problem.model()).stream().filter(suits).toList()));
    }
    return methods;
  }

  private static String names(List<Method> methods) {
    return methods.stream().map(Method::name).collect(Collectors.joining(", "));
  }
}
