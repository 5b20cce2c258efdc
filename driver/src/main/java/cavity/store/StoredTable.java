package cavity.store;

import cavity.store.Copies.Copy;
import cavity.table.Column;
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
import java.util.function.Function;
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
   * What the files held at one moment. Those of other jobs count only as strays.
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
      List<Copy> copies,
      List<Stray> strays) {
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
   * @param foreignOwner who wrote a version; empty for the folder's own job
   */
  Look look(boolean hasDigests, Function<Table, Optional<String>> foreignOwner) throws IOException {
    for (int attempt = 1; ; attempt++) {
      Optional<Look> look = tryLook(hasDigests, foreignOwner);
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

  private Optional<Look> tryLook(boolean hasDigests, Function<Table, Optional<String>> foreignOwner)
      throws IOException {
    Optional<byte[]> bytes = storage.read(part());
    List<Copy> listed = copies.of(name.toString());
    List<Copy> own = new ArrayList<>(listed);
    List<Stray> strays = new ArrayList<>();
    Map<String, Table> sound = new LinkedHashMap<>();
    for (Copy copy : listed) {
      Optional<byte[]> its = copies.read(copy);
      if (its.isEmpty()) {
        return Optional.empty();
      }
      if (copy.matches(its.get())) {
        Table version = decode(copy.digest(), its.get());
        Optional<String> owner = foreignOwner.apply(version);
        if (owner.isPresent()) {
          strays.add(new Stray(owner.get(), name.toString(), copy.file()));
          own.remove(copy);
        } else {
          sound.put(copy.digest(), version);
        }
      }
    }
    String digest = bytes.map(Sha256::hex).orElse("");
    boolean isGuarded = sound.containsKey(digest);
    boolean isAbsent = bytes.isEmpty();
    if (bytes.isPresent() && !isGuarded) {
      boolean isNamed = listed.stream().anyMatch(copy -> copy.digest().equals(digest));
      Optional<Table> part =
          isNamed
              ? Optional.of(decode(digest, bytes.get()))
              : ParquetFile.readIfPlausible(bytes.get(), name);
      Optional<String> owner = part.flatMap(foreignOwner);
      if (owner.isPresent()) {
        String keptAs = Copies.name(name.toString(), bytes.get()).file();
        strays.add(new Stray(owner.get(), name.toString(), part(), keptAs));
        isAbsent = true;
      } else if (isNamed || own.isEmpty() || !hasDigests) {
        part.ifPresent(table -> sound.put(digest, table));
      }
    }
    decoded.clear();
    decoded.putAll(sound);
    return Optional.of(
        new Look(
            sound.get(digest), isAbsent, isGuarded, new ArrayList<>(sound.values()), own, strays));
  }

  private Table decode(String digest, byte[] bytes) throws IOException {
    Table known = decoded.get(digest);
    return known != null ? known : name.of(ParquetFile.read(bytes));
  }

  /** Gives a sound part a copy if it has none, as when its writer kept no digests. */
  void guard(Look look) throws IOException {
    Optional<byte[]> bytes = storage.read(part());
    if (!look.isGuarded() && bytes.isPresent() && decoded.containsKey(Sha256.hex(bytes.get()))) {
      var unused = copies.add(name.toString(), bytes.get());
    }
  }

  /** Moves a damaged part that cannot be rebuilt to where readers of Parquet do not look. */
  void hideDamaged() throws IOException {
    storage.replace(part(), name + "/_damaged");
  }

  /**
   * Adds a copy of a new version, and makes that the part unless another driver has added one too.
   *
   * @param merged the copies whose content the new version holds
   * @return whether the part was replaced
   */
  boolean publish(Table table, Identity job, Archive.Encoder encoder, List<Copy> merged)
      throws IOException {
    Table marked = table.with(new Column(Identity.ID, Column.Type.TEXT), job.id());
    byte[] bytes = encoder.encode(marked);
    Copy own = copies.add(name.toString(), bytes);
    decoded.put(own.digest(), name.of(marked.lines()));
    boolean isAlone =
        copies.of(name.toString()).stream()
            .allMatch(copy -> copy.equals(own) || merged.contains(copy));
    if (isAlone) {
      storage.write(part(), bytes);
    }
    return isAlone;
  }
}
