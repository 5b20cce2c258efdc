package cavity.store;

import java.net.URI;
import java.nio.file.Path;

/**
 * Where the user's relative paths start. A remote driver runs in a scratch folder, so the launcher
 * tells it.
 */
public final class WorkingDirectory {
  /** The setting that holds it, as a URI. */
  public static final String SETTING = "spark.cavity.directory";

  private WorkingDirectory() {}

  /** Whether it is that of the machine that submitted the job, which may not be this one. */
  public static boolean isTold() {
    return System.getProperty(SETTING) != null;
  }

  /** The absolute path. */
  public static Path resolve(String path) {
    Path start = isTold() ? Path.of(URI.create(System.getProperty(SETTING))) : Path.of("");
    return start.resolve(path).toAbsolutePath();
  }
}
