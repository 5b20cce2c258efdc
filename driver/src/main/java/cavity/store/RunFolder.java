package cavity.store;

import cavity.limit.Refusal;
import cavity.store.StoredTable.Look;
import cavity.table.Table;
import cavity.table.TableName;
import cavity.table.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A run's folder: {@code job.json}, a Parquet folder for each table, their copies, certificates and
 * checkpoints.
 *
 * <p>It needs no lock. Every file is renamed into place whole, only one job can claim the folder,
 * and the drivers of that job merge their results (see {@link Archive}). Only files with this
 * program's own names are ever deleted. Those of another job are never used, and are set aside.
 */
public final class RunFolder {
  private static final String CERTIFICATES = "certificates";
  private static final String GRAPH = "graph";

  private final String location;
  private final Storage storage;
  private final Claim claim;
  private final Archive archive;
  private final Consumer<String> warnings;

  /** Writes a table as one Parquet file in a new folder. */
  public interface TableWriter {
    void write(Table table, String folder);
  }

  public RunFolder(String location, Consumer<String> warnings) {
    this.location = location;
    this.warnings = warnings;
    storage = refuseIfFailing("it is not a usable path", () -> Storage.at(location));
    claim = new Claim(storage);
    archive = new Archive(storage, claim);
  }

  private static <T> T refuseIfFailing(String failure, StoreException.Query<T> query) {
    try {
      return StoreException.guard(failure, query);
    } catch (StoreException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  private static <T> T read(StoreException.Query<T> query) {
    return refuseIfFailing("it cannot be read", query);
  }

  /** Warns of something about this folder. */
  public void warn(String warning) {
    warnings.accept(location + ": " + warning);
  }

  /** The stored job, which must exist. */
  public JobFile job() {
    String lost = "its job.json is damaged or missing, but its copy is whole" + Contents.ADVICE;
    return read(() -> claim.stored(copy -> false, () -> warn(lost)))
        .orElseThrow(() -> new Refusal("there is no run there"));
  }

  /** What the folder holds, for a command that only reads. */
  public Contents contents() {
    JobFile job = job();
    Map<TableName, Look> looks = read(() -> archive.look(job));
    mention(read(() -> archive.strays(looks, job)));
    return new Contents(job, looks, this::warn);
  }

  /** An earlier run of this job, if there is one. Another job is refused. It writes nothing. */
  public Optional<JobFile> earlierRunOf(JobFile job) {
    return read(() -> claim.earlierRunOf(job, this::warn));
  }

  /** The other jobs of which the folder has a record. */
  public List<Identity> otherJobs(JobFile job) {
    return read(() -> claim.owners(job)).others();
  }

  /** These certificates, and the pieces, tables and records of other jobs, in the order to move. */
  public List<Stray> strays(JobFile earlier, List<Stray> certificates) {
    List<Stray> strays = new ArrayList<>(certificates);
    strays.addAll(read(pieces(earlier)::strays));
    strays.addAll(read(() -> archive.strays(archive.look(earlier), earlier)));
    return strays;
  }

  /** Moves files to run folders of their own, and says so. */
  public void setAside(List<Stray> strays) {
    for (Stray stray : strays) {
      write("cannot set aside a file of another job", () -> stray.setAside(storage));
    }
    Stray.describe(strays)
        .forEach((owner, files) -> warn(files + " were moved to " + Stray.home(owner)));
  }

  /** Names files that a command which only reads has passed over. */
  public void mention(List<Stray> strays) {
    Stray.describe(strays).values().forEach(files -> warn(files + " were ignored"));
  }

  /**
   * Makes a new folder this job's. It returns false if another driver of the job has just done so,
   * and refuses if another job has.
   */
  public boolean claim(JobFile job) {
    return refuseIfFailing("it cannot be written", () -> claim.make(job));
  }

  /** Takes back a claim before any work was done. */
  public void withdraw() {
    write("cannot tidy up", claim::withdraw);
  }

  /** If the folder is on this machine's own file system, the path of a file that is in it. */
  public Optional<String> localWitness() {
    return storage.localPath(Claim.JOB);
  }

  /** Writes {@code job.json}. */
  public void record(JobFile job) {
    write("cannot write " + Claim.JOB, () -> claim.record(job));
  }

  /** Gives copies to the tables of an earlier run that kept no digests. */
  public void adopt(JobFile earlier) {
    write("cannot copy the tables", () -> archive.adopt(earlier));
  }

  /** All that is sound in the tables that an earlier run left. */
  public Holdings holdings(JobFile earlier) {
    return Archive.holdings(read(() -> archive.look(earlier)), earlier.texts("tables"));
  }

  /**
   * Stores tables without Spark, and returns the names of those that have rows.
   *
   * @param merge gives tables that hold all that is in the holdings, and may be called again
   */
  public List<String> store(JobFile job, Function<Holdings, Tables> merge) {
    return archive.store(job, merge, ParquetFile::write, this::setAside, location);
  }

  /** The same, with files that are made by a writer such as Spark SQL. */
  public List<String> store(
      JobFile job,
      Function<Holdings, Tables> merge,
      TableWriter writer,
      Consumer<String> ifItFails) {
    Staging staging = new Staging(storage, writer);
    List<String> names = archive.store(job, merge, staging, this::setAside, location);
    staging
        .failure()
        .map(cause -> "the driver wrote the tables, since Spark SQL could not: " + cause)
        .ifPresent(ifItFails);
    return names;
  }

  /** Copies the file of the job's graph to {@code graph}, unless that holds one. */
  public void keepGraph(String name, Path file) {
    write(
        "cannot keep a copy of the graph",
        () -> {
          if (storage.list(GRAPH).isEmpty()) {
            storage.write(GRAPH + "/" + name, out -> Files.copy(file, out));
          }
        });
  }

  /** Adds a file to {@code certificates}. The name must follow from the content. */
  public void addCertificate(String name, byte[] bytes) {
    write("cannot write a certificate", () -> storage.write(CERTIFICATES + "/" + name, bytes));
  }

  /** Renames a damaged certificate that cannot be restored, so that it counts as none. */
  public void hideCertificate(String name) {
    String file = CERTIFICATES + "/" + name;
    write("cannot rename a certificate", () -> storage.replace(file, file + ".damaged"));
    warn(file + " is damaged, and now ends in .damaged");
  }

  /** The names of the JSON files in {@code certificates}, sorted. */
  public List<String> certificates() {
    return read(() -> storage.list(CERTIFICATES)).stream()
        .filter(name -> name.endsWith(".json") && !name.startsWith("."))
        .toList();
  }

  public byte[] certificate(String name) {
    return read(() -> storage.read(CERTIFICATES + "/" + name))
        .orElseThrow(() -> new Refusal("it has no certificate " + Refusal.quote(name)));
  }

  /** A certificate of the job with this id. */
  public static Stray strayCertificate(String owner, String name, String keptAs) {
    String file = CERTIFICATES + "/" + name;
    return new Stray(owner, file, file, CERTIFICATES + "/" + keptAs);
  }

  /** The job's checkpoints. */
  public Pieces pieces(JobFile job) {
    return new Pieces(storage, job.identity(), location);
  }

  /** Removes what broken runs left half written. */
  public void tidy() {
    write(
        "cannot tidy up",
        () ->
            storage.list("").stream()
                .filter(name -> name.startsWith(Storage.UNFINISHED))
                .forEach(storage::discard));
  }

  private void write(String failure, StoreException.Action action) {
    StoreException.attempt(failure + " in " + location, action);
  }

  @Override
  public String toString() {
    return location;
  }
}
