package cavity.solve;

import cavity.method.Method;
import cavity.quantity.Findings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** All that the rounds of a job have proved so far. */
public final class Results {
  private final List<Answer> rounds = new ArrayList<>();
  private final Map<Integer, List<Answer>> byPoint = new HashMap<>();
  private final Map<Integer, Answer> best = new TreeMap<>();
  private final Map<String, List<BigInteger>> moments = new LinkedHashMap<>();

  public void add(Answer answer) {
    Findings findings = answer.findings();
    Answer brief = answer.with(new Findings(findings.bounds(), List.of(), findings.note()));
    rounds.add(brief);
    byPoint.computeIfAbsent(answer.point(), point -> new ArrayList<>()).add(brief);
    best.merge(answer.point(), answer, (old, fresh) -> fresh.width() <= old.width() ? fresh : old);
  }

  /** Keeps the longest series of each region. */
  public void addMoments(Map<String, List<BigInteger>> more) {
    more.forEach(
        (region, series) ->
            moments.merge(region, series, (old, fresh) -> fresh.size() > old.size() ? fresh : old));
  }

  /** Every answer in the order of its round, without surface terms. */
  public List<Answer> rounds() {
    return Collections.unmodifiableList(rounds);
  }

  /**
   * Each model's narrowest answer. It is one round's, so its method and depth repeat it exactly.
   */
  public List<Answer> best() {
    return List.copyOf(best.values());
  }

  Optional<Answer> best(int point) {
    return Optional.ofNullable(best.get(point));
  }

  public Map<String, List<BigInteger>> moments() {
    return Collections.unmodifiableMap(moments);
  }

  Trend trend(int point, Method method) {
    return new Trend(
        byPoint.getOrDefault(point, List.of()).stream()
            .filter(answer -> answer.method().equals(method.name()))
            .toList());
  }

  void note(int point, String sentence) {
    best.computeIfPresent(point, (key, answer) -> answer.with(answer.findings().noting(sentence)));
  }
}
