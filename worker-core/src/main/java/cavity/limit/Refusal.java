package cavity.limit;

import java.util.function.Supplier;

/** Bad input. The message is one line that names the cause and what is allowed. */
public final class Refusal extends IllegalArgumentException {
  public Refusal(String message) {
    super(message);
  }

  /** Runs {@code step}, and puts {@code subject} in front of the message if it refuses. */
  public static <T> T about(String subject, Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal refusal) {
      throw new Refusal(subject + ": " + refusal.getMessage());
    }
  }

  /** A user's text in quotes, cut short if it would flood a message. */
  public static String quote(String text) {
    return "'" + (text.length() > 40 ? text.substring(0, 37) + "..." : text) + "'";
  }
}
