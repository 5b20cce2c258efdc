package cavity.table;

import cavity.interval.Digits;
import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.model.Parameter;
import cavity.quantity.Quantity;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row's cells by column name. A cell that was never set is null. */
public final class Line {
  private final Map<String, Object> cells = new HashMap<>();

  public Line set(String column, @Nullable Object value) {
    if (value != null) {
      cells.put(column, value);
    }
    return this;
  }

  /** Sets {@code lower} and {@code upper}, with a prefix before both names. */
  public Line setInterval(String prefix, Interval value) {
    return set(prefix + "lower", value.lower()).set(prefix + "upper", value.upper());
  }

  /** Sets the ends, as doubles and with all their digits, and the width. */
  public Line setBounds(Enclosure value) {
    return setInterval("", value.toInterval())
        .set("lower_exact", Digits.exactLower(value))
        .set("upper_exact", Digits.exactUpper(value))
        .set("width", value.width());
  }

  /** Makes both exact ends this integer or fraction, if there is one. */
  public Line setCount(@Nullable Rational count) {
    if (count == null) {
      return this;
    }
    String text = Digits.fraction(count);
    return set("lower_exact", text).set("upper_exact", text).set("width", 0.0);
  }

  public boolean isCount() {
    return text("quantity").equals(Quantity.COUNT.toString());
  }

  public boolean isExactCount() {
    return isCount() && text("lower_exact").equals(text("upper_exact"));
  }

  public Line copy() {
    Line copy = new Line();
    copy.cells.putAll(cells);
    return copy;
  }

  public @Nullable Object get(String column) {
    return cells.get(column);
  }

  public boolean has(String column) {
    return cells.containsKey(column);
  }

  /** The cell as text; empty for null. */
  public String text(String column) {
    return cells.getOrDefault(column, "").toString();
  }

  public double number(String column) {
    if (cells.get(column) instanceof Number number) {
      return number.doubleValue();
    }
    throw new IllegalStateException("a row has no number in the column " + column);
  }

  public int integer(String column) {
    return (int) number(column);
  }

  public Interval interval(String prefix) {
    return new Interval(number(prefix + "lower"), number(prefix + "upper"));
  }

  /** The proven ends. The doubles count too, since the first release stored nothing else. */
  public Enclosure bounds() {
    Enclosure doubles = Enclosure.of(interval(""));
    return has("lower_exact")
        ? doubles.intersect(Digits.read(text("lower_exact"), text("upper_exact")))
        : doubles;
  }

  /** A parameter's exact text; empty if the row has none. */
  public String parameter(Parameter parameter) {
    return text(parameter + (parameter == Parameter.STATES ? "" : "_exact"));
  }

  /** The lattice's name. */
  public String lattice() {
    return has("lattice") ? text("lattice") : "Z^" + text("dim");
  }
}
