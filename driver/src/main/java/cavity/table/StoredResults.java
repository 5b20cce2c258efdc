package cavity.table;

import cavity.apriori.APriori;
import cavity.interval.Digits;
import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.lattice.Bulk;
import cavity.quantity.Details;
import cavity.quantity.Findings;
import cavity.result.Answer;
import cavity.result.Intersection;
import cavity.result.Results;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results from which stored tables were made. Each table adds what the others lack. */
public final class StoredResults {
  private final Results results;
  private final Map<Source, List<Findings.Term>> terms = new HashMap<>();

  /** Where surface terms came from. */
  private record Source(int point, String method) {}

  private StoredResults(Results results) {
    this.results = results;
  }

  /**
   * All that the tables prove.
   *
   * @param blank the empty results to fill
   * @param versions any number of versions of each table, also none
   */
  public static Results restore(Results blank, Function<TableName, List<Table>> versions) {
    StoredResults stored = new StoredResults(blank);
    versions.apply(TableName.SURFACE_TERMS).forEach(stored::addTerms);
    versions.apply(TableName.ROUNDS).stream()
        .sorted(Comparator.comparingInt(table -> -table.lines().size()))
        .forEach(stored::addRounds);
    versions.apply(TableName.BOUNDS).forEach(stored::addBounds);
    versions
        .apply(TableName.MOMENTS)
        .forEach(table -> stored.results.addMoments(moments(name -> table)));
    versions.apply(TableName.COEFFICIENTS).forEach(stored::addCoefficients);
    versions.apply(TableName.SITES).forEach(stored::addSites);
    return stored.results;
  }

  private static Map<Integer, List<Line>> byPoint(Table table) {
    return table.lines().stream().collect(Collectors.groupingBy(line -> line.integer("point")));
  }

  private void addCoefficients(Table table) {
    byPoint(table)
        .forEach(
            (point, lines) ->
                results.addDetails(
                    point,
                    new Details(
                        null,
                        lines.stream()
                            .map(line -> new BigInteger(line.text("coefficient")))
                            .toList(),
                        List.of())));
  }

  private void addSites(Table table) {
    byPoint(table)
        .forEach(
            (point, lines) -> {
              Map<String, List<Interval>> bySpin = new LinkedHashMap<>();
              for (Line line : lines) {
                bySpin
                    .computeIfAbsent(line.text("spin"), spin -> new ArrayList<>())
                    .add(line.interval(""));
              }
              results.addDetails(point, Details.ofSites(List.copyOf(bySpin.values())));
            });
  }

  /** Keeps the deepest terms of each point and method. */
  private void addTerms(Table table) {
    Comparator<List<Findings.Term>> byDepth =
        Comparator.<List<Findings.Term>>comparingInt(list -> list.get(0).depth())
            .thenComparingInt(List::size);
    table.lines().stream()
        .collect(
            Collectors.groupingBy(
                line -> new Source(line.integer("point"), line.text("method")),
                Collectors.mapping(StoredResults::term, Collectors.toList())))
        .forEach((source, list) -> terms.merge(source, list, BinaryOperator.maxBy(byDepth)));
  }

  private void addRounds(Table table) {
    for (List<Line> lines : groups(table)) {
      Line first = lines.get(0);
      add(
          first,
          first.text("method"),
          first.integer("depth"),
          lines.stream().map(StoredResults::bound));
    }
  }

  /** Where the rounds are lost, each round that gave an end is known to have proved that end. */
  private void addBounds(Table table) {
    Map<Integer, Intersection> known =
        results.best().stream().collect(Collectors.toMap(Intersection::point, each -> each));
    for (List<Line> lines : groups(table)) {
      Intersection proven = known.get(lines.get(0).integer("point"));
      if (proven != null && lines.stream().allMatch(line -> follows(bound(line), proven))) {
        continue;
      }
      lines.stream()
          .flatMap(line -> Stream.of(line.text("lower_from"), line.text("upper_from")))
          .filter(round -> !round.equals(APriori.NAME))
          .distinct()
          .forEach(
              round -> {
                int space = round.lastIndexOf(' ');
                add(
                    lines.get(0),
                    round.substring(0, space),
                    Integer.parseInt(round.substring(space + 1)),
                    lines.stream().map(line -> endsFrom(round, line)));
              });
    }
  }

  private static boolean follows(Findings.Bound bound, Intersection proven) {
    return proven.all().stream()
        .map(Intersection.Row::bound)
        .anyMatch(other -> other.hasSameSubject(bound) && bound.value().contains(other.value()));
  }

  private static Findings.Bound endsFrom(String round, Line line) {
    Enclosure both = line.bounds();
    return bound(line)
        .with(
            new Enclosure(
                line.text("lower_from").equals(round) ? both.lower() : null,
                line.text("upper_from").equals(round) ? both.upper() : null));
  }

  private void add(Line first, String method, int depth, Stream<Findings.Bound> bounds) {
    int point = first.integer("point");
    Findings findings =
        new Findings(
            bounds.toList(),
            Bulk.valueOf(first.text("pattern").toUpperCase(Locale.ROOT)),
            terms.getOrDefault(new Source(point, method), List.of()),
            Map.of(),
            List.of());
    Details details =
        Details.ofCount(
            first.isExactCount() ? Digits.readFraction(first.text("lower_exact")) : null);
    results.add(new Answer(point, method, depth, findings.with(details), first.number("seconds")));
  }

  /** The rows of one answer follow each other, and every answer starts with the same number. */
  private static List<List<Line>> groups(Table table) {
    List<List<Line>> groups = new ArrayList<>();
    Findings.Bound first = bound(table.lines().get(0));
    for (Line line : table.lines()) {
      if (bound(line).hasSameSubject(first)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(line);
    }
    return groups;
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

  private static Findings.Term term(Line line) {
    return new Findings.Term(
        line.integer("depth"),
        line.integer("axis"),
        line.integer("k"),
        line.interval(""),
        line.interval("plus_"),
        line.interval("minus_"));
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
