package cavity.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Rows under columns. */
public record Table(List<Column> columns, List<Line> lines) {
  /** Whether any row has a value in the column. */
  public boolean uses(String column) {
    return lines.stream().anyMatch(line -> line.has(column));
  }

  /** With one more column at the end, which has the same value in every row. */
  public Table with(Column column, Object value) {
    return new Table(
        Stream.concat(columns.stream(), Stream.of(column)).toList(),
        lines.stream().map(line -> line.copy().set(column.name(), value)).toList());
  }

  public Table where(Predicate<Line> test) {
    return new Table(columns, lines.stream().filter(test).toList());
  }
}
