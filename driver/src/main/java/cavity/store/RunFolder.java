package cavity.store;

import cavity.limit.Refusal;
import cavity.plan.Plan;
import cavity.table.Table;
import cavity.table.TableName;
import cavity.table.Tables;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A run's folder: {@code job.json}, a Parquet folder for each table, their copies, certificates and
 * checkpoints.
 *
 * <p>It needs no lock. Every file is renamed into place whole, only one job can claim the folder,
 * and the drivers of that job merge their results (see {@link Archive}). Only files with this
 * program's own names are ever deleted.
 */
public final class RunFolder implements Tables {
  /** The setting that tells a remote driver, as a URI, where the user's relative paths start. */
  public static final String WORKING_DIRECTORY = "spark.cavity.directory";

  private static final String CERTIFICATES = "certificates";

  private final String location;
  private final Storage storage;
  private final Claim claim;
  private final Archive archive;

  /** Writes a table as one Parquet file in a new folder. */
  public interface TableWriter {
    void write(Table table, String folder);
  }

  public RunFolder(String location) {
    this(location, refuseIfFailing("it is not a usable path", () -> Storage.at(location)));
  }

  RunFolder(String location, Storage storage) {
    this.location = location;
    this.storage = storage;
    claim = new Claim(storage);
    archive = new Archive(storage);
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

  /** The stored job, which must exist. */
  public JobFile job() {
    return read(claim::stored).orElseThrow(() -> new Refusal("there is no run there"));
  }

  /** An earlier run of this job, if there is one. Another job is refused. It writes nothing. */
  public Optional<JobFile> earlierRunOf(JobFile job, Consumer<String> warnings) {
    return read(() -> claim.earlierRunOf(job, warnings));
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
  public void adopt() {
    write("cannot copy the tables", archive::adopt);
  }

  /** A table as users see it. One that is damaged or missing is refused. */
  @Override
  public Table get(TableName name) {
    JobFile job = job();
    StoredTable.Look look = read(() -> archive.table(name).look(job.hasDigests()));
    Table part = look.part();
    if (part == null && (look.isDamaged() || job.texts("tables").contains(name.toString()))) {
      throw new Refusal(
          "its table "
              + name
              + (look.isDamaged() ? " is damaged" : " is missing")
              + "; run the job's command again to rebuild it");
    }
    return part == null ? name.of(List.of()) : part;
  }

  /** All that is sound in the tables that an earlier run left. */
  public Holdings holdings(JobFile earlier) {
    return read(() -> archive.holdings(earlier));
  }

  /**
   * Stores tables without Spark, and returns the names of those that have rows.
   *
   * @param merge gives tables that hold all that is in the holdings, and may be called again
   */
  public List<String> store(Function<Holdings, Tables> merge) {
    return archive.store(merge, ParquetFile::write, location);
  }

  /** The same, with files that are made by a writer such as Spark SQL. */
  public List<String> store(Function<Holdings, Tables> merge, TableWriter writer) {
    return archive.store(merge, new Staging(storage, writer), location);
  }

  /** Adds a file to {@code certificates}. The name must follow from the content. */
  public void addCertificate(String name, byte[] bytes) {
    write("cannot write a certificate", () -> storage.write(CERTIFICATES + "/" + name, bytes));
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

  /** The checkpoint of one plan. */
  public <V extends Serializable> Checkpoint<V> checkpoint(
      Plan<V> plan, String identity, Consumer<String> warnings) {
    return new Checkpoint<>(storage, plan, identity, warnings);
  }

  /** Removes the checkpoints of the plans with these identities, whose results must be stored. */
  public void discardCheckpoints(Collection<String> identities) {
    write("cannot tidy up", () -> Checkpoint.delete(storage, identities));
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
