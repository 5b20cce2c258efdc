package cavity.print;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Real;
import cavity.quantity.Quantity;
import cavity.table.Column;
import cavity.table.Line;
import cavity.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The units in which a logarithm, such as a pressure, is printed. Other quantities have none. */
public enum Units {
  NATS,
  BITS,
  EXP;

  /** Beyond this, an exponential is as large or as small as a double can be. */
  private static final double MAX_EXPONENT = 700;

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
                    isLogarithm(line)
                        ? line.copy().setBounds(convert(line.bounds())).set("units", toString())
                        : line)
            .toList());
  }

  /** A surface term names no quantity, and a partial sum of them names none of the register. */
  private static boolean isLogarithm(Line line) {
    return !line.has("quantity")
        || line.has("k0")
        || named(line.text("quantity")).filter(Quantity::isLogarithm).isPresent();
  }

  private static Optional<Quantity> named(String quantity) {
    return Stream.of(Quantity.values())
        .filter(each -> each.toString().equals(quantity))
        .findFirst();
  }

  /** Names a quantity, with these units if it has any. */
  public String label(Quantity quantity) {
    return quantity.isLogarithm() ? ofLogarithm(quantity.title()) : quantity.title();
  }

  /** The same for one as a table names it. */
  public String label(String quantity) {
    return named(quantity).map(this::label).orElse(quantity);
  }

  /** The same for a row, with the unit of its energies if it has one. */
  public String label(Line line) {
    String quantity = line.text("quantity");
    boolean isEnergy =
        named(quantity).filter(Set.of(Quantity.ENERGY, Quantity.FREE_ENERGY)::contains).isPresent();
    return label(quantity)
        + (isEnergy && line.has("energy_unit") ? " in " + line.text("energy_unit") : "");
  }

  /** Names any logarithm in these units. */
  public String ofLogarithm(String name) {
    return this == EXP ? "exp(" + name + ")" : name + " in " + this;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
