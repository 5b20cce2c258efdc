package cavity.job;

import cavity.plan.Stopwatch;
import cavity.print.Terminal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A line on a terminal that says what is going on, for work that has no progress bar. Work that
 * ends at once shows none.
 */
public final class Activity {
  private static final long DELAY_MILLIS = 400;
  private static final long TICK_MILLIS = 200;

  private final Terminal terminal;
  private final Deque<Task> tasks = new ArrayDeque<>();
  private @Nullable Timer timer;
  private boolean isDrawn;

  private record Task(String title, Stopwatch watch) {}

  public Activity(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Shows a title while the work runs. The innermost title is the one that is seen. */
  public <T> T during(String title, Supplier<T> work) {
    begin(title);
    try {
      return work.get();
    } finally {
      end();
    }
  }

  public void run(String title, Runnable work) {
    begin(title);
    try {
      work.run();
    } finally {
      end();
    }
  }

  /** Leaves the line to a progress bar, until the innermost work ends. */
  synchronized void standAside() {
    tasks.push(new Task("", tasks.pop().watch()));
  }

  private synchronized void begin(String title) {
    tasks.push(new Task(title, new Stopwatch()));
    if (timer == null && terminal.columns() > 0) {
      timer = new Timer("cavity-activity", /* isDaemon= */ true);
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          DELAY_MILLIS,
          TICK_MILLIS);
    }
  }

  private synchronized void draw() {
    Task task = tasks.peek();
    if (task != null && !task.title().isEmpty() && !Shutdown.hasBegun()) {
      int seconds = (int) task.watch().seconds();
      String line = task.title() + "..." + (seconds > 0 ? " " + seconds + " s" : "");
      print(line.substring(0, Math.min(line.length(), terminal.columns() - 1)));
      isDrawn = true;
    }
  }

  private synchronized void end() {
    tasks.pop();
    if (tasks.isEmpty() && timer != null) {
      timer.cancel();
      timer = null;
      if (isDrawn) {
        print("");
      }
      isDrawn = false;
    }
  }

  private void print(String line) {
    terminal.err().print("\r" + line + "\033[K");
    terminal.err().flush();
  }
}
