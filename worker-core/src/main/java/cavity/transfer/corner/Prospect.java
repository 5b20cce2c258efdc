package cavity.transfer.corner;

import cavity.method.Stages;
import cavity.model.Model;
import cavity.plan.Plan;
import cavity.plan.Stage;
import cavity.transfer.network.Cost;
import cavity.transfer.network.Price;
import cavity.transfer.network.Prices;
import cavity.transfer.search.Corners;
import cavity.transfer.search.Settling;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a round will cost, from a moment's work. The depth alone says little: a weak interaction
 * never fills its matrices, and one with no gap spends everything on rings. So this runs the
 * round's own probe, with fewer rings, and extrapolates from its sweeps and its singular values.
 */
final class Prospect {
  /** The probe's rings get this part of the budget, or the least work if that is more. */
  private static final double SHARE = 1.0 / 64;

  private static final double LEAST_WORK = 1e9;

  /** The digits of a trial state grow about like this power of χ, in all the models tried. */
  private static final double DIGITS_POWER = 0.43;

  /** Double-doubles take this part of the probe's sweeps, and a few more for their growth. */
  private static final double PRECISE_SWEEPS = 0.7;

  private static final int GROWTH_SWEEPS = 10;

  /** The tries for rings grow fourfold, so all of them cost this many times the last. */
  private static final double ALL_TRIES = 4.0 / 3;

  /** The bits of a prime. */
  private static final double PRIME_BITS = 20;

  private final Budget budget;
  private final Search search;
  private final Search.Probed probed;
  private final Cost cost;

  /** What the probe's measurements were expected to take. */
  private Price measured = Price.NOTHING;

  private int tasks;

  /** The search that the round will turn to, if it will. */
  private final Optional<PhasesSearch> phases;

  private Prospect(Model model, int chi, boolean triesPhases) {
    budget = Budget.of(model, chi);
    search = new Search(model, chi, new Meter(), Double.POSITIVE_INFINITY);
    Search.Probed first = search.probe(Math.min(mostWork(), search.firstWork()));
    phases =
        triesPhases && !first.hasLadder()
            ? Optional.of(search.phases()).filter(found -> !found.isPlain())
            : Optional.empty();
    probed = phases.isPresent() ? first : search.again(first, mostWork());
    cost = Cost.of(probed.proof().network().pattern());
  }

  /** The stages of the round. Those that it will not reach are left out. */
  static List<Stage> stages(Model model, int chi, boolean triesPhases) {
    return new Prospect(model, chi, triesPhases).stages();
  }

  private double mostWork() {
    return Math.max(LEAST_WORK, SHARE * budget.rings());
  }

  private List<Stage> stages() {
    Corners corners = probed.state().corners();
    List<Stage> stages = new ArrayList<>();
    stages.add(
        steps(
            "probe",
            Prices.setUp(cost, corners.chi())
                .then(sweeps(corners.chi(), false, probed.state().sweeps()))));
    if (phases.isPresent()) {
      List<Stage> later = phases.get().forecast(mostWork());
      stages.add(measured.chain("rings and small phases", tasks));
      stages.addAll(later);
      return stages;
    }
    double work = probed.choice().work();
    if (!probed.choice().closed() && work >= mostWork() && work < budget.rings()) {
      Price rest = budget.lastRings(cost, corners.chi()).times(ALL_TRIES);
      stages.add(
          measured
              .then(rest)
              .chain(
                  "rings of the probe",
                  tasks * StrictMath.log(budget.rings()) / StrictMath.log(work)));
      return stages;
    }
    stages.add(measured.chain("rings of the probe", tasks));
    if (!probed.isLast()) {
      addFineStages(stages);
    }
    return stages;
  }

  private void addFineStages(List<Stage> stages) {
    int sweeps = probed.state().sweeps();
    int chi = size(false);
    stages.add(steps("search", sweeps(chi, false, sweeps)));
    if (truncation(budget.chi()) < Settler.DOUBLES) {
      chi = size(true);
      stages.add(
          steps("precise search", sweeps(chi, true, PRECISE_SWEEPS * sweeps + GROWTH_SWEEPS)));
    }
    stages.add(channels(chi));
    int small = probed.choice().sizes().small() + 2;
    Price traces =
        Prices.trace(cost, chi, small, 2).times(2 * ALL_TRIES * probed.proof().directions().size());
    Price rings = Double.isFinite(traces.seconds()) ? measured.then(traces) : measured;
    stages.add(withState(rings, chi).chain("rings", small + 2));
  }

  /** A measurement also holds the state in integers. */
  private Price withState(Price price, int chi) {
    return new Price(
        price.seconds(), price.bytes() + Prices.setUp(cost, chi).bytes(), price.threaded());
  }

  private Price sweeps(int chi, boolean precise, double count) {
    return Prices.sweep(cost, chi, probed.state().corners().isSymmetric(), precise).times(count);
  }

  private Stage steps(String name, Price price) {
    return price.chain(name, Math.ceil(price.seconds() / budget.stepSeconds()));
  }

  /** A moment of E_k has about so many times the bits of the state: 8 + 6k. */
  private Stage channels(int chi) {
    int bits = search.settler().bits(chi, truncation(chi));
    Price all = Price.NOTHING;
    double primes = 0;
    for (int k = 0; k <= (budget.affordsLadder(cost, chi) ? 2 : 1); k++) {
      double count =
          probed.proof().directions().size() * Math.ceil((8 + 6 * k) * (bits + 6) / PRIME_BITS);
      all = all.then(Prices.residues(cost, chi, k).times(count));
      primes += count;
    }
    Price held = withState(all, chi);
    return Stage.parallel("channels", primes, held.seconds(), held.bytes(), held.threaded());
  }

  /** The error of f that matrices of this size would leave. */
  private double truncation(int chi) {
    Corners corners = probed.state().corners();
    return StrictMath.pow(
        corners.truncation(), StrictMath.pow((double) chi / corners.chi(), DIGITS_POWER));
  }

  /** The size at which matrices of this precision stop growing. */
  private int size(boolean precise) {
    return IntStream.range(probed.state().corners().chi(), budget.chi())
        .filter(chi -> truncation(chi) <= Corners.leastTruncation(precise))
        .findFirst()
        .orElse(budget.chi());
  }

  /** Runs plans in place, and adds up the estimates of those that are no sweeps. */
  private final class Meter implements Stages {
    @Override
    public <V extends Serializable> List<V> run(Plan<V> plan, String identity) {
      if (!plan.codec().equals(Settling.CODEC)) {
        measured = measured.then(new Price(plan.totalSeconds(), plan.bytes(), plan.threaded()));
        tasks += plan.roots();
      }
      return IN_PLACE.run(plan, identity);
    }
  }
}
