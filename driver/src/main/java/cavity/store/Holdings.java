package cavity.store;

import cavity.table.Table;
import cavity.table.TableName;
import cavity.table.Tables;
import java.util.List;
import java.util.Map;

/**
 * All that is sound in a folder's tables.
 *
 * @param versions the sound versions of each table. There are several only if drivers met or were
 *     killed while they wrote
 * @param faults "damaged" or "missing", for each table that users cannot read
 */
public record Holdings(Map<TableName, List<Table>> versions, Map<TableName, String> faults)
    implements Tables {
  public static final Holdings NONE = new Holdings(Map.of(), Map.of());

  public List<Table> of(TableName name) {
    return versions.getOrDefault(name, List.of());
  }

  public boolean isEmpty() {
    return versions.values().stream().allMatch(List::isEmpty);
  }

  /** Whether there is exactly one sound version of each table that was stored. */
  public boolean isWhole() {
    return !of(TableName.BOUNDS).isEmpty()
        && faults.keySet().stream().noneMatch(this::hasLost)
        && versions.values().stream().allMatch(each -> each.size() <= 1);
  }

  /** The table's one version, if the holdings are whole. */
  @Override
  public Table get(TableName name) {
    return of(name).isEmpty() ? name.of(List.of()) : of(name).get(0);
  }

  /** Whether a table was stored, and no sound version of it is left. */
  public boolean hasLost(TableName name) {
    return faults.containsKey(name) && of(name).isEmpty();
  }
}
