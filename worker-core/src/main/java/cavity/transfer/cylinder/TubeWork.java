package cavity.transfer.cylinder;

import static java.util.Objects.requireNonNull;

import cavity.interval.Enclosure;
import cavity.interval.Interval;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.model.Weights;
import cavity.quantity.Witness;
import cavity.sweep.ChainSweep;
import cavity.sweep.GraphSweep;
import cavity.transfer.cylinder.check.ClaimedLogs;
import cavity.transfer.cylinder.check.Radius;
import cavity.transfer.cylinder.check.Rolling;
import cavity.transfer.cylinder.check.Tube;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The searches on the tubes of one model: to complete a witness, or to confirm one. */
final class TubeWork {
  /** A tube's bounds are good enough at this part of the width that no vector could remove. */
  private static final double SHARE = 0.03;

  /** For each site of a tube in space, where nothing tells that width. */
  private static final double SPACE_TOLERANCE = 1e-7;

  /** The room that a claim leaves for another checker's doubles, for each site of a tube. */
  private static final double ROOM = 0x1p-49;

  /** And the part of the width that it leaves for another checker's vector. */
  private static final double ROOM_SHARE = 0.05;

  private final Model model;
  private final Witness witness;
  private final int decimals;
  private final List<Run> runs = new ArrayList<>();

  TubeWork(Model model, Witness witness) {
    this.model = model;
    this.witness = witness;
    decimals = ClaimedLogs.decimals(witness, model.dim());
    Weights weights = model.weights();
    for (Tube tube : Rolling.of(model, witness).tubes()) {
      ChainSweep chain =
          tube.sweep(weights)
              .filter(each -> each.sweep().states() <= GraphSweep.MOST_STATES)
              .orElseThrow(() -> new Refusal("a cylinder may have at most 2^30 states"));
      runs.add(new Run(new Radius(chain, weights), tube.sites()));
    }
  }

  /** The witness with claims on its tubes. It works on the tube whose bounds are widest. */
  Witness completed() {
    for (Optional<Run> next = neediest(); next.isPresent(); next = neediest()) {
      next.get().advance();
    }
    Map<String, List<BigInteger>> lists = new HashMap<>(witness.lists());
    lists.put("upper", runs.stream().map(Run::upper).toList());
    if (model.dim() < 3) {
      runs.get(0).lower().ifPresent(lower -> lists.put("lower", List.of(lower)));
    }
    return new Witness(lists);
  }

  private Optional<Run> neediest() {
    double tolerance = tolerance();
    return runs.stream()
        .filter(run -> run.isOpen && run.width() > Math.max(tolerance, run.floor()))
        .max(Comparator.comparingDouble(Run::width));
  }

  private double tolerance() {
    Run widest = runs.get(0);
    if (model.dim() != 2) {
      return model.dim() == 1 ? 0 : SPACE_TOLERANCE * widest.sites;
    }
    Run next = runs.get(1);
    if (Double.isInfinite(widest.width() + next.width())) {
      return 0;
    }
    Interval own = widest.radius.proven().toInterval();
    double upper = own.lower() * (widest.sites - next.sites) / widest.sites;
    double lower = own.upper() - next.radius.proven().toInterval().lower();
    return SHARE * (upper - lower);
  }

  /**
   * Searches until the claims are proven.
   *
   * @throws Refusal if they are not
   */
  void confirm(List<Enclosure> claims) {
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      while (!claims.get(i).contains(run.radius.proven())) {
        if (!run.isOpen || !claims.get(i).meets(run.radius.proven())) {
          throw new Refusal(
              "the log of a radius is claimed in "
                  + claims.get(i)
                  + ", and found in "
                  + run.radius.proven());
        }
        run.advance();
      }
    }
  }

  private final class Run {
    private final Radius radius;
    private final int sites;
    private final RadiusSearch search;
    private boolean isOpen = true;

    Run(Radius radius, int sites) {
      this.radius = radius;
      this.sites = sites;
      search = RadiusSearch.of(radius, model.dim() == 1, decimals);
    }

    void advance() {
      isOpen = search.advance();
    }

    double width() {
      return radius.proven().width();
    }

    /** What a claim leaves for rounding. Narrower bounds gain little. */
    double floor() {
      return search instanceof PowerSearch ? ROOM * sites : StrictMath.pow(10, -decimals);
    }

    private BigDecimal room() {
      return BigDecimal.valueOf(floor() + (Double.isFinite(width()) ? ROOM_SHARE * width() : 0));
    }

    BigInteger upper() {
      BigDecimal upper = requireNonNull(radius.proven().upper()).add(room());
      return upper.setScale(decimals, RoundingMode.CEILING).unscaledValue();
    }

    Optional<BigInteger> lower() {
      return Optional.ofNullable(radius.proven().lower())
          .map(end -> end.subtract(room()).setScale(decimals, RoundingMode.FLOOR).unscaledValue());
    }
  }
}
