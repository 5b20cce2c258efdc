package cavity.table;

import cavity.quantity.Quantity;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The tables of a run, with their columns. Releases may add columns, but never change one. */
public enum TableName {
  BOUNDS,
  ROUNDS,
  SURFACE_TERMS,
  MOMENTS,
  COEFFICIENTS,
  SITES;

  private static final String MODEL =
      """
      model:TEXT dim:INTEGER point:INTEGER lambda:DOUBLE lambda_exact:TEXT
      monomer_activity:DOUBLE monomer_activity_exact:TEXT coupling:DOUBLE coupling_exact:TEXT
      field:DOUBLE field_exact:TEXT states:INTEGER
      """;

  /** What came after the first release stands behind its columns, since programs may count them. */
  private static final String LATER_MODEL =
      """
      lattice:TEXT beta:DOUBLE beta_exact:TEXT temperature:DOUBLE temperature_exact:TEXT
      mu:DOUBLE mu_exact:TEXT model_file:TEXT
      kelvin:DOUBLE kelvin_exact:TEXT energy_unit:TEXT spin_mu:TEXT
      """;

  /** The table that a finite graph can add to this quantity. */
  public static Optional<TableName> ofDetails(Quantity quantity) {
    return switch (quantity) {
      case COUNT -> Optional.of(COEFFICIENTS);
      case DENSITY -> Optional.of(SITES);
      default -> Optional.empty();
    };
  }

  public List<Column> columns() {
    return Column.list(
        switch (this) {
          case BOUNDS, ROUNDS ->
              "quantity:TEXT "
                  + MODEL
                  + """
                  spin:TEXT method:TEXT pattern:TEXT depth:INTEGER k0:INTEGER axis:INTEGER
                  lower:DOUBLE upper:DOUBLE width:DOUBLE seconds:DOUBLE note:TEXT
                  lower_exact:TEXT upper_exact:TEXT lower_from:TEXT upper_from:TEXT
                  """
                  + LATER_MODEL
                  + "resolution:DOUBLE resolution_exact:TEXT";
          case SURFACE_TERMS ->
              MODEL
                  + """
                  method:TEXT depth:INTEGER axis:INTEGER k:INTEGER lower:DOUBLE upper:DOUBLE width:DOUBLE
                  plus_lower:DOUBLE plus_upper:DOUBLE minus_lower:DOUBLE minus_upper:DOUBLE
                  lower_exact:TEXT upper_exact:TEXT
                  """
                  + LATER_MODEL;
          case MOMENTS -> "model:TEXT dim:INTEGER region:TEXT n:INTEGER moment:TEXT lattice:TEXT";
          case COEFFICIENTS -> MODEL + "k:INTEGER coefficient:TEXT " + LATER_MODEL;
          case SITES ->
              "quantity:TEXT "
                  + MODEL
                  + """
                  site:TEXT spin:TEXT lower:DOUBLE upper:DOUBLE width:DOUBLE
                  lower_exact:TEXT upper_exact:TEXT
                  """
                  + LATER_MODEL;
        });
  }

  /** The table of these rows. Those of the first release gain the columns that they lack. */
  public Table of(List<Line> lines) {
    return new Table(columns(), lines.stream().map(this::complete).toList());
  }

  private Line complete(Line line) {
    if (line.has("lattice")) {
      return line;
    }
    Line whole = line.copy().set("lattice", line.lattice());
    String round = line.text("method") + " " + line.text("depth");
    return switch (this) {
      case BOUNDS, ROUNDS ->
          whole.setBounds(line.bounds()).set("lower_from", round).set("upper_from", round);
      case SURFACE_TERMS -> whole.setBounds(line.bounds());
      case MOMENTS, COEFFICIENTS, SITES -> whole;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
