package cavity.store;

import cavity.limit.Refusal;
import cavity.store.Copies.Copy;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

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

  /** The stored job; empty if the folder is empty or absent. Any other content is refused. */
  Optional<JobFile> stored() throws IOException {
    if (storage.isFile("")) {
      throw new Refusal("it is a file, not a folder");
    }
    List<String> content = content(); // Listed first: a new run writes job.json before the rest.
    Optional<JobFile> job = storage.read(JOB).map(JobFile::parse);
    if (job.isEmpty() && !content.isEmpty()) {
      throw new Refusal(
          copy().isPresent()
              ? "its job.json is missing; run the job's command again to rebuild it"
              : "it holds "
                  + Refusal.quote(content.get(0))
                  + " and no job.json, so it is not a run folder");
    }
    return job;
  }

  private List<String> content() throws IOException {
    return storage.list("").stream()
        .filter(name -> !name.startsWith(Storage.UNFINISHED) && !name.matches(LITTER))
        .toList();
  }

  /** The job as it was first recorded, if a sound copy is left. */
  private Optional<JobFile> copy() throws IOException {
    for (Copy copy : copies.of(SUBJECT)) {
      Optional<byte[]> bytes = copies.read(copy).filter(copy::matches);
      if (bytes.isPresent()) {
        return bytes.map(JobFile::parse);
      }
    }
    return Optional.empty();
  }

  /** An earlier run of this job, if there is one. Another job is refused. */
  Optional<JobFile> earlierRunOf(JobFile job, Consumer<String> warnings) throws IOException {
    Optional<JobFile> copy = copy();
    boolean isLost = copy.isPresent() && !storage.read(JOB).map(JobFile::isSound).orElse(false);
    Optional<JobFile> stored = isLost ? copy : stored();
    Optional<String> key = stored.flatMap(job::difference);
    if (key.isPresent()) {
      throw new Refusal(
          "it holds another job, with a different value of '"
              + key.get()
              + "'; choose a new folder");
    }
    if (isLost) {
      warnings.accept("its job.json is damaged or missing, and will be rebuilt");
    }
    return isLost ? stored.map(JobFile::withoutState) : stored;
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
    storage.write(JOB, bytes);
    if (!isCopied && copy().isEmpty()) {
      var unused = copies.add(SUBJECT, bytes);
    }
    isCopied = true;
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
