package cavity.solve;

import cavity.limit.Refusal;
import cavity.plan.Deadline;
import cavity.plan.Runner;
import cavity.quantity.Coexistence;
import cavity.result.Results;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Runs ever deeper rounds until each point is narrow enough or cannot become so.
 *
 * <p>One rule serves all methods: the next round goes to the one that expects to leave the
 * narrowest intervals for the same work, which is some times that of the largest round so far. The
 * others get a small share of it, until their trends can be believed.
 *
 * <p>The choice comes from the widths so far and from estimated work, which are the same on every
 * machine, so a resumed job asks for the very round that it was in. The clock only caps it.
 * Planning counts against the time limit, as the rounds do.
 */
final class Deepening {
  private static final double LEAST_WORK = 0.01;

  /** A round may cost this many times the largest so far, so that its forecast is still good. */
  private static final double STRIDE = 24;

  private static final double TRIAL_SHARE = 1.0 / 32;

  /** However short the limit, a job with no bounds yet gets this long for some. */
  private static final double FIRST_SECONDS = 1;

  /** What is kept back for printing a value's row. */
  private static final double ROW_SECONDS = 2e-4;

  private final Effort effort;
  private final double limit;
  private final Runner runner;
  private final Results results;
  private final List<Contender> contenders;
  private final List<Integer> active;
  private final Map<Integer, Shortfall> shortfalls = new TreeMap<>();

  /** Those whose round has outlasted its allowance. They wait while the others get on. */
  private final Set<Contender> waiting = new HashSet<>();

  /** The time on the runner's clock until which a first round may run in any case. */
  private final double firstEnd;

  private record Turn(Contender contender, int depth) {}

  /** It ends by the time that the runner's clock shows this share of the time limit. */
  Deepening(Effort effort, double share, Runner runner, Results results) {
    limit = share * effort.seconds();
    this.effort = effort;
    this.runner = runner;
    this.results = results;
    firstEnd = runner.clock() + FIRST_SECONDS;
    active = new ArrayList<>(results.problem().points());
    contenders =
        effort.methods().stream()
            .map(method -> new Contender(method, effort, runner, results))
            .toList();
  }

  /** Returns, by point, why it got no narrower. One that has reached the width may be listed. */
  Map<Integer, Shortfall> run() {
    if (!Deadline.keep(() -> secondsLeft() < 0, this::deepen)) {
      active.forEach(
          point ->
              shortfalls.putIfAbsent(
                  point, hasPhases(point) ? Shortfall.COEXISTENCE : Shortfall.TIME));
    }
    return shortfalls;
  }

  private void deepen() {
    while (retire()) {
      Optional<Turn> turn = nextTurn();
      if (turn.isPresent()) {
        take(turn.get());
      } else if (!waiting.isEmpty()) {
        waiting.clear();
      } else if (results.rounds().isEmpty()) {
        throw nothingRuns();
      } else {
        active.forEach(point -> shortfalls.put(point, reasonToStop(point, true)));
        break;
      }
    }
    explainUnusedTime();
  }

  private Refusal nothingRuns() {
    return contenders.stream()
        .flatMap(each -> each.failure().stream())
        .findFirst()
        .map(Refusal::new)
        .orElseGet(() -> Depths.noneFits(results.problem(), effort, runner.heap()));
  }

  private Optional<Turn> nextTurn() {
    // A first round is worth a try even if it is expected to be late, since some slices may end.
    boolean answered = active.stream().allMatch(point -> results.best(point).isPresent());
    double seconds = answered ? secondsLeft() : Double.POSITIVE_INFINITY;
    List<Contender> ready = ready();
    double horizon =
        STRIDE * contenders.stream().mapToDouble(Contender::work).reduce(LEAST_WORK, Math::max);
    Contender.Bid best =
        ready.stream()
            .flatMap(contender -> contender.bid(active, horizon, seconds).stream())
            .min(
                Comparator.comparingDouble((Contender.Bid bid) -> Math.max(horizon, bid.work()))
                    .thenComparingDouble(Contender.Bid::digits)
                    .thenComparingDouble(Contender.Bid::work))
            .orElse(null);
    if (best == null) {
      return firstOf(
          ready.stream().sorted(Comparator.comparingDouble(Contender::work)),
          each -> each.longShot(seconds));
    }
    return firstOf(
            ready.stream().filter(other -> !other.equals(best.contender())),
            other -> other.trial(TRIAL_SHARE * best.work()))
        .or(() -> Optional.of(new Turn(best.contender(), best.depth())));
  }

