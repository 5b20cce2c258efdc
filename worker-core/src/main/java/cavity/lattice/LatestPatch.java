package cavity.lattice;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * A graph's latest patch, kept while there is room, since threads and a sweep's models share it. It
 * may take minutes to make, so it has a lock of its own, for which no planner has to wait.
 */
final class LatestPatch {
  private @Nullable SoftReference<Patch> kept;

  synchronized Patch get(Graph graph, int site, int radius) {
    Patch patch = kept == null ? null : kept.get();
    if (patch == null || patch.site(0) != site || patch.radius() != radius) {
      kept = null;
      patch = new Patch(graph, site, radius);
      kept = new SoftReference<>(patch);
    }
    return patch;
  }
}
