package cavity.store;

/** The run folder could not be written. The message says what, and the cause says why. */
public final class StoreException extends RuntimeException {
  StoreException(String message, Throwable cause) {
    super(message, cause);
  }
}
