package cavity.plot;

import cavity.quantity.Quantity;
import cavity.table.Table;
import cavity.table.TableName;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** What a figure shows. */
public enum PlotKind {
  /** The proven band against the swept parameter. */
  BAND,
  /** The width against depth and against time. */
  CONVERGENCE,
  /** The surface terms against k. */
  TERMS,
  /** The entropy of one run against the density of another. */
  ENTROPY_DENSITY;

  /** The table that it is drawn from. */
  public TableName table() {
    return switch (this) {
      case BAND, ENTROPY_DENSITY -> TableName.BOUNDS;
      case CONVERGENCE -> TableName.ROUNDS;
      case TERMS -> TableName.SURFACE_TERMS;
    };
  }

  /** For runs of entropy and density, the one against the other. Else what suits the first run. */
  public static PlotKind suiting(List<Table> runs) {
    Set<String> quantities =
        runs.stream().map(run -> run.lines().get(0).text("quantity")).collect(Collectors.toSet());
    return quantities.equals(Set.of(Quantity.ENTROPY.toString(), Quantity.DENSITY.toString()))
        ? ENTROPY_DENSITY
        : suiting(runs.get(0));
  }

  /** The band for a sweep; else the terms of a surface run; else the convergence. */
  private static PlotKind suiting(Table bounds) {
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
