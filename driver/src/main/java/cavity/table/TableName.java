package cavity.table;

import java.util.List;
import java.util.Locale;

/** The tables of a run, with their columns. Releases may add columns, but never change one. */
public enum TableName {
  BOUNDS,
  ROUNDS,
  SURFACE_TERMS,
  MOMENTS;

  private static final String MODEL =
      """
      model:TEXT dim:INTEGER point:INTEGER lambda:DOUBLE lambda_exact:TEXT
      monomer_activity:DOUBLE monomer_activity_exact:TEXT coupling:DOUBLE coupling_exact:TEXT
      field:DOUBLE field_exact:TEXT states:INTEGER
      """;

  public List<Column> columns() {
    return Column.list(
        switch (this) {
          case BOUNDS, ROUNDS ->
              "quantity:TEXT "
                  + MODEL
                  + """
                  spin:TEXT method:TEXT pattern:TEXT depth:INTEGER k0:INTEGER axis:INTEGER
                  lower:DOUBLE upper:DOUBLE width:DOUBLE seconds:DOUBLE note:TEXT
                  """;
          case SURFACE_TERMS ->
              MODEL
                  + """
                  method:TEXT depth:INTEGER axis:INTEGER k:INTEGER lower:DOUBLE upper:DOUBLE width:DOUBLE
                  plus_lower:DOUBLE plus_upper:DOUBLE minus_lower:DOUBLE minus_upper:DOUBLE
                  """;
          case MOMENTS -> "model:TEXT dim:INTEGER region:TEXT n:INTEGER moment:TEXT";
        });
  }

  public Table of(List<Line> lines) {
    return new Table(columns(), lines);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
