package cavity.table;

import java.util.List;
import java.util.function.Predicate;

/** Rows under columns. */
public record Table(List<Column> columns, List<Line> lines) {
  /** Whether any row has a value in the column. */
  public boolean uses(String column) {
    return lines.stream().anyMatch(line -> line.has(column));
  }

  public Table where(Predicate<Line> test) {
    return new Table(columns, lines.stream().filter(test).toList());
  }
}
