package cavity.table;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.interval.Rational;
import cavity.model.EnergyUnit;
import cavity.model.Model;
import cavity.model.Parameter;
import cavity.quantity.Quantity;
import cavity.result.Intersection;
import cavity.result.Results;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results as tables. */
public record ResultTables(Results results) implements Tables {
  @Override
  public Table get(TableName name) {
    return name.of(
        switch (name) {
          case BOUNDS -> results.best().stream().flatMap(this::bounds).toList();
          case ROUNDS -> results.rounds().stream().flatMap(this::bounds).toList();
          case SURFACE_TERMS -> results.best().stream().flatMap(this::terms).toList();
          case MOMENTS -> results.moments().entrySet().stream().flatMap(this::moments).toList();
          case COEFFICIENTS -> results.best().stream().flatMap(this::coefficients).toList();
          case SITES -> results.best().stream().flatMap(this::sites).toList();
        });
  }

  private Line model() {
    Model model = results.problem().model();
    return new Line()
        .set("model", model.name())
        .set("dim", model.dim())
        .set("lattice", model.lattice().name());
  }

  private Line point(int point) {
    Line line = model().set("point", point).set("model_file", results.problem().model().file());
    Model model = results.problem().sweep().get(point);
    EnergyUnit.of(model).ifPresent(unit -> line.set("energy_unit", unit.toString()));
    line.set(SpinPotentials.KEY, model.potentials().isEmpty() ? null : SpinPotentials.cell(model));
    model
        .parameters()
        .forEach(
            (parameter, value) -> {
              if (parameter == Parameter.STATES) {
                line.set("states", (int) value.nearest());
              } else {
                line.set(parameter.toString(), value.nearest())
                    .set(parameter + "_exact", value.toString());
              }
            });
    return line;
  }

  private Stream<Line> bounds(Intersection proven) {
    Line common = point(proven.point());
    if (results.problem().quantity() == Quantity.HEAT_CAPACITY) {
      Rational resolution = results.problem().resolution();
      common.set("resolution", resolution.nearest()).set("resolution_exact", resolution.toString());
    }
    return proven.rows().stream()
        .map(
            row ->
                common
                    .copy()
                    .set("method", row.round().method())
                    .set("depth", row.round().depth())
                    .set("pattern", row.round().findings().pattern().toString())
                    .set("seconds", Math.rint(row.round().seconds() * 1e3) / 1e3)
                    .set("quantity", row.bound().quantity())
                    .set("spin", row.bound().spin())
                    .set("k0", row.bound().k0())
                    .set("axis", row.bound().axis())
                    .set("note", row.bound().note().isEmpty() ? null : row.bound().note())
                    .set("lower_from", row.lowerFrom())
                    .set("upper_from", row.upperFrom())
                    .setBounds(row.bound().value())
                    .setCount(proven.details().count()));
  }

  private Stream<Line> terms(Intersection proven) {
    Line common = point(proven.point()).set("method", proven.narrowest().method());
    return proven.narrowest().findings().terms().stream()
        .map(
            term ->
                common
                    .copy()
                    .set("depth", term.depth())
                    .set("axis", term.axis())
                    .set("k", term.k())
                    .setBounds(Enclosure.of(term.value()))
                    .setInterval("plus_", term.plus())
                    .setInterval("minus_", term.minus()));
  }

  private Stream<Line> coefficients(Intersection proven) {
    Line common = point(proven.point());
    List<BigInteger> coefficients = proven.details().coefficients();
    return IntStream.range(0, coefficients.size())
        .mapToObj(
            k -> common.copy().set("k", k).set("coefficient", coefficients.get(k).toString()));
  }

  /** Site by site, and for each its species. */
  private Stream<Line> sites(Intersection proven) {
    Line common = point(proven.point()).set("quantity", Quantity.DENSITY.toString());
    Model model = results.problem().sweep().get(proven.point());
    List<Model.Species> species = model.species();
    List<List<Interval>> densities = proven.details().sites();
    int kinds = densities.size();
    return IntStream.range(0, kinds == 0 ? 0 : kinds * densities.get(0).size())
        .mapToObj(
            row ->
                common
                    .copy()
                    .set("site", model.lattice().graph().name(row / kinds))
                    .set("spin", species.get(row % kinds).name())
                    .setBounds(Enclosure.of(densities.get(row % kinds).get(row / kinds))));
  }

  private Stream<Line> moments(Map.Entry<String, List<BigInteger>> series) {
    return IntStream.range(0, series.getValue().size())
        .mapToObj(
            n ->
                model()
                    .set("region", series.getKey())
                    .set("n", n)
                    .set("moment", series.getValue().get(n).toString()));
  }
}
