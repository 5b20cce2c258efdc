package cavity.plot;

import cavity.table.Table;
import cavity.table.TableName;
import java.util.Locale;

/** What a figure shows. */
public enum PlotKind {
  /** The proven band against the swept parameter. */
  BAND,
  /** The width against depth and against time. */
  CONVERGENCE,
  /** The surface terms against k. */
  TERMS;

  /** The table that it is drawn from. */
  public TableName table() {
    return switch (this) {
      case BAND -> TableName.BOUNDS;
      case CONVERGENCE -> TableName.ROUNDS;
      case TERMS -> TableName.SURFACE_TERMS;
    };
  }

  /** The band for a sweep; else the terms of a surface run; else the convergence. */
  public static PlotKind suiting(Table bounds) {
    if (bounds.lines().stream().anyMatch(line -> line.integer("point") > 0)) {
      return BAND;
    }
    return bounds.uses("k0") ? TERMS : CONVERGENCE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
