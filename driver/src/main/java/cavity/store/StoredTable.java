package cavity.store;

import cavity.store.Copies.Copy;
import cavity.table.Table;
import cavity.table.TableName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One table's files: the <em>part</em> that users read, and the copies that vouch for it. */
final class StoredTable {
  private static final long PAUSE_NANOS = 20_000_000;

  private final Storage storage;
  private final Copies copies;
  private final TableName name;

  /** The versions that were last seen or written, by digest. */
  private final Map<String, Table> decoded = new HashMap<>();

  /**
   * What the files held at one moment.
   *
   * @param part null if it is absent or damaged
   * @param isGuarded whether the part has a sound copy
   * @param versions every sound version, the part included
   * @param copies all copies, sound or not
   */
  record Look(
      @Nullable Table part,
      boolean isAbsent,
      boolean isGuarded,
      List<Table> versions,
      List<Copy> copies) {
    boolean isDamaged() {
      return part == null && !isAbsent;
    }
  }

  StoredTable(Storage storage, TableName name) {
    this.storage = storage;
    this.name = name;
    copies = new Copies(storage);
  }

  private String part() {
    return name + "/part-00000.parquet";
  }

  /**
   * Reads the files. What seems amiss is read again, since another driver may be replacing it.
   *
   * @param hasDigests false if the last writer kept no digests, so that its part has no copy
   */
  Look look(boolean hasDigests) throws IOException {
    for (int attempt = 1; ; attempt++) {
      Optional<Look> look = tryLook(hasDigests);
      if (look.isPresent()
          && (attempt >= Storage.ATTEMPTS
              || look.get().part() != null
              || look.get().copies().isEmpty())) {
        return look.get();
      }
      if (attempt == 10 * Storage.ATTEMPTS) {
        throw new IOException("the copies of " + name + " keep vanishing");
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  private Optional<Look> tryLook(boolean hasDigests) throws IOException {
    Optional<byte[]> bytes = storage.read(part());
    List<Copy> listed = copies.of(name.toString());
    Map<String, Table> sound = new LinkedHashMap<>();
    for (Copy copy : listed) {
      Optional<byte[]> its = copies.read(copy);
      if (its.isEmpty()) {
        return Optional.empty();
      }
      if (copy.matches(its.get())) {
        sound.put(copy.digest(), decode(copy.digest(), its.get()));
      }
    }
    String digest = bytes.map(Sha256::hex).orElse("");
    boolean isGuarded = sound.containsKey(digest);
    if (bytes.isPresent() && !isGuarded) {
      if (listed.stream().anyMatch(copy -> copy.digest().equals(digest))) {
        sound.put(digest, decode(digest, bytes.get()));
      } else if (listed.isEmpty() || !hasDigests) {
        ParquetFile.readIfPlausible(bytes.get(), name).ifPresent(table -> sound.put(digest, table));
      }
    }
    decoded.clear();
    decoded.putAll(sound);
    return Optional.of(
        new Look(
            sound.get(digest),
            bytes.isEmpty(),
            isGuarded,
            new ArrayList<>(sound.values()),
            listed));
  }

  private Table decode(String digest, byte[] bytes) throws IOException {
    Table known = decoded.get(digest);
    return known != null ? known : name.of(ParquetFile.read(bytes));
  }

  /** Gives a sound part a copy if it has none, as when its writer kept no digests. */
  void guard(boolean hasDigests) throws IOException {
    Look look = look(hasDigests);
    Optional<byte[]> bytes = storage.read(part());
    if (!look.isGuarded() && bytes.isPresent() && decoded.containsKey(Sha256.hex(bytes.get()))) {
      var unused = copies.add(name.toString(), bytes.get());
    }
  }

  /** Moves a damaged part that cannot be rebuilt to where readers of Parquet do not look. */
  void setAside() throws IOException {
    storage.replace(part(), name + "/_damaged");
  }

  /**
   * Adds a copy of a new version, and makes that the part unless another driver has added one too.
   *
   * @param merged the copies whose content the new version holds
   * @return whether the part was replaced
   */
  boolean publish(Table table, byte[] bytes, List<Copy> merged) throws IOException {
    Copy own = copies.add(name.toString(), bytes);
    decoded.put(own.digest(), table);
    boolean isAlone =
        copies.of(name.toString()).stream()
            .allMatch(copy -> copy.equals(own) || merged.contains(copy));
    if (isAlone) {
      storage.write(part(), bytes);
    }
    return isAlone;
  }
}
