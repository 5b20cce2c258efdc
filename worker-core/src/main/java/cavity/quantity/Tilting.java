package cavity.quantity;

import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.model.Model;
import java.util.ArrayList;
import java.util.List;

/**
 * The pressures from which a {@link Recipe} derives its quantity.
 *
 * @param pressures the model's own, and then in each direction that of a step down and of a step up
 */
public record Tilting(Model model, Rational step, List<Findings> pressures) {
  int directions() {
    return pressures.size() / 2;
  }

  Enclosure middle() {
    return pressures.get(0).value();
  }

  /** P − P₋, which is the step times the secant to the left. */
  private Enclosure left(int direction) {
    return middle().minus(pressures.get(1 + 2 * direction).value());
  }

  /** P₊ − P, which is the step times the secant to the right. */
  private Enclosure right(int direction) {
    return pressures.get(2 + 2 * direction).value().minus(middle());
  }

  /** Encloses every slope at the model of a pressure that is convex in this direction. */
  Enclosure slope(int direction) {
    return new Enclosure(left(direction).lower(), right(direction).upper())
        .times(Rational.ONE.over(step));
  }

  /** The secant to the right less that to the left. Its width comes from the pressures' alone. */
  Enclosure gap(int direction) {
    return right(direction).minus(left(direction)).times(Rational.ONE.over(step));
  }

  /** Bounds that follow from it, with all its evidence, and the model's own note and moments. */
  Findings proving(List<Findings.Bound> bounds) {
    Findings own = pressures.get(0);
    List<Evidence> evidence = new ArrayList<>();
    for (int i = 0; i < pressures.size(); i++) {
      Rational tilt = i == 0 ? Rational.ZERO : i % 2 == 1 ? step.negate() : step;
      pressures.get(i).evidence().forEach(each -> evidence.add(new Evidence(tilt, each.witness())));
    }
    String note = own.bounds().get(0).note();
    return new Findings(
        bounds.stream().map(bound -> bound.noting(note)).toList(),
        own.pattern(),
        List.of(),
        own.moments(),
        evidence);
  }
}
