package cavity.plan;

/** Chooses between a scalar class and its twin for the Vector API. The two give the same bits. */
public final class Simd {
  /** Whether this JVM was started with the vector module. */
  public static final boolean AVAILABLE =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  private Simd() {}

  /**
   * Makes the subclass whose name is that of {@code scalar} with "Vector" in front. It is found by
   * name because it cannot even be loaded without the module.
   */
  public static <T> T vectorTwin(Class<T> scalar, Object... arguments) {
    String name = scalar.getPackageName() + ".Vector" + scalar.getSimpleName();
    try {
      var constructor = Class.forName(name).getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return scalar.cast(constructor.newInstance(arguments));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load " + name, e);
    }
  }
}
