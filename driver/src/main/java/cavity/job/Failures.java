package cavity.job;

import cavity.spark.Master;
import cavity.store.StoreException;
import java.nio.file.FileSystemException;

/** Puts failures into one line. */
public final class Failures {
  private Failures() {}

  public static String describe(Throwable failure) {
    if (failure instanceof StoreException) {
      return String.valueOf(failure.getMessage());
    }
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String message =
        root.getMessage() == null ? "" : root.getMessage().lines().findFirst().orElse("");
    if (root instanceof OutOfMemoryError) {
      return "out of memory (" + message + "); " + wayToMoreMemory();
    }
    boolean unclear =
        message.isBlank() || root instanceof FileSystemException || root instanceof Error;
    String cause = unclear ? root.getClass().getSimpleName() + " " + message : message;
    return cause.strip();
  }

  private static String wayToMoreMemory() {
    return Master.isSubmitted()
        ? "raise --driver-memory or --executor-memory"
        : "give Java more, as in CAVITY_JAVA_OPTIONS=-Xmx16g";
  }
}
