package cavity.result;

import cavity.apriori.APriori;
import cavity.interval.Enclosure;
import cavity.method.Method;
import cavity.quantity.Details;
import cavity.quantity.Findings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that some rounds and the a priori bounds prove of one model.
 *
 * @param all a row for each number that any of them bounds
 * @param narrowest the round whose surface terms and partial sum are reported
 */
public record Intersection(List<Row> all, Answer narrowest, Details details) {
  /**
   * One number, with the rounds that gave its ends; null for an a priori end.
   *
   * @param round the upper end's round, or failing that the lower end's or the latest
   */
  public record Row(
      Findings.Bound bound, @Nullable Answer lower, @Nullable Answer upper, Answer round) {
    public String lowerFrom() {
      return lower == null ? APriori.NAME : lower.round();
    }

    public String upperFrom() {
      return upper == null ? APriori.NAME : upper.round();
    }

    /** The distinct rounds that gave an end. */
    public List<Answer> sources() {
      return Stream.of(upper, lower).filter(Objects::nonNull).distinct().toList();
    }

    /** A later round that ties takes an end over, so that one round is named where one serves. */
    private Row meet(Findings.Bound found, Answer answer) {
      Enclosure old = bound.value();
      Enclosure fresh = found.value();
      if (!old.meets(fresh)) {
        throw new IllegalStateException(
            String.format(
                "%s gives %s, but %s and %s gave %s; one of them is wrong, which is a bug",
                answer.round(), fresh, lowerFrom(), upperFrom(), old));
      }
      boolean below = lower == null ? fresh.isTighterBelow(old) : !old.isTighterBelow(fresh);
      boolean above = upper == null ? fresh.isTighterAbove(old) : !old.isTighterAbove(fresh);
      Answer ofLower = below ? answer : lower;
      Answer ofUpper = above ? answer : upper;
      Answer main = ofUpper != null ? ofUpper : ofLower != null ? ofLower : answer;
      Findings.Bound met = own(main).with(old.intersect(fresh));
      return new Row(
          ofLower == null ? met : met.noting(own(ofLower).note()), ofLower, ofUpper, main);
    }

    /** What its round found, before the a priori bounds cut it. They stand in for a missing end. */
    public Enclosure uncut() {
      Enclosure found = own(round).value();
      return new Enclosure(
          found.lower() == null ? bound.value().lower() : found.lower(),
          found.upper() == null ? bound.value().upper() : found.upper());
    }

    private Findings.Bound own(Answer answer) {
      return answer.findings().bounds().stream()
          .filter(bound::hasSameSubject)
          .findFirst()
          .orElseThrow();
    }
  }

  /** One round, cut to the a priori bounds. */
  static Intersection of(List<Findings.Bound> aPriori, Answer answer) {
    List<Row> rows = aPriori.stream().map(bound -> new Row(bound, null, null, answer)).toList();
    return new Intersection(rows, answer, Details.NONE).meet(answer);
  }

  /** With one more round. */
  Intersection meet(Answer answer) {
    List<Row> rows = new ArrayList<>(all);
    for (Findings.Bound found : answer.findings().bounds()) {
      if (rows.stream().noneMatch(row -> row.bound().hasSameSubject(found))) {
        rows.add(new Row(found.with(Enclosure.EVERYTHING), null, null, answer));
      }
      rows.replaceAll(row -> row.bound().hasSameSubject(found) ? row.meet(found, answer) : row);
    }
    return new Intersection(rows, isToReport(answer) ? answer : narrowest, details)
        .with(answer.findings().details());
  }

  Intersection with(Details more) {
    return new Intersection(all, narrowest, details.meet(more));
  }

  /** A round that gives the surface pressure's total alone leaves the terms to the others. */
  private boolean isToReport(Answer answer) {
    if (answer.hasPartialSum() != narrowest.hasPartialSum()) {
      return answer.hasPartialSum();
    }
    return narrowest.isAPriori()
        || answer.findings().widest().width() <= narrowest.findings().widest().width();
  }

  /** With a further sentence in the notes of what was asked for. */
  Intersection noting(String sentence) {
    return renoted(bound -> bound.noting(sentence));
  }

  /** With other notes on what was asked for. */
  Intersection renoted(UnaryOperator<Findings.Bound> change) {
    return new Intersection(
        all.stream()
            .map(
                row ->
                    row.bound().isPartialSum()
                        ? row
                        : new Row(change.apply(row.bound()), row.lower(), row.upper(), row.round()))
            .toList(),
        narrowest,
        details);
  }

  public int point() {
    return narrowest.point();
  }

  /** The rows that were asked for. A partial sum is not among them. */
  public List<Row> totals() {
    return all.stream().filter(row -> !row.bound().isPartialSum()).toList();
  }

  /** The rows to report: the totals, and the narrowest round's partial sum. */
  public List<Row> rows() {
    return all.stream()
        .filter(
            row ->
                !row.bound().isPartialSum()
                    || narrowest.findings().bounds().stream().anyMatch(row.bound()::hasSameSubject))
        .toList();
  }

  /** The widest of the totals. */
  public Enclosure widest() {
    return totals().stream()
        .map(row -> row.bound().value())
        .max(Comparator.comparingDouble(Enclosure::width))
        .orElseThrow();
  }

  /** The greatest width of the totals, and of any site's density. */
  public double width() {
    return totals().stream()
        .mapToDouble(row -> row.bound().width())
        .reduce(details.width(), Math::max);
  }

  /** Whether the method gave any end of the totals, or comes closest where none gave one. */
  public boolean restsOn(Method method) {
    return totals().stream()
        .flatMap(row -> Stream.of(row.lower(), row.upper()))
        .map(answer -> answer == null ? narrowest : answer)
        .anyMatch(answer -> answer.method().equals(method.name()));
  }
}
