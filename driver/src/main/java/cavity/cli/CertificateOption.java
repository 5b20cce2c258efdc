package cavity.cli;

import cavity.certificate.Certificate;
import cavity.certificate.CertificateWriter;
import cavity.certificate.Coverage;
import cavity.job.Outcome;
import cavity.job.StoredCertificates;
import cavity.limit.Refusal;
import cavity.print.Terminal;
import cavity.quantity.Problem;
import cavity.solve.Effort;
import cavity.store.RunFolder;
import cavity.store.WorkingDirectory;
import cavity.table.ResultTables;
import cavity.table.TableName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that writes a job's certificates to a file. */
final class CertificateOption {
  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      order = 31,
      description = "Write the job's certificates, for 'cavity verify'.")
  @Nullable String file;

  /**
   * Checks the file before any work, and keeps the effort to the methods that give certificates.
   *
   * @param inputs the files that the job reads
   */
  Effort narrow(Effort effort, Problem problem, @Nullable String run, List<String> inputs) {
    String name = file;
    if (name == null) {
      return effort;
    }
    return Refusal.about(
        "--certificate " + name,
        () -> {
          if (!mayBeOutOfReach(run)) {
            OutputFile.checkApart(OutputFile.checked(name), inputs);
          }
          return effort.certified(problem);
        });
  }

  /** Writes those that the outcome rests on: its own, or those that the run folder has kept. */
  void write(Outcome outcome, @Nullable String run, Terminal terminal) {
    if (file == null) {
      return;
    }
    List<Certificate> known = new ArrayList<>();
    if (outcome.tables() instanceof ResultTables fresh) {
      known.addAll(Certificate.of(fresh.results()));
    }
    if (run != null) {
      RunFolder folder = new RunFolder(run, terminal::warn);
      StoredCertificates stored = new StoredCertificates(folder, folder.job());
      stored.unreadable().forEach(terminal::warn);
      known.addAll(stored.own());
    }
    Coverage coverage = new Coverage(outcome.tables().get(TableName.BOUNDS), known);
    boolean none = coverage.needed().isEmpty();
    coverage
        .remark()
        .ifPresent(
            remark -> terminal.warn(remark + (none ? ", so " + file + " was not written" : "")));
    try {
      if (!none) {
        Files.write(WorkingDirectory.resolve(file), CertificateWriter.bytes(coverage.needed()));
      }
    } catch (IOException e) {
      if (!mayBeOutOfReach(run)) {
        throw new UncheckedIOException(e);
      }
      terminal.warn("the driver cannot write " + file + "; " + run + " has the certificates");
    }
  }

  /** A remote driver may lack the user's disk. That loses nothing if there is a run folder. */
  private static boolean mayBeOutOfReach(@Nullable String run) {
    return run != null && WorkingDirectory.isTold();
  }
}
