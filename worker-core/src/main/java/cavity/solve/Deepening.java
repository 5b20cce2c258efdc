package cavity.solve;

import cavity.limit.Refusal;
import cavity.plan.Runner;
import cavity.plan.Stopwatch;
import cavity.result.Results;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * Runs ever deeper rounds until each point is narrow enough or cannot become so.
 *
 * <p>One rule serves all methods: the next round goes to the one that expects to leave the
 * narrowest intervals for the same work, which is some times that of the largest round so far. The
 * others get a small share of it, until their trends can be believed.
 *
 * <p>The choice comes from the widths so far and from estimated work, which are the same on every
 * machine, so a resumed job asks for the very round that it was in. The clock only caps it.
 */
final class Deepening {
  private static final double LEAST_WORK = 0.01;

  /** A round may cost this many times the largest so far, so that its forecast is still good. */
  private static final double STRIDE = 24;

  private static final double TRIAL_SHARE = 1.0 / 32;

  private final Effort effort;
  private final Runner runner;
  private final Results results;
  private final List<Contender> contenders;
  private final List<Integer> active;
  private final Map<Integer, Shortfall> shortfalls = new TreeMap<>();
  private final Stopwatch watch = new Stopwatch();
  private final double earlierStartUp;

  Deepening(Effort effort, Runner runner, Results results) {
    this.effort = effort;
    this.runner = runner;
    this.results = results;
    earlierStartUp = runner.startUpSeconds();
    active = new ArrayList<>(results.problem().points());
    contenders =
        effort.methods().stream()
            .map(method -> new Contender(method, effort, runner, results))
            .toList();
  }

  /** Returns, by point, why it is not as narrow as was asked. */
  Map<Integer, Shortfall> run() {
    while (retire()) {
      if (!runNextRound()) {
        active.forEach(point -> shortfalls.put(point, reasonToStop(point)));
        break;
      }
    }
    explainUnusedTime();
    return effort.width().isPresent() ? shortfalls : Map.of();
  }

  private boolean runNextRound() {
    // Every point gets one answer, however short the time.
    boolean answered = active.stream().allMatch(point -> results.best(point).isPresent());
    double seconds = answered ? secondsLeft() : Double.POSITIVE_INFINITY;
    double horizon =
        STRIDE * contenders.stream().mapToDouble(Contender::work).reduce(LEAST_WORK, Math::max);
    Contender.Bid best =
        contenders.stream()
            .flatMap(contender -> contender.bid(active, horizon, seconds).stream())
            .min(
                Comparator.comparingDouble((Contender.Bid bid) -> Math.max(horizon, bid.work()))
                    .thenComparingDouble(Contender.Bid::digits)
                    .thenComparingDouble(Contender.Bid::work))
            .orElse(null);
    if (best == null) {
      if (!answered) {
        throw new Refusal(
            "no round of " + effort.choice() + " fits within the depth and the memory");
      }
      return false;
    }
    for (Contender other : contenders) {
      OptionalInt trial = other.trial(TRIAL_SHARE * best.work());
      if (!other.equals(best.contender()) && trial.isPresent()) {
        return other.run(trial.getAsInt(), seconds);
      }
    }
    return best.contender().run(best.depth(), seconds);
  }

  private double secondsLeft() {
    return effort.seconds() - watch.seconds() + runner.startUpSeconds() - earlierStartUp;
  }

  /** Drops the points that need no further round, and tells whether any are left. */
  private boolean retire() {
    double goal = effort.width().orElse(0);
    active.removeIf(point -> results.best(point).filter(best -> best.width() <= goal).isPresent());
    contenders.forEach(contender -> contender.review(active));
    for (int point : active) {
      if (contenders.stream().allMatch(contender -> contender.isAtFloor(point))
          || (effort.width().isPresent()
              && results.best(point).isPresent()
              && contenders.stream().noneMatch(contender -> contender.isHopeful(point)))) {
        shortfalls.put(point, reasonToStop(point));
      }
    }
    if (active.removeIf(shortfalls::containsKey)) {
      contenders.forEach(contender -> contender.review(active));
    }
    return !active.isEmpty();
  }

  private Shortfall reasonToStop(int point) {
    List<Contender> holders = contenders.stream().filter(each -> each.holdsAnEnd(point)).toList();
    if ((holders.isEmpty() ? contenders : holders)
        .stream().allMatch(each -> each.isAtFloor(point))) {
      return Shortfall.ROUNDING;
    }
    if (contenders.stream().anyMatch(each -> each.isAtGivenDepth(point))) {
      return Shortfall.DEPTH;
    }
    return contenders.stream().anyMatch(each -> each.isWithinReach(point))
        ? Shortfall.TIME
        : Shortfall.SLOW;
  }

  /** Says why over half of the time is left, unless a missed width will say so. */
  private void explainUnusedTime() {
    double left = secondsLeft();
    Shortfall reason = shortfalls.values().stream().min(Comparator.naturalOrder()).orElse(null);
    boolean forTime = reason == Shortfall.TIME || reason == Shortfall.SLOW;
    boolean givenUp = reason == Shortfall.SLOW && effort.timeLimit().isEmpty();
    if (reason == null
        || left < effort.seconds() / 2
        || (effort.width().isPresent() && (givenUp || !forTime))) {
      return;
    }
    String cause =
        forTime
            ? contenders.stream()
                .flatMap(
                    each ->
                        each
                            .following()
                            .map(round -> Map.entry(each.expectedSeconds(round), round))
                            .stream())
                .min(Map.Entry.comparingByKey())
                .map(next -> needs(next.getValue(), effort.seconds() - left + next.getKey() / 0.9))
                .orElse("no method has a deeper round to offer")
            : reason.reason();
    runner.remark("stopped with over half of the time limit unused: " + cause);
  }

  private String needs(Round round, double seconds) {
    return "the next round ("
        + round.title()
        + ") "
        + round
            .obstacle(runner.heap())
            .map(obstacle -> "is too deep, since " + obstacle)
            .orElse("needs --time-limit " + (long) Math.ceil(1.1 * seconds) + "s");
  }
}
