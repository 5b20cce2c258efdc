package cavity.print;

import cavity.interval.Interval;
import cavity.table.Column;
import cavity.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The units in which pressures are printed. Densities have none. */
public enum Units {
  NATS,
  BITS,
  EXP;

  public Interval convert(Interval nats) {
    return switch (this) {
      case NATS -> nats;
      case BITS -> nats.over(Interval.of(2).log());
      case EXP -> nats.exp();
    };
  }

  /** The table with its bounds in these units, and a column that says so. */
  public Table convert(Table table) {
    if (table.columns().stream().noneMatch(column -> column.name().equals("lower"))) {
      return table;
    }
    List<Column> columns = new ArrayList<>(table.columns());
    columns.add(new Column("units", Column.Type.TEXT));
    return new Table(
        columns,
        table.lines().stream()
            .map(
                line ->
                    line.text("quantity").equals("density")
                        ? line
                        : line.copy().setBounds(convert(line.bounds())).set("units", toString()))
            .toList());
  }

  /** Names a quantity in these units. */
  public String label(String quantity) {
    String name = quantity.equals("surface") ? "surface pressure" : quantity;
    return name.equals("density") ? name : this == EXP ? "exp(" + name + ")" : name + " in " + this;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
