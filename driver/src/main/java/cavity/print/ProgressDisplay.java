package cavity.print;

import cavity.plan.Stopwatch;
import java.time.Duration;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar with the time spent and left, on a terminal only. Work that ends at once shows none. */
public final class ProgressDisplay implements DoubleConsumer, AutoCloseable {
  private static final int STEPS = 1000;
  private static final double DELAY = 0.3;

  private final Terminal terminal;
  private final String title;
  private final Stopwatch watch = new Stopwatch();
  private @Nullable ProgressBar bar;
  private boolean closed;

  public ProgressDisplay(Terminal terminal, String title) {
    this.terminal = terminal;
    this.title = title;
  }

  @Override
  public void accept(double fraction) {
    long step = (long) (fraction * STEPS);
    if (bar != null) {
      bar.stepTo(step);
    } else if (terminal.columns() > 0 && watch.seconds() > DELAY) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(title)
              .setInitialMax(STEPS)
              .startsFrom(step, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      this::draw,
                      Math.min(100, terminal.columns() - 1)
                          + " 1000/1000".length()
                          - "left".length()
                          - 1))
              .build();
    }
  }

  /** The count of steps means nothing to a user, and the second time needs its name. */
  private synchronized void draw(String line) {
    if (!closed) {
      terminal
          .err()
          .print(
              "\r"
                  + line.replaceFirst(" +\\d+/" + STEPS + " \\((.*) / (.*)\\) *", " $1, $2 left")
                  + "\033[K");
      terminal.err().flush();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      synchronized (this) {
        closed = true;
        terminal.err().print("\r\033[K");
        terminal.err().flush();
      }
      bar.close();
    }
  }
}
