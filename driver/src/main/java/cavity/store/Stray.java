package cavity.store;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A file that is not known to belong to the folder's job. It is never used and never deleted.
 *
 * @param owner the id of its job, or {@link #UNKNOWN}
 * @param label what a message calls it
 * @param keptAs its name once it is aside, which no other content can have
 */
public record Stray(String owner, String label, String file, String keptAs) {
  public static final String UNKNOWN = "unknown";

  private static final int MAX_LABELS = 6;

  Stray(String owner, String label, String file) {
    this(owner, label, file, file);
  }

  /** The run folder, within this one, that takes the files of a job. */
  static String home(String owner) {
    return "aside/" + owner;
  }

  void setAside(Storage storage) throws IOException {
    try {
      storage.replace(file, home(owner) + "/" + keptAs);
    } catch (IOException e) {
      if (storage.exists(file)) { // Otherwise another driver has moved it.
        throw e;
      }
    }
  }

  /** By owner, words such as "files of another job (bounds, job.json)". */
  static Map<String, String> describe(List<Stray> strays) {
    Map<String, String> words = new TreeMap<>();
    strays.stream()
        .collect(Collectors.groupingBy(Stray::owner))
        .forEach((owner, its) -> words.put(owner, describe(owner, its)));
    return words;
  }

  private static String describe(String owner, List<Stray> strays) {
    List<String> labels = strays.stream().map(Stray::label).distinct().toList();
    return (owner.equals(UNKNOWN) ? "files that may be another job's (" : "files of another job (")
        + labels.stream().limit(MAX_LABELS).collect(Collectors.joining(", "))
        + (labels.size() > MAX_LABELS ? " and " + (labels.size() - MAX_LABELS) + " more)" : ")");
  }
}
