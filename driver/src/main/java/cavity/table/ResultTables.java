package cavity.table;

import cavity.lattice.Bulk;
import cavity.method.Method;
import cavity.model.Parameter;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.solve.Answer;
import cavity.solve.Methods;
import cavity.solve.Results;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Results as tables, and back. */
public record ResultTables(Problem problem, Results results) implements Tables {
  @Override
  public Table get(TableName name) {
    return name.of(
        switch (name) {
          case BOUNDS -> results.best().stream().flatMap(this::bounds).toList();
          case ROUNDS -> results.rounds().stream().flatMap(this::bounds).toList();
          case SURFACE_TERMS -> results.best().stream().flatMap(this::terms).toList();
          case MOMENTS -> results.moments().entrySet().stream().flatMap(this::moments).toList();
        });
  }

  private Line model() {
    return new Line().set("model", problem.model().name()).set("dim", problem.model().dim());
  }

  private Line common(Answer answer) {
    Line line = model().set("point", answer.point()).set("method", answer.method());
    problem
        .sweep()
        .get(answer.point())
        .parameters()
        .forEach(
            (parameter, value) -> {
              if (parameter == Parameter.STATES) {
                line.set("states", value.numerator().intValueExact());
              } else {
                line.set(parameter.toString(), value.nearest())
                    .set(parameter + "_exact", value.toString());
              }
            });
    return line;
  }

  private Stream<Line> bounds(Answer answer) {
    Line common =
        common(answer)
            .set("pattern", answer.pattern().toString())
            .set("depth", answer.depth())
            .set("seconds", Math.rint(answer.seconds() * 1e3) / 1e3);
    return answer.findings().bounds().stream()
        .map(
            bound ->
                common
                    .copy()
                    .set("quantity", bound.quantity())
                    .set("spin", bound.spin())
                    .set("k0", bound.k0())
                    .set("axis", bound.axis())
                    .set("note", note(answer, bound))
                    .setBounds(bound.value()));
  }

  private @Nullable String note(Answer answer, Findings.Bound bound) {
    String note =
        bound.k0() == null ? answer.findings().note() : problem.noteOnPartialSum(answer.point());
    return note.isEmpty() ? null : note;
  }

  private Stream<Line> terms(Answer answer) {
    Method method = Methods.named(answer.method(), problem.model()).get(0);
    Line common =
        common(answer).set("depth", method.terms(problem.model().dim(), answer.depth()).depth());
    return answer.findings().terms().stream()
        .map(
            term ->
                common
                    .copy()
                    .set("axis", term.axis())
                    .set("k", term.k())
                    .setBounds(term.value())
                    .setInterval("plus_", term.plus())
                    .setInterval("minus_", term.minus()));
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

  /** The results from which stored tables were made. */
  public static Results restore(Tables stored) {
    Map<Integer, List<Findings.Term>> terms = new HashMap<>();
    for (Line line : stored.get(TableName.SURFACE_TERMS).lines()) {
      terms
          .computeIfAbsent(line.integer("point"), point -> new ArrayList<>())
          .add(
              new Findings.Term(
                  line.integer("axis"),
                  line.integer("k"),
                  line.bounds(),
                  line.interval("plus_"),
                  line.interval("minus_")));
    }
    Map<String, List<Line>> answers = new LinkedHashMap<>();
    for (Line line : stored.get(TableName.ROUNDS).lines()) {
      String key = line.text("point") + " " + line.text("method") + " " + line.text("depth");
      answers.computeIfAbsent(key, unused -> new ArrayList<>()).add(line);
    }
    Results results = new Results();
    answers.values().forEach(lines -> results.add(answer(lines, terms)));
    results.addMoments(momentsOf(stored));
    return results;
  }

  private static Answer answer(List<Line> lines, Map<Integer, List<Findings.Term>> terms) {
    Line first = lines.get(0);
    List<Findings.Bound> bounds =
        lines.stream()
            .map(
                line ->
                    new Findings.Bound(
                        line.text("quantity"),
                        (String) line.get("spin"),
                        (Integer) line.get("k0"),
                        (Integer) line.get("axis"),
                        line.bounds()))
            .toList();
    return new Answer(
        first.integer("point"),
        first.text("method"),
        first.integer("depth"),
        Bulk.valueOf(first.text("pattern").toUpperCase(Locale.ROOT)),
        new Findings(
            bounds, terms.getOrDefault(first.integer("point"), List.of()), first.text("note")),
        first.number("seconds"));
  }

  /** The stored moments by the region's name. */
  public static Map<String, List<BigInteger>> momentsOf(Tables stored) {
    Map<String, List<BigInteger>> moments = new LinkedHashMap<>();
    for (Line line : stored.get(TableName.MOMENTS).lines()) {
      List<BigInteger> series =
          moments.computeIfAbsent(line.text("region"), region -> new ArrayList<>());
      if (line.integer("n") != series.size()) {
        throw new IllegalStateException(
            "the stored moments of " + line.text("region") + " are not in order");
      }
      series.add(new BigInteger(line.text("moment")));
    }
    return moments;
  }
}
