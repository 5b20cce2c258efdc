package cavity.store;

import cavity.table.Table;
import cavity.table.TableName;
import java.util.List;

/**
 * Tells which job wrote a table, in a folder that may have had another copied into it.
 *
 * <p>A table names its job. One of an earlier release does not, and is matched by its columns.
 * Where those leave any doubt, it is nobody's.
 *
 * @param job the one whose folder it is
 * @param records {@code job.json} and its sound copies. A copied folder brings its own
 * @param mayBeMixed whether an earlier release may have merged the rows of several jobs
 */
record Owners(Identity job, List<JobFile> records, boolean mayBeMixed) {
  /** The other jobs of which there is a record. */
  List<Identity> others() {
    return records.stream()
        .map(JobFile::identity)
        .filter(each -> !each.equals(job))
        .distinct()
        .toList();
  }

  /**
   * The same, given all the versions of {@code bounds}. If another job has none, an earlier release
   * may have taken its rows, and written them again with this job's parameters.
   */
  Owners given(List<Table> bounds) {
    return new Owners(
        job,
        records,
        others().stream()
            .anyMatch(
                other -> bounds.stream().noneMatch(each -> other.fits(TableName.BOUNDS, each))));
  }

  /** The id of the job that wrote a table, or {@link Stray#UNKNOWN}. */
  String of(TableName name, Table table) {
    if (table.uses(Identity.ID)) {
      List<String> ids =
          table.lines().stream().map(line -> line.text(Identity.ID)).distinct().toList();
      return ids.size() == 1 && ids.get(0).matches("[0-9a-f]+") ? ids.get(0) : Stray.UNKNOWN;
    }
    List<Identity> rivals =
        others().stream().filter(other -> couldHaveWritten(other, name, table)).toList();
    if (mayBeMixed) {
      return Stray.UNKNOWN;
    } else if (couldHaveWritten(job, name, table)) {
      return rivals.stream().allMatch(job::readsRowsAs) ? job.id() : Stray.UNKNOWN;
    }
    return rivals.size() == 1 ? rivals.get(0).id() : Stray.UNKNOWN;
  }

  /** Where the columns cannot tell, an earlier release must at least have run the job. */
  private boolean couldHaveWritten(Identity writer, TableName name, Table table) {
    return writer.fits(name, table)
        && (!writer.isMoreThanItsColumns()
            || records.stream()
                .anyMatch(each -> each.identity().equals(writer) && !each.marksItsFiles()));
  }
}
