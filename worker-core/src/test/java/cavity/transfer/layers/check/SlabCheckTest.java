package cavity.transfer.layers.check;

import static cavity.Fixtures.assertOverlap;
import static cavity.transfer.Witnesses.with;
import static cavity.transfer.layers.Trials.gas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Fixtures;
import cavity.interval.Enclosure;
import cavity.interval.Real;
import cavity.model.Model;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.quantity.Witness;
import cavity.transfer.layers.LayersMethod;
import cavity.transfer.network.Measured;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SlabCheckTest {
  private static final Model THIN = gas("monomer-dimer", "0.02");
  private static final Findings FOUND = surface(THIN, 1);
  private static final Witness WITNESS = FOUND.evidence().get(0).witness();

  private static Findings surface(Model model, int depth) {
    return Fixtures.findings(Quantity.SURFACE, model, "layers", depth);
  }

  private static Enclosure slit(Model model, int order) {
    Problem total = Problem.of(Quantity.SURFACE, List.of(model)).withK0(0);
    return Fixtures.solve(total, "series", order).best().get(0).widest();
  }

  @Test
  void holdsTheSlitForm() {
    assertThat(FOUND.value().contains(slit(THIN, 8))).isTrue();
    assertThat(FOUND.value().width()).isLessThan(1e-5);
    assertThat(SlabCheck.surface(THIN, WITNESS)).isEqualTo(FOUND.value());
  }

  /** The coarse activity has a surface pressure that lies far outside the fine interval. */
  @Test
  void allowsForTheRoundedActivity() {
    Enclosure coarse = SlabCheck.surface(THIN, with(WITNESS, Lists.BITS, 6));
    assertThat(coarse.contains(FOUND.value())).isTrue();
    assertThat(coarse.width()).isBetween(1e-3, 2e-2);
  }

  @Test
  void theSeedIsTheTorusOfTheWallsOwnNetwork() {
    Witness ofPressure = SlabCheck.ofPressure(WITNESS);
    DimerMixing dimers = (DimerMixing) new Lists(ofPressure).stack(THIN).mixing().orElseThrow();
    Real torus = Measured.torus(Slab.OWN.network(THIN, ofPressure, 1), 4, 4);
    assertThat(torus.over(dimers.wall(4, 1).orElseThrow()).upper().doubleValue())
        .isBetween(1.0, 1 + 2e-6);
  }

  @Test
  @Tag("slow")
  void aHugeActivityGivesANoteAndOtherModelsAnObjection() {
    Findings found = surface(gas("monomer-dimer", "1e12"), 1);
    assertThat(found.value().lower()).isNull();
    assertThat(found.bounds().get(0).note()).contains("could not show");
    assertThat(
            new LayersMethod()
                .objection(Problem.of(Quantity.SURFACE, List.of(gas("hard-core", "0.1")))))
        .hasValueSatisfying(why -> assertThat(why).contains("only for monomer-dimer"));
    assertThatThrownBy(() -> SlabCheck.surface(THIN, with(WITNESS, Slab.LAYERS, 3)))
        .hasMessageContaining("from 1 to 2");
  }

  @Test
  @Tag("slow")
  void meetsTheForecastToSixDigits() {
    Map<String, String> row =
        Fixtures.table("walls").stream()
            .filter(each -> "3".equals(each.get("dim")))
            .findFirst()
            .orElseThrow();
    Enclosure forecast =
        new Enclosure(new BigDecimal(row.get("lower")), new BigDecimal(row.get("upper")));
    assertOverlap(surface(gas("monomer-dimer", "1"), 2).value(), forecast, 2e-6);
  }
}
