package cavity.store;

import static java.util.Objects.requireNonNull;

import cavity.limit.Refusal;
import cavity.store.StoredTable.Look;
import cavity.table.Table;
import cavity.table.TableName;
import cavity.table.Tables;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A run as a command that only reads sees it: all that is whole, and a word on what is not. */
public final class Contents implements Tables {
  /** How a line about a damaged file ends. */
  public static final String ADVICE = "; run the job's command again to rebuild it";

  /** A later version holds all of an earlier one. */
  private static final Comparator<Table> BY_PROGRESS =
      Comparator.<Table>comparingInt(table -> table.lines().size())
          .thenComparingDouble(
              table ->
                  -table.lines().stream()
                      .filter(line -> line.has("width"))
                      .mapToDouble(line -> line.number("width"))
                      .sum());

  private final JobFile job;
  private final Map<TableName, Look> looks;
  private final Holdings holdings;
  private final Consumer<String> warnings;
  private final Set<TableName> named = EnumSet.noneOf(TableName.class);

  Contents(JobFile job, Map<TableName, Look> looks, Consumer<String> warnings) {
    this.job = job;
    this.looks = looks;
    this.warnings = warnings;
    holdings = Archive.holdings(looks, job.texts("tables"));
  }

  public JobFile job() {
    return job;
  }

  /** Whether a table was stored, and neither it nor a copy is whole. */
  public boolean hasLost(TableName name) {
    return holdings.hasLost(name);
  }

  public boolean has(TableName name) {
    return !holdings.of(name).isEmpty();
  }

  /** A table, or its copy if the table is not whole. One that is lost is refused. */
  @Override
  public Table get(TableName name) {
    if (hasLost(name)) {
      String whole =
          Arrays.stream(TableName.values())
              .filter(this::has)
              .map(TableName::toString)
              .collect(Collectors.joining(", "));
      throw new Refusal(fault(name) + ADVICE + (whole.isEmpty() ? "" : ". Whole tables: " + whole));
    }
    nameFault(name);
    Table part = requireNonNull(looks.get(name)).part();
    return part != null
        ? part
        : holdings.of(name).stream().max(BY_PROGRESS).orElse(name.of(List.of()));
  }

  /** The same, with no rows in a table that is lost. */
  public Table getOrEmpty(TableName name) {
    return hasLost(name) ? name.of(List.of()) : get(name);
  }

  /** Whether no table has been stored. */
  public boolean isEmpty() {
    return holdings.isEmpty() && holdings.faults().isEmpty();
  }

  /** Warns of each table that is not whole. */
  public void nameFaults() {
    Arrays.stream(TableName.values()).forEach(this::nameFault);
    if (job.isFinished() && holdings.of(TableName.BOUNDS).size() > 1) {
      warnings.accept("it holds the results of several runs; run the job's command to merge them");
    }
  }

  private void nameFault(TableName name) {
    if (holdings.faults().containsKey(name) && named.add(name)) {
      warnings.accept(fault(name) + (hasLost(name) ? "" : ", but its copy is whole") + ADVICE);
    }
  }

  private String fault(TableName name) {
    return "its table " + name + " is " + holdings.faults().get(name);
  }
}
