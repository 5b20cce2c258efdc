package cavity.store;

import cavity.limit.Refusal;
import cavity.store.Copies.Copy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Which job a folder belongs to: its {@code job.json}, and the copy that outlives damage to it. */
final class Claim {
  static final String JOB = "job.json";

  private static final String SUBJECT = "job";

  /** What file managers, disks and other tools leave in a folder that its user thinks empty. */
  private static final String LITTER =
      "(?i)\\.DS_Store|\\._.*|\\.localized|Icon\\r|(eh)?thumbs\\.db|desktop\\.ini|\\.directory"
          + "|lost\\+found|\\.(git)?keep|\\.gitignore|\\.ipynb_checkpoints|\\.nfs[0-9a-f]+";

  private final Storage storage;
  private final Copies copies;
  private boolean claimedHere;
  private boolean madeHere;
  private boolean isCopied;

  Claim(Storage storage) {
    this.storage = storage;
    copies = new Copies(storage);
  }

  /**
   * The stored job; empty if the folder is empty or absent. Any other content is refused.
   *
   * @param isWanted picks among the copies, if {@code job.json} is lost and they differ
   */
  Optional<JobFile> stored(Predicate<JobFile> isWanted, Runnable ifLost) throws IOException {
    if (storage.isFile("")) {
      throw new Refusal("it is a file, not a folder");
    }
    List<String> content = content(); // Listed first: a new run writes job.json before the rest.
    Optional<byte[]> bytes = storage.read(JOB);
    Optional<JobFile> copy =
        bytes.filter(JobFile::isSound).isPresent() ? Optional.empty() : copy(isWanted);
    if (copy.isPresent()) {
      ifLost.run();
      return copy.map(JobFile::withoutState);
    }
    if (bytes.isEmpty() && !content.isEmpty()) {
      throw new Refusal(
          "it holds "
              + Refusal.quote(content.get(0))
              + " and no job.json, so it is not a run folder");
    }
    return bytes.map(JobFile::parse);
  }

  private List<String> content() throws IOException {
    return storage.list("").stream()
        .filter(name -> !name.startsWith(Storage.UNFINISHED) && !name.matches(LITTER))
        .toList();
  }

  /** The sound copies: each job that was run here or copied in, as it was first recorded. */
  private Map<Copy, JobFile> copied() throws IOException {
    Map<Copy, JobFile> jobs = new LinkedHashMap<>();
    for (Copy copy : copies.of(SUBJECT)) {
      copies
          .read(copy)
          .filter(copy::matches)
          .ifPresent(bytes -> jobs.put(copy, JobFile.parse(bytes)));
    }
    return jobs;
  }

  private Optional<JobFile> copy(Predicate<JobFile> isWanted) throws IOException {
    List<JobFile> all =
        copied().values().stream()
            .sorted(Comparator.comparing(each -> !each.hasDigests()))
            .toList();
    Optional<JobFile> wanted = all.stream().filter(isWanted).findFirst();
    if (wanted.isEmpty() && all.stream().map(JobFile::identity).distinct().count() > 1) {
      throw new Refusal(
          "its job.json is damaged or missing, and it holds files of several jobs; run the command of one of them again");
    }
    return wanted.or(() -> all.stream().findFirst());
  }

  /** Who wrote the tables of this job's folder, as far as the records of jobs tell. */
  Owners owners(JobFile job) throws IOException {
    List<JobFile> records = new ArrayList<>(copied().values());
    storage.read(JOB).filter(JobFile::isSound).map(JobFile::parse).ifPresent(records::add);
    return new Owners(job.identity(), records, /* mayBeMixed= */ false);
  }

  /** The copies that are of other jobs. */
  List<Stray> strays(Identity job) throws IOException {
    return copied().entrySet().stream()
        .filter(copy -> !copy.getValue().identity().equals(job))
        .map(copy -> new Stray(copy.getValue().identity().id(), JOB, copy.getKey().file()))
        .toList();
  }

  /** An earlier run of this job, if there is one. Another job is refused. */
  Optional<JobFile> earlierRunOf(JobFile job, Consumer<String> warnings) throws IOException {
    List<String> faults = new ArrayList<>();
    Optional<JobFile> stored =
        stored(
            copy -> copy.identity().equals(job.identity()),
            () -> faults.add("its job.json is damaged or missing, and will be rebuilt"));
    if (stored.isPresent() && !stored.get().identity().equals(job.identity())) {
      String difference = new Difference(stored.get().identity(), job.identity()).describe();
      throw new Refusal("it holds another job, " + difference + "; choose a new folder");
    }
    faults.forEach(warnings);
    return stored;
  }

  /** Makes a new folder this job's. It returns false if another driver of the job was first. */
  boolean make(JobFile job) throws IOException {
    madeHere = !storage.exists("");
    claimedHere = storage.create(JOB, job.bytes());
    if (!claimedHere) {
      var unused = earlierRunOf(job, warning -> {});
    }
    return claimedHere;
  }

  void record(JobFile job) throws IOException {
    byte[] bytes = job.bytes();
    if (!isCopied) {
      Optional<byte[]> earlier = storage.read(JOB).filter(JobFile::isSound);
      if (earlier.isPresent()) {
        keep(earlier.get());
      }
      keep(bytes);
      isCopied = true;
    }
    storage.write(JOB, bytes);
  }

  /** Copies a record, unless a copy tells {@link Owners} as much. */
  private void keep(byte[] bytes) throws IOException {
    JobFile job = JobFile.parse(bytes);
    if (copied().values().stream()
        .noneMatch(
            copy ->
                copy.identity().equals(job.identity())
                    && copy.marksItsFiles() == job.marksItsFiles())) {
      var unused = copies.add(SUBJECT, bytes);
    }
  }

  /** Takes back a claim, unless some driver has stored work under it. */
  void withdraw() throws IOException {
    List<Copy> own = copies.of(SUBJECT);
    if (claimedHere
        && List.of(JOB, Copies.FOLDER).containsAll(content())
        && storage.list(Copies.FOLDER).size() == own.size()) {
      for (Copy copy : own) {
        copies.delete(copy);
      }
      storage.delete(Copies.FOLDER);
      storage.delete(JOB);
      if (madeHere) {
        storage.delete("");
      }
    }
  }
}