  /** Those that do not wait. But if they can do little for most points, the others try again. */
  private List<Contender> ready() {
    List<Contender> prompt = contenders.stream().filter(each -> !waiting.contains(each)).toList();
    return waiting.isEmpty() || 2 * served(prompt) > active.size()
        ? prompt
        : contenders.stream().filter(waiting::contains).toList();
  }

  private long served(List<Contender> some) {
    return active.stream()
        .filter(point -> some.stream().anyMatch(each -> each.wantsTime(point)))
        .count();
  }

  private static Optional<Turn> firstOf(
      Stream<Contender> some, Function<Contender, OptionalInt> offer) {
    return some.flatMap(each -> offer.apply(each).stream().mapToObj(depth -> new Turn(each, depth)))
        .findFirst();
  }

  private void take(Turn turn) {
    Contender contender = turn.contender();
    double left = secondsLeft();
    boolean isAlone = contenders.size() == 1;
    boolean isFirst = results.rounds().isEmpty();
    waiting.remove(contender);
    boolean hasFailed = contender.failure().isPresent();
    double seconds = isAlone || isFirst ? left : contender.allowance(turn.depth(), left);
    switch (contender.run(turn.depth(), seconds, left)) {
      case DONE -> {}
      case FAILED -> {
        // A job that has nothing else is refused, with the same cause.
        if (!hasFailed && !(isAlone && isFirst)) {
          runner.remark(contender.failure().orElseThrow() + "; the job goes on without that round");
        }
      }
      case LATE -> {
        if (seconds == left || secondsLeft() <= 0) {
          throw new Deadline.Passed();
        }
        waiting.add(contender);
      }
    }
  }

  private double secondsLeft() {
    double end = limit - ROW_SECONDS * results.problem().sweep().size();
    return (results.rounds().isEmpty() ? Math.max(firstEnd, end) : end) - runner.clock();
  }

  /** Drops the points that need no further round, and tells whether any are left. */
  private boolean retire() {
    double goal = effort.width().orElse(0);
    active.removeIf(point -> results.best(point).filter(best -> best.width() <= goal).isPresent());
    contenders.forEach(contender -> contender.review(active));
    for (int point : active) {
      Deadline.check();
      if (contenders.stream().allMatch(contender -> contender.isAtFloor(point))
          || results.coexistence(point) == Coexistence.HERE
          || (effort.width().isPresent() && results.best(point).isPresent() && isHopeless(point))) {
        shortfalls.put(point, reasonToStop(point, false));
      }
    }
    if (active.removeIf(shortfalls::containsKey)) {
      contenders.forEach(contender -> contender.review(active));
    }
    return !active.isEmpty();
  }

  private boolean hasPhases(int point) {
    return results.coexistence(point) != Coexistence.NONE;
  }

  /** While the a priori bounds hide all that the rounds find, short ones show no trend. */
  private boolean isHopeless(int point) {
    return contenders.stream().noneMatch(each -> each.isHopeful(point))
        && (contenders.stream().anyMatch(each -> each.holdsAnEnd(point))
            || contenders.stream().noneMatch(each -> each.isInDoubt(point)));
  }

  /**
   * Why a point gets no further round.
   *
   * @param byClock whether the time left had a say. Rounds that it kept short are no evidence
   */
  private Shortfall reasonToStop(int point, boolean byClock) {
    Deadline.check();
    if (hasPhases(point)) {
      return Shortfall.COEXISTENCE;
    }
    List<Contender> holders = contenders.stream().filter(each -> each.holdsAnEnd(point)).toList();
    if ((holders.isEmpty() ? contenders : holders)
        .stream().allMatch(each -> each.isAtFloor(point))) {
      return Shortfall.ROUNDING;
    }
    if (contenders.stream().anyMatch(each -> each.isAtGivenDepth(point))) {
      return Shortfall.DEPTH;
    }
    if (contenders.stream()
        .anyMatch(each -> each.wantsTime(point) || (byClock && each.isInDoubt(point)))) {
      return Shortfall.TIME;
    }
    return contenders.stream().anyMatch(each -> each.lacksMemory(point))
        ? Shortfall.MEMORY
        : Shortfall.SLOW;
  }

  /** Says why over half of the time is left, unless a missed width will say so. */
  private void explainUnusedTime() {
    double left = secondsLeft();
    Shortfall reason = shortfalls.values().stream().min(Comparator.naturalOrder()).orElse(null);
    boolean forTime =
        reason == Shortfall.TIME || reason == Shortfall.MEMORY || reason == Shortfall.SLOW;
    boolean givenUp = reason == Shortfall.SLOW && effort.timeLimit().isEmpty();
    boolean isSettled =
        reason == Shortfall.ROUNDING && results.problem().model().lattice().isFinite();
    if (reason == null
        || isSettled
        || limit < effort.seconds()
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
