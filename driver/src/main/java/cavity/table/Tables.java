package cavity.table;

/** A run's tables. One that the run does not have is empty. */
public interface Tables {
  Table get(TableName name);
}
