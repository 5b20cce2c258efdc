package cavity.store;

import static java.util.Objects.requireNonNullElse;

import cavity.plan.Plan;
import cavity.plan.Runner;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The folder {@code checkpoint}, with files named {@code JOB-ROUND-PLAN-UNIQUE.piece}. Earlier
 * releases wrote only the last two parts. A round may have hundreds of plans, so one listing serves
 * them all.
 */
public final class Pieces {
  private static final String FOLDER = "checkpoint";
  private static final Pattern NAME =
      Pattern.compile(
          "((?<job>[0-9a-f]{16})-((?<method>[a-z]+)_depth_(?<depth>[0-9]{1,9}))?\\w*-)?"
              + "(?<plan>[0-9a-f]{16})-[0-9a-f-]{36}\\.piece");

  private final Storage storage;
  private final String job;
  private final String location;
  private @Nullable Map<String, List<String>> filesByPlan;

  /**
   * What a file's name tells.
   *
   * @param method that of its round; empty if the name does not say
   * @param plan the {@link Checkpoint#name}
   */
  public record Piece(String file, String job, String method, int depth, String plan) {}

  Pieces(Storage storage, Identity job, String location) {
    this.storage = storage;
    this.job = job.id();
    this.location = location;
  }

  /** The checkpoint of one plan. */
  public <V extends Serializable> Checkpoint<V> checkpoint(
      Plan<V> plan, Runner.Step step, Consumer<String> warnings) {
    return new Checkpoint<>(storage, this, plan, step, warnings);
  }

  /** A piece of an earlier release passes for this job's. Its digest still ties it to its plan. */
  private List<Piece> list() throws IOException {
    List<Piece> pieces = new ArrayList<>();
    for (String name : storage.list(FOLDER)) {
      Matcher parts = NAME.matcher(name);
      if (parts.matches()) {
        pieces.add(
            new Piece(
                FOLDER + "/" + name,
                requireNonNullElse(parts.group("job"), job),
                requireNonNullElse(parts.group("method"), ""),
                Integer.parseInt(requireNonNullElse(parts.group("depth"), "0")),
                parts.group("plan")));
      }
    }
    return pieces;
  }

  /** The files of a plan: those that the first listing found, and those written since. */
  List<String> of(String plan) throws IOException {
    if (filesByPlan == null) {
      Map<String, List<String>> found = new HashMap<>();
      for (Piece piece : list()) {
        if (piece.job().equals(job)) {
          found.computeIfAbsent(piece.plan(), key -> new ArrayList<>()).add(piece.file());
        }
      }
      filesByPlan = found;
    }
    return filesByPlan.computeIfAbsent(plan, key -> new ArrayList<>());
  }

  void add(String title, String plan, Storage.Content content) throws IOException {
    List<String> known = of(plan);
    String name =
        String.join("-", job, title.replaceAll("\\W+", "_"), plan, UUID.randomUUID() + ".piece");
    storage.write(FOLDER + "/" + name, content);
    known.add(FOLDER + "/" + name);
  }

  /** Deletes the job's pieces that pass a test. */
  public void discard(Predicate<Piece> test) {
    filesByPlan = null;
    StoreException.attempt(
        "cannot tidy up in " + location,
        () -> {
          for (Piece piece : list()) {
            if (piece.job().equals(job) && test.test(piece)) {
              storage.delete(piece.file());
            }
          }
          if (!storage.isFile(FOLDER)) {
            storage.delete(FOLDER);
          }
        });
  }

  List<Stray> strays() throws IOException {
    return list().stream()
        .filter(piece -> !piece.job().equals(job))
        .map(piece -> new Stray(piece.job(), FOLDER, piece.file()))
        .toList();
  }
}
