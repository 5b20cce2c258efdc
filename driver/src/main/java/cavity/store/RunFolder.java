package cavity.store;

import cavity.limit.Refusal;
import cavity.plan.Plan;
import cavity.table.Table;
import cavity.table.TableName;
import cavity.table.Tables;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;

/**
 * A run's folder: {@code job.json}, a Parquet folder for each table, and checkpoints.
 *
 * <p>It needs no lock. Every file is renamed into place whole, only one job can claim the folder,
 * and two drivers of that job write results that are each valid. Only files with this program's own
 * names are ever deleted.
 */
public final class RunFolder implements Tables {
  private static final String JOB = "job.json";
  private static final String PART = "part-00000.parquet";

  /** Another driver that finishes first sweeps away what this one is writing. */
  private static final int ATTEMPTS = 3;

  private final String location;
  private final Storage storage;
  private boolean claimedHere;
  private boolean madeHere;

  /** Writes a table as one Parquet file in a new folder. */
  public interface TableWriter {
    void write(Table table, String folder);
  }

  private interface Action<T> {
    T run() throws IOException;
  }

  public RunFolder(String location) {
    this.location = location;
    try {
      storage = new Storage(location);
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal("it is not a usable path: " + e.getMessage());
    }
  }

  /** The stored job, which must exist. */
  public JobFile job() {
    return stored().orElseThrow(() -> new Refusal("there is no run there"));
  }

  /** The stored job; empty if the folder is empty or absent. Any other content is refused. */
  private Optional<JobFile> stored() {
    try {
      List<Path> entries = storage.list(storage.root);
      if (entries.contains(storage.root)) {
        throw new Refusal("it is a file, not a folder");
      }
      if (entries.contains(storage.path(JOB))) {
        return Optional.of(JobFile.parse(storage.read(storage.path(JOB))));
      }
      entries.stream()
          .map(Path::getName)
          .filter(name -> !name.startsWith(Storage.UNFINISHED))
          .findFirst()
          .ifPresent(
              name -> {
                throw new Refusal(
                    "it holds "
                        + Refusal.quote(name)
                        + " and no job.json, so it is not a run folder");
              });
      return Optional.empty();
    } catch (IOException e) {
      throw new Refusal("it cannot be read: " + e.getMessage());
    }
  }

  /** An earlier run of this job, if there is one. Another job is refused. It writes nothing. */
  public Optional<JobFile> earlierRunOf(JobFile job) {
    Optional<JobFile> stored = stored();
    stored
        .flatMap(job::difference)
        .ifPresent(
            key -> {
              throw new Refusal(
                  "it holds another job, with a different value of '"
                      + key
                      + "'; choose a new folder");
            });
    return stored;
  }

  /** Makes the folder this job's, unless another job has it. */
  public void claim(JobFile job) {
    try {
      madeHere = !storage.files.exists(storage.root);
      claimedHere = earlierRunOf(job).isEmpty() && storage.create(storage.path(JOB), job.bytes());
      if (!claimedHere) {
        var unused = earlierRunOf(job);
      }
    } catch (IOException e) {
      throw new Refusal("it cannot be written: " + e.getMessage());
    }
  }

  /** Takes back a claim before any work was done. */
  public void withdraw() {
    attempt(
        "cannot tidy up",
        () -> {
          if (claimedHere && storage.files.delete(storage.path(JOB), false) && madeHere) {
            storage.deleteIfEmpty(storage.root);
          }
          return true;
        });
  }

  /** If the folder is on this machine's own file system, the path of a file that is in it. */
  public Optional<String> localWitness() {
    return storage.isLocal() ? Optional.of(storage.path(JOB).toUri().getPath()) : Optional.empty();
  }

  public void record(JobFile job) {
    attempt(
        "cannot write " + JOB,
        () -> {
          storage.write(storage.path(JOB), job.bytes());
          return true;
        });
  }

  @Override
  public Table get(TableName name) {
    try {
      Path file = part(name);
      boolean stored = storage.files.exists(file);
      if (!stored && job().texts("tables").contains(name.toString())) {
        throw new Refusal("its table " + name + " is missing");
      }
      return name.of(stored ? ParquetFile.read(storage.files, file) : List.of());
    } catch (Refusal e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new Refusal("its table " + name + " is damaged, or is not Parquet");
    }
  }

  /** Stores the tables that have rows, each in one step, and returns their names. */
  public List<String> store(Tables tables, TableWriter writer) {
    List<String> stored = new ArrayList<>();
    // A rerun trusts the rounds, so what they refer to is written before them.
    for (TableName name :
        List.of(TableName.MOMENTS, TableName.SURFACE_TERMS, TableName.ROUNDS, TableName.BOUNDS)) {
      Table table = tables.get(name);
      if (!table.lines().isEmpty()) {
        attempt("cannot write " + name, () -> store(name, table, writer));
        stored.add(name.toString());
      }
    }
    return stored;
  }

  private boolean store(TableName name, Table table, TableWriter writer) throws IOException {
    Path staging = storage.temporary();
    try {
      writer.write(table, staging.toString());
      List<Path> parts =
          storage.list(staging).stream()
              .filter(path -> path.getName().endsWith(".parquet"))
              .toList();
      if (parts.size() != 1
          || ParquetFile.rows(storage.files, parts.get(0)) != table.lines().size()) {
        throw new IOException(
            "the executors' output did not arrive; they must share this file system");
      }
      storage.replace(parts.get(0), part(name));
      return true;
    } finally {
      storage.files.delete(staging, true);
    }
  }

  private Path part(TableName name) {
    return new Path(storage.path(name.toString()), PART);
  }

  /** The checkpoint of one plan. */
  public <V extends Serializable> Checkpoint<V> checkpoint(
      Plan<V> plan, String identity, Consumer<String> warnings) {
    return new Checkpoint<>(storage, plan, identity, warnings);
  }

  /** Removes the checkpoints, and what broken runs left half written. */
  public void tidy() {
    attempt(
        "cannot tidy up",
        () -> {
          Checkpoint.deleteAll(storage);
          for (Path path : storage.list(storage.root)) {
            if (path.getName().startsWith(Storage.UNFINISHED)) {
              storage.files.delete(path, true);
            }
          }
          return true;
        });
  }

  private void attempt(String failure, Action<Boolean> action) {
    for (int attempt = 1; ; attempt++) {
      try {
        var unused = action.run();
        return;
      } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
        if (attempt == ATTEMPTS) {
          throw new StoreException(failure + " in " + location, e);
        }
      }
    }
  }

  @Override
  public String toString() {
    return location;
  }
}
