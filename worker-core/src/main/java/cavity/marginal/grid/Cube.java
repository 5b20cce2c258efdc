package cavity.marginal.grid;

import cavity.lattice.Directions;
import cavity.lattice.Region;
import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;

/**
 * A cube of Z^2, Z^3 or Z^4 laid out in one array, so that a step is a fixed offset.
 *
 * <p><b>Specialisation.</b> A grid class reads its cube into static finals with {@link #of}, and
 * {@link #specialise} loads a hidden copy of that class for each cube. The JIT then sees the
 * dimension and the offsets as constants: it drops the directions that do not exist, folds offsets
 * into addresses and merges the range checks.
 */
public record Cube(int dim, int radius) {
  private static final Map<List<Object>, Class<?>> COPIES = new ConcurrentHashMap<>();

  public static boolean supports(int dim) {
    return dim >= 2 && dim <= 4;
  }

  /** A cube for walks of this length. Radii are rounded up, so that depths share compiled code. */
  public static Cube around(int dim, int depth) {
    int unit = 128 >> dim;
    return new Cube(dim, (depth + unit - 1) / unit * unit + 2);
  }

  public int side() {
    return 2 * radius + 1;
  }

  /** What a step along the axis, counted from 0, adds to a site's index. */
  private int stride(int axis) {
    return (int) Math.pow(side(), axis);
  }

  /** What a step adds to a site's index. With constant arguments the JIT folds it away. */
  public static int step(int dim, int side, int direction) {
    int axis = Directions.axis(dim, direction);
    int stride = axis == 0 ? 1 : axis == 1 ? side : axis == 2 ? side * side : side * side * side;
    return Directions.sign(dim, direction) * stride;
  }

  public int size() {
    return stride(dim);
  }

  public int origin() {
    return size() / 2;
  }

  /** Visits the index of each free site of the region within {@code depth} steps of the origin. */
  public void forEachFree(Region region, int depth, IntConsumer visitor) {
    visit(region, new int[dim], dim - 1, depth, origin(), visitor);
  }

  private void visit(Region region, int[] x, int axis, int left, int site, IntConsumer visitor) {
    if (axis < 0) {
      if (region.isFree(x)) {
        visitor.accept(site);
      }
      return;
    }
    int stride = stride(axis);
    for (x[axis] = -left; x[axis] <= left; x[axis]++) {
      visit(region, x, axis - 1, left - Math.abs(x[axis]), site + x[axis] * stride, visitor);
    }
  }

  /** The cube for which the calling class was specialised. */
  public static Cube of(MethodHandles.Lookup copy) {
    try {
      return MethodHandles.classData(copy, ConstantDescs.DEFAULT_NAME, Cube.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("not a specialised class", e);
    }
  }

  /**
   * A new instance of this cube's copy of {@code template}, which must have a constructor without
   * arguments, no lambdas and no nested classes.
   *
   * @param lookup from the template's package
   */
  public <T> T specialise(MethodHandles.Lookup lookup, Class<? extends T> template, Class<T> type) {
    Class<?> copy =
        COPIES.computeIfAbsent(List.of(this, template), key -> define(lookup, template));
    try {
      var constructor = copy.getDeclaredConstructor();
      constructor.setAccessible(true);
      return type.cast(constructor.newInstance());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make a " + template.getSimpleName(), e);
    }
  }

  private Class<?> define(MethodHandles.Lookup lookup, Class<?> template) {
    try (InputStream in = template.getResourceAsStream(template.getSimpleName() + ".class")) {
      return lookup.defineHiddenClassWithClassData(in.readAllBytes(), this, true).lookupClass();
    } catch (IOException | IllegalAccessException e) {
      throw new LinkageError("cannot specialise " + template.getName(), e);
    }
  }
}
