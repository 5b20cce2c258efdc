package cavity.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** The run folder could not be written. The message is one line that says what and why. */
public final class StoreException extends RuntimeException {
  interface Query<T> {
    T run() throws IOException;
  }

  interface Action {
    void run() throws IOException;
  }

  StoreException(String what, Throwable cause) {
    super(what + ": " + reason(cause), cause);
  }

  /** Runs a query, and reports a failure of the disk after the words {@code what}. */
  static <T> T guard(String what, Query<T> query) {
    try {
      return query.run();
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      throw new StoreException(what, e);
    }
  }

  static void attempt(String what, Action action) {
    var unused =
        guard(
            what,
            () -> {
              action.run();
              return true;
            });
  }

  /** What is wrong with the disk, in a few words. */
  static String reason(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof AccessDeniedException) {
      return "there is no permission";
    } else if (root instanceof FileAlreadyExistsException e) {
      return "the file " + e.getFile() + " is in the way";
    } else if (root instanceof NoSuchFileException e) {
      return e.getFile() + " is not there";
    } else if (root instanceof FileSystemException e && e.getReason() != null) {
      return e.getReason();
    }
    String message = root.getMessage() == null ? "" : root.getMessage();
    return message.lines().findFirst().orElse(root.getClass().getSimpleName());
  }
}
