package cavity.result;

import cavity.apriori.APriori;
import cavity.lattice.Bulk;
import cavity.quantity.Coexistence;
import cavity.quantity.Details;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that the rounds of a job have proved so far. It only ever gains. */
public final class Results {
  private final Problem problem;
  private final List<Intersection> rounds = new ArrayList<>();
  private final Map<Integer, List<Intersection>> byPoint = new HashMap<>();
  private final Map<Integer, List<Findings.Bound>> aPriori;
  private final Map<Integer, Intersection> best = new TreeMap<>();
  private final Map<Integer, String> remarks = new HashMap<>();
  private final Map<String, List<BigInteger>> moments = new LinkedHashMap<>();

  public Results(Problem problem) {
    this(problem, new ConcurrentHashMap<>());
  }

  private Results(Problem problem, Map<Integer, List<Findings.Bound>> aPriori) {
    this.problem = problem;
    this.aPriori = aPriori;
  }

  /** Empty results of the same problem, which need not work its a priori bounds out again. */
  public Results blank() {
    return new Results(problem, aPriori);
  }

  public Problem problem() {
    return problem;
  }

  /**
   * Takes an answer in. One that repeats a known round is not listed again.
   *
   * @throws IllegalStateException if it contradicts what is known
   */
  public void add(Answer answer) {
    int point = answer.point();
    List<Findings.Bound> free = aPriori(point);
    Intersection known = best.get(point);
    if (known != null && answer.isAPriori()) {
      return;
    }
    best.put(point, known == null ? Intersection.of(free, answer) : known.meet(answer));
    addMoments(answer.findings().moments());
    Intersection alone = Intersection.of(free, answer.brief());
    List<Intersection> own = byPoint.computeIfAbsent(point, key -> new ArrayList<>());
    if (own.stream().noneMatch(earlier -> repeats(alone, earlier))) {
      own.add(alone);
      rounds.add(alone);
    }
  }

  private List<Findings.Bound> aPriori(int point) {
    return aPriori.computeIfAbsent(
        point, key -> APriori.bounds(problem.quantity(), problem.sweep().get(key)));
  }

  /** Works all the a priori bounds out now, so that none is left for after a time limit. */
  public void prepare() {
    problem.points().parallelStream().forEach(this::aPriori);
  }

  /** Gives the a priori bounds to every model that no round has answered. */
  public void complete() {
    for (int point : problem.points()) {
      add(new Answer(point, APriori.NAME, 0, Findings.of(aPriori(point), Bulk.FULL), 0));
    }
  }

  private static boolean repeats(Intersection round, Intersection earlier) {
    return round.narrowest().round().equals(earlier.narrowest().round())
        && IntStream.range(0, round.totals().size())
            .allMatch(
                i ->
                    round
                        .totals()
                        .get(i)
                        .bound()
                        .value()
                        .contains(earlier.totals().get(i).bound().value()));
  }

  /** Takes in all that another run of the same problem has proved. */
  public void merge(Results other) {
    Set<Answer> whole = new LinkedHashSet<>();
    Stream.of(this, other)
        .flatMap(results -> results.best.values().stream())
        .forEach(
            each -> {
              each.all().forEach(row -> whole.addAll(row.sources()));
              whole.add(each.narrowest());
            });
    List.copyOf(other.rounds).forEach(round -> add(round.narrowest()));
    // The listed rounds lack their terms and evidence, so the answers that have them come last.
    whole.stream()
        .sorted(Comparator.comparing((Answer each) -> !each.equals(each.brief())))
        .forEach(this::add);
    addMoments(other.moments);
    other.best.forEach((point, proven) -> addDetails(point, proven.details()));
  }

  /** Adds to what is known of a model that has an answer. */
  public void addDetails(int point, Details more) {
    best.computeIfPresent(point, (key, proven) -> proven.with(more));
  }

  /** Keeps the longest series of each region. */
  public void addMoments(Map<String, List<BigInteger>> more) {
    more.forEach(
        (region, series) ->
            moments.merge(region, series, (old, fresh) -> fresh.size() > old.size() ? fresh : old));
  }

  /** Every answer in the order of its round, cut to the a priori bounds, with its bounds alone. */
  public List<Intersection> rounds() {
    return Collections.unmodifiableList(rounds);
  }

  /** For each model that has an answer, the intersection of all its rounds. */
  public List<Intersection> best() {
    return best.values().stream()
        .map(each -> each.renoted(bound -> coexistence(each.point(), bound).noted(bound)))
        .map(each -> each.noting(remarks.getOrDefault(each.point(), "")))
        .toList();
  }

  /** The most that the rounds show of any of a model's numbers. */
  public Coexistence coexistence(int point) {
    return best(point).stream()
        .flatMap(each -> each.totals().stream())
        .map(row -> coexistence(point, row.bound()))
        .reduce(Coexistence.NONE, Coexistence::or);
  }

  /**
   * The rounds that hold the ends may be others than those that saw a kink, or that resolved it.
   */
  private Coexistence coexistence(int point, Findings.Bound known) {
    return rounds(point).stream()
        .flatMap(round -> round.narrowest().findings().bounds().stream())
        .filter(known::hasSameSubject)
        .map(seen -> Coexistence.left(seen, known))
        .reduce(Coexistence.NONE, Coexistence::or);
  }

  public Optional<Intersection> best(int point) {
    return Optional.ofNullable(best.get(point));
  }

  public Map<String, List<BigInteger>> moments() {
    return Collections.unmodifiableMap(moments);
  }

  /** Those of {@link #rounds} that belong to one model. */
  public List<Intersection> rounds(int point) {
    return Collections.unmodifiableList(byPoint.getOrDefault(point, List.of()));
  }

  /** Sets the sentence that says why a model's interval is as wide as it is. */
  public void remark(int point, String sentence) {
    remarks.put(point, sentence);
  }
}
