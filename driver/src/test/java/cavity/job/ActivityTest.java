package cavity.job;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.print.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ActivityTest {
  private final StringWriter screen = new StringWriter();

  private void await(String text) {
    while (!screen.toString().contains(text) && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(20_000_000);
    }
  }

  @Test
  @Timeout(60)
  void theInnermostWorkIsNamedAndTheLineIsCleared() {
    Activity activity =
        new Activity(
            new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(screen), 80));
    activity.run(
        "outer",
        () -> {
          activity.run("inner", () -> await("\rinner..."));
          await("\router...");
        });
    assertThat(screen.toString()).endsWith("\r\033[K").doesNotContain("\n");
  }
}
