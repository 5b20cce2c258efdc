package cavity.solve;

import cavity.limit.Refusal;
import cavity.method.Method;
import cavity.model.Model;
import cavity.series.SeriesMethod;
import cavity.tree.TreeMethod;
import cavity.window.WindowMethod;
import java.util.List;
import java.util.Locale;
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
    String plain = name.strip().toLowerCase(Locale.ROOT);
    if (plain.equals("auto")) {
      return applicableTo(model);
    }
    Method method =
        ALL.stream()
            .filter(known -> known.name().equals(plain))
            .findFirst()
            .orElseThrow(
                () -> new Refusal(Refusal.quote(name) + " is not one of " + names(ALL) + ", auto"));
    method
        .objection(model)
        .ifPresent(
            objection -> {
              throw new Refusal(
                  plain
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

  private static String names(List<Method> methods) {
    return methods.stream().map(Method::name).collect(Collectors.joining(", "));
  }
}
