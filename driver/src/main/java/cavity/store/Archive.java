package cavity.store;

import static java.util.Objects.requireNonNull;

import cavity.store.Copies.Copy;
import cavity.store.StoredTable.Look;
import cavity.table.Column;
import cavity.table.Table;
import cavity.table.TableName;
import cavity.table.Tables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A folder's tables, which only ever gain. Three rules make that so, with no lock:
 *
 * <ol>
 *   <li>What is written is the merge of the new results with every sound version in the folder.
 *   <li>It is written first as a copy under a new name, and a copy is deleted only by a driver that
 *       has merged it into a later one. So the copies together hold all that was ever stored.
 *   <li>After writing, a driver looks again, and merges anything that came meanwhile. So the last
 *       to replace a part leaves everything in it.
 * </ol>
 *
 * <p>Only the versions that the folder's own job wrote take part (see {@link Owners}).
 */
final class Archive {
  /** What a table refers to is written before it, and read after it. */
  private static final List<TableName> ORDER =
      List.of(
          TableName.MOMENTS,
          TableName.SURFACE_TERMS,
          TableName.COEFFICIENTS,
          TableName.SITES,
          TableName.ROUNDS,
          TableName.BOUNDS);

  /** A further pass is needed only if another driver stored more during the last one. */
  private static final int MAX_PASSES = 30;

  private static final long BACK_OFF_NANOS = 50_000_000;

  private final Copies copies;
  private final Claim claim;
  private final Map<TableName, StoredTable> tables = new EnumMap<>(TableName.class);

  /** Turns a table into the bytes of a Parquet file. */
  interface Encoder {
    byte[] encode(Table table) throws IOException;
  }

  Archive(Storage storage, Claim claim) {
    this.claim = claim;
    copies = new Copies(storage);
    ORDER.forEach(name -> tables.put(name, new StoredTable(storage, name)));
  }

  private StoredTable table(TableName name) {
    return requireNonNull(tables.get(name));
  }

  private Owners owners(JobFile job) throws IOException {
    Owners owners = claim.owners(job);
    return owners.others().isEmpty()
        ? owners
        : owners.given(
            table(TableName.BOUNDS).look(job.hasDigests(), any -> Optional.empty()).versions());
  }

  private Look look(TableName name, JobFile job, Owners owners) throws IOException {
    String own = job.identity().id();
    return table(name)
        .look(
            job.hasDigests(),
            version -> Optional.of(owners.of(name, version)).filter(id -> !id.equals(own)));
  }

  /** The files of each table. */
  Map<TableName, Look> look(JobFile job) throws IOException {
    Owners owners = owners(job);
    Map<TableName, Look> looks = new LinkedHashMap<>();
    for (int i = ORDER.size() - 1; i >= 0; i--) {
      looks.put(ORDER.get(i), look(ORDER.get(i), job, owners));
    }
    return looks;
  }

  /** The records of other jobs come last, since they tell whose the tables are. */
  List<Stray> strays(Map<TableName, Look> looks, JobFile job) throws IOException {
    List<Stray> strays = new ArrayList<>();
    looks.values().forEach(look -> strays.addAll(look.strays()));
    strays.addAll(claim.strays(job.identity()));
    return strays;
  }

  static Holdings holdings(Map<TableName, Look> looks, List<String> expected) {
    Map<TableName, List<Table>> versions = new EnumMap<>(TableName.class);
    Map<TableName, String> faults = new EnumMap<>(TableName.class);
    looks.forEach(
        (name, look) -> {
          versions.put(name, look.versions());
          if (look.isDamaged()) {
            faults.put(name, "damaged");
          } else if (look.isAbsent() && expected.contains(name.toString())) {
            faults.put(name, "missing");
          }
        });
    return new Holdings(versions, faults);
  }

  /** Takes over the tables of a writer that kept no digests. */
  void adopt(JobFile earlier) throws IOException {
    for (Map.Entry<TableName, Look> look : look(earlier).entrySet()) {
      table(look.getKey()).guard(look.getValue());
    }
  }

  /**
   * Stores what {@code merge} makes of the holdings, and returns the names of the tables with rows.
   * If it fails, it has deleted nothing that it did not replace.
   *
   * @param aside takes away the files of other jobs, before any could be overwritten
   */
  List<String> store(
      JobFile job,
      Function<Holdings, Tables> merge,
      Encoder encoder,
      Consumer<List<Stray>> aside,
      String location) {
    Map<TableName, Table> written = new EnumMap<>(TableName.class);
    for (int pass = 1; pass <= MAX_PASSES; pass++) {
      String unreadable = "cannot read the tables in " + location;
      Map<TableName, Look> looks = StoreException.guard(unreadable, () -> look(job));
      aside.accept(StoreException.guard(unreadable, () -> strays(looks, job)));
      Tables merged = merge.apply(holdings(looks, List.of()));
      List<String> names = new ArrayList<>();
      List<Copy> replaced = new ArrayList<>();
      boolean isSettled = true;
      for (TableName name : ORDER) {
        Table table = merged.get(name);
        Look look = requireNonNull(looks.get(name));
        String failure = "cannot write " + name + " in " + location;
        if (table.lines().isEmpty()) {
          if (look.isDamaged()) {
            StoreException.attempt(failure, table(name)::hideDamaged);
          }
          continue;
        }
        names.add(name.toString());
        if (!isCurrent(table, look, written.get(name))) {
          isSettled = false;
          if (StoreException.guard(
              failure, () -> table(name).publish(table, job.identity(), encoder, look.copies()))) {
            written.put(name, table);
            replaced.addAll(look.copies());
          }
        }
      }
      for (Copy copy : replaced) {
        StoreException.attempt("cannot tidy up in " + location, () -> copies.delete(copy));
      }
      if (isSettled) {
        return names;
      }
      if (pass > 1) { // Two drivers that keep meeting must get out of step.
        LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(pass * BACK_OFF_NANOS));
      }
    }
    throw new StoreException(
        "cannot write the tables in " + location, new IOException("others keep changing them"));
  }

  /**
   * Whether a table needs no writing. If this driver has written it, any later writer knew that.
   */
  private static boolean isCurrent(Table table, Look look, @Nullable Table written) {
    return look.isGuarded()
        && (same(table, written) || (look.copies().size() == 1 && same(table, look.part())));
  }

  private static boolean same(Table one, @Nullable Table other) {
    if (other == null || one.lines().size() != other.lines().size()) {
      return false;
    }
    for (int row = 0; row < one.lines().size(); row++) {
      for (Column column : one.columns()) {
        if (!Objects.equals(
            one.lines().get(row).get(column.name()), other.lines().get(row).get(column.name()))) {
          return false;
        }
      }
    }
    return true;
  }
}
