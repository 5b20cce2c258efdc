package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drivers that are killed, interrupted or doubled. */
class ResumeIT {
  /** Several waves long on two cores. */
  static final String JOB =
      "pressure --model monomer-dimer --dim 3 --lambda 0.5,1 --depth 17 --format csv";

  private static List<List<String>> unbroken;

  @TempDir Path run;

  static synchronized List<List<String>> unbroken() {
    if (unbroken == null) {
      unbroken = Ran.cavity(JOB).succeeded().bits();
    }
    return unbroken;
  }

  private Launch start(int cores, String more) throws IOException {
    return Launch.start(JOB + " --master local[" + cores + "] --out %s" + more, run);
  }

  @Test
  @Tag("slow")
  void aKilledRunCarriesOnWithOtherCoresPastATruncatedPiece() throws Exception {
    try (Launch first = start(1, "")) {
      first.awaitPieces(run, 3);
    }
    assertThat(Ran.cavity("show %s", run).succeeded().out())
        .contains("State: unfinished", "% done", "No round has been stored yet");
    Path piece = Launch.pieces(run).get(0);
    Files.write(piece, Arrays.copyOf(Files.readAllBytes(piece), 40));

    Ran resumed = start(3, " --split-depth 3").end().succeeded();
    assertThat(resumed.err()).hasLineCount(2).contains("is damaged", "resuming");
    assertThat(resumed.bits()).isEqualTo(unbroken());
    assertThat(run.toFile().list())
        .containsExactlyInAnyOrder("job.json", "bounds", "rounds", "copies");
  }

  @Test
  @Tag("slow")
  void killsAtSeededMomentsChangeNoBit() throws Exception {
    Random random = new Random(15);
    for (int kill = 0; kill < 4; kill++) {
      try (Launch launch = start(1, " --split-depth " + random.nextInt(4, 7))) {
        if (kill % 2 == 1) {
          launch.awaitPieces(run, Launch.pieces(run).size() + 1);
        }
        Thread.sleep(random.nextInt(2500));
      }
    }
    assertThat(start(2, "").end().succeeded().bits()).isEqualTo(unbroken());
  }

  @Test
  @Tag("slow")
  void aKilledDeepeningEndsInTheSameRound() throws Exception {
    String job =
        "pressure --model matching --dim 3 --method series --width 2e-5 --format csv"
            + " --master local[2]";
    try (Launch first = Launch.start(job + " --out %s", run)) {
      Launch.await(
          () -> Files.exists(run.resolve("bounds/part-00000.parquet")) || !first.process.isAlive());
      first.awaitPieces(run, Launch.pieces(run).size() + 1);
    }
    assertThat(Launch.start(job + " --out %s", run).end().succeeded().bits())
        .isEqualTo(Ran.cavity(job).bits());
  }

  @Test
  @Tag("slow")
  void aKilledCornerRoundGoesOnInsideItsSearch() throws Exception {
    String job =
        "pressure --model hard-core --dim 2 --lambda 2.5 --method corner --depth 96 --format csv";
    try (Launch first = Launch.start(job + " --out %s", run)) {
      first.awaitPieces(run, 4);
    }
    Ran resumed = Launch.start(job + " --master local[2] --out %s", run).end().succeeded();
    assertThat(resumed.err()).contains("resuming corner, depth 96");
    assertThat(resumed.column("lower_exact"))
        .containsExactly("0.65163951600425119991547912621447157827283");
    assertThat(resumed.column("upper_exact"))
        .containsExactly("0.65163951600425119991547912621447159719915");
  }

  @Test
  @Tag("slow")
  void anInterruptedRunSaysSo() throws Exception {
    // Its tasks would take hours, so it can only end if they are stopped.
    try (Launch launch =
        Launch.start(
            "pressure --model matching --dim 3 --depth 24 --master local[2] --split-depth 1 --out %s",
            run)) {
      Launch.await(
          () -> Ran.cavity("show %s", run).out().contains("% done") || !launch.process.isAlive());
      launch.process.destroy();
      assertThat(launch.end().err()).hasLineCount(1).contains("interrupted");
    }
    assertThat(Ran.cavity("show %s", run).out()).contains("unfinished (interrupted)");
  }

  @Test
  @Tag("slow")
  void aLocalRunOutlastsPausesLongerThanSparksPatience() throws Exception {
    String impatient =
        "--conf spark.network.timeout=3s --conf spark.network.timeoutInterval=1s"
            + " --conf spark.executor.heartbeatInterval=2s"
            + " --conf spark.executor.heartbeat.maxFailures=1 -- ";
    try (Launch launch = Launch.start(impatient + JOB + " --master local --out %s", run)) {
      launch.awaitPieces(run, 1);
      for (int pause = 0; pause < 3; pause++) {
        launch.pause(4);
        Thread.sleep(500);
      }
      assertThat(launch.end().succeeded().bits()).isEqualTo(unbroken());
    }
  }

  @Test
  @Tag("slow")
  void twoDriversOnOneFolderBothFinish() throws Exception {
    String job = "pressure --model hard-core --dim 3 --depth 16 --format csv";
    try (Launch one = Launch.start(job + " --out %s", run);
        Launch other = Launch.start(job + " --master local[2] --split-depth 3 --out %s", run)) {
      assertThat(
              List.of(
                  one.end().succeeded().bits(),
                  other.end().succeeded().bits(),
                  Ran.cavity("show %s --format csv", run).bits()))
          .containsOnly(Ran.cavity(job).bits());
    }
    assertThat(Ran.cavity("show %s", run).out()).contains("State: finished");
  }
}
