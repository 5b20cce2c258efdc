package cavity.table;

import cavity.lattice.Bulk;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.solve.Answer;
import cavity.solve.Results;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The results from which stored tables were made. */
public final class StoredResults {
  private StoredResults() {}

  public static Results restore(Problem problem, Tables stored) {
    Map<Integer, List<Findings.Term>> terms = new HashMap<>();
    for (Line line : stored.get(TableName.SURFACE_TERMS).lines()) {
      terms
          .computeIfAbsent(line.integer("point"), point -> new ArrayList<>())
          .add(
              new Findings.Term(
                  line.integer("depth"),
                  line.integer("axis"),
                  line.integer("k"),
                  line.interval(""),
                  line.interval("plus_"),
                  line.interval("minus_")));
    }
    Results results = new Results(problem);
    answers(stored.get(TableName.ROUNDS).lines())
        .forEach(lines -> results.add(answer(lines, terms)));
    results.addMoments(moments(stored));
    return results;
  }

  /** The rows of one answer follow each other, and every answer starts with the same number. */
  private static List<List<Line>> answers(List<Line> rounds) {
    List<List<Line>> answers = new ArrayList<>();
    for (Line line : rounds) {
      if (bound(line).hasSameSubject(bound(rounds.get(0)))) {
        answers.add(new ArrayList<>());
      }
      answers.get(answers.size() - 1).add(line);
    }
    return answers;
  }

  private static Findings.Bound bound(Line line) {
    return new Findings.Bound(
        line.text("quantity"),
        (String) line.get("spin"),
        (Integer) line.get("k0"),
        (Integer) line.get("axis"),
        line.bounds(),
        line.text("note"));
  }

  private static Answer answer(List<Line> lines, Map<Integer, List<Findings.Term>> terms) {
    Line first = lines.get(0);
    return new Answer(
        first.integer("point"),
        first.text("method"),
        first.integer("depth"),
        new Findings(
            lines.stream().map(StoredResults::bound).toList(),
            Bulk.valueOf(first.text("pattern").toUpperCase(Locale.ROOT)),
            terms.getOrDefault(first.integer("point"), List.of()),
            Map.of(),
            List.of()),
        first.number("seconds"));
  }

  /** The stored moments by the region's name. */
  public static Map<String, List<BigInteger>> moments(Tables stored) {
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
