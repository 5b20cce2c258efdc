package cavity.print;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Real;
import cavity.table.Column;
import cavity.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The units in which pressures and entropies are printed. Densities and energies have none. */
public enum Units {
  NATS,
  BITS,
  EXP;

  /** Beyond this, an exponential is as large or as small as a double can be. */
  private static final double MAX_EXPONENT = 700;

  private static final Set<String> UNITLESS = Set.of("density", "energy");

  public Enclosure convert(Enclosure nats) {
    Interval doubles = nats.toInterval();
    return switch (this) {
      case NATS -> nats;
      case BITS -> nats.map(end -> end.over(Real.of(2, end.digits()).log())).trimmed();
      case EXP ->
          Math.max(-doubles.lower(), doubles.upper()) > MAX_EXPONENT
              ? Enclosure.of(doubles.exp())
              : nats.map(Real::exp).trimmed();
    };
  }

  /** The table with its bounds in these units, and a column that says so. */
  public Table convert(Table table) {
    if (table.columns().stream().noneMatch(column -> column.name().equals("lower"))) {
      return table;
    }
    List<Column> columns = new ArrayList<>(table.columns());
    // Programs may count columns, so those of the first release, with this one, stay in front.
    columns.add(
        columns.indexOf(new Column("lower_exact", Column.Type.TEXT)),
        new Column("units", Column.Type.TEXT));
    return new Table(
        columns,
        table.lines().stream()
            .map(
                line ->
                    UNITLESS.contains(line.text("quantity"))
                        ? line
                        : line.copy().setBounds(convert(line.bounds())).set("units", toString()))
            .toList());
  }

  /** Names a quantity in these units. */
  public String label(String quantity) {
    String name = quantity.equals("surface") ? "surface pressure" : quantity;
    return UNITLESS.contains(name)
        ? name
        : this == EXP ? "exp(" + name + ")" : name + " in " + this;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
