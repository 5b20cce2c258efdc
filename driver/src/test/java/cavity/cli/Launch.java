package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real process, started by a test and ended by it. */
final class Launch implements AutoCloseable {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final int PATIENCE_SECONDS = 600;

  final Process process;
  private final Path out;
  private final Path err;

  Launch(Path directory, Map<String, String> environment, Path program, List<String> arguments)
      throws IOException {
    out = Files.createTempFile("cavity", ".out");
    err = Files.createTempFile("cavity", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(program.toString()), arguments.stream()).toList());
    builder.environment().remove("SPARK_HOME");
    builder.environment().putAll(environment);
    process =
        builder
            .directory(directory.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  /** Starts the launcher, with words as for {@link Ran#cavity}. */
  static Launch start(String command, Object... arguments) throws IOException {
    return new Launch(ROOT, Map.of(), ROOT.resolve("submit/cavity"), Ran.words(command, arguments));
  }

  /** Waits for the process to end. */
  Ran end() throws IOException, InterruptedException {
    try (this) {
      boolean hasEnded = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
      assertThat(hasEnded).as("it ended; %s", Files.readString(err)).isTrue();
      return new Ran(process.exitValue(), Files.readString(out), Files.readString(err));
    }
  }

  /** Waits for a condition. The patience only keeps a broken test from hanging. */
  static void await(Callable<Boolean> condition) throws Exception {
    for (int tick = 0; !condition.call(); tick++) {
      assertThat(tick).as("the condition came true").isLessThan(50 * PATIENCE_SECONDS);
      Thread.sleep(20);
    }
  }

  /** Freezes the process for a while, as Ctrl-Z or a laptop's sleep does. */
  void pause(int seconds) throws Exception {
    String script = "kill -STOP $0 && sleep $1 && kill -CONT $0";
    List<String> words = List.of("-c", script, "" + process.pid(), "" + seconds);
    var unused = new Launch(ROOT, Map.of(), Path.of("bash"), words).end();
  }

  /** Waits until a running job has saved this many pieces. */
  void awaitPieces(Path run, int count) throws Exception {
    awaitWhileRunning(() -> pieces(run).size() >= count);
  }

  /** Waits for a condition that must come true before the process ends. */
  void awaitWhileRunning(Callable<Boolean> condition) throws Exception {
    await(() -> condition.call() || !process.isAlive());
    assertThat(process.isAlive()).as("still running; %s", Files.readString(err)).isTrue();
  }

  static List<Path> pieces(Path run) {
    String[] names = run.resolve("checkpoint").toFile().list();
    return names == null
        ? List.of()
        : Arrays.stream(names).sorted().map(run.resolve("checkpoint")::resolve).toList();
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    Files.deleteIfExists(out);
    Files.deleteIfExists(err);
  }
}
