package cavity.transfer.corner;

import static cavity.Fixtures.findings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.interval.Enclosure;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.model.Description;
import cavity.model.Model;
import cavity.model.Models;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import cavity.quantity.Witness;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OtherNetworkTest {
  private static final CornerMethod METHOD = new CornerMethod();

  /** Hard squares, with these weights on the second axis. */
  private static Model model(String bothEmpty, String oneFull, String bothFull) {
    List<?> first = List.of(List.of("1", "1"), List.of("1", "0"));
    List<?> second = List.of(List.of(bothEmpty, oneFull), List.of(oneFull, bothFull));
    Map<String, ?> file = Map.of("spins", List.of("a", "b"), "weights", List.of(first, second));
    Lattice plane = Lattice.hypercubic(2);
    return Models.custom(plane, Description.printed(file, plane));
  }

  private static Findings round(Model model) {
    return findings(Quantity.PRESSURE, model, "corner", 4);
  }

  private static Witness witness(Findings round) {
    return round.evidence().get(0).witness();
  }

  @Test
  void proportionalMatricesTakeTheWitnessOfEitherNetwork() {
    Model seen = model("2", "2", "0");
    Model unseen = model("2", "sqrt(2)*sqrt(2)", "0");
    Findings plaquettes = round(seen);
    Findings faces = round(unseen);
    assertThat(witness(faces).list("A")).hasSize(3 * witness(faces).list("C").size());
    assertThat(witness(plaquettes).list("A")).hasSize(2 * witness(plaquettes).list("C").size());

    Enclosure byFaces = METHOD.check(seen, witness(faces));
    Enclosure byPlaquettes = METHOD.check(unseen, witness(plaquettes));
    assertThat(byFaces.meets(plaquettes.value())).isTrue();
    assertThat(byPlaquettes.meets(faces.value())).isTrue();
    assertThat(byFaces.width()).isLessThan(2 * faces.value().width());
    assertThat(byPlaquettes.width()).isLessThan(2 * plaquettes.value().width());
  }

  @Test
  void plaquettesPayForMatricesThatDifferAndNeedTheSameZeros() {
    Witness plaquettes = witness(round(model("2", "2", "0")));
    Model unlike = model("2", "3", "0");
    Enclosure found = METHOD.check(unlike, plaquettes);
    assertThat(found.contains(round(unlike).value())).isTrue();
    assertThat(found.width()).isBetween(Math.log(1.5), Math.log(1.5) + 1e-9);
    assertThatThrownBy(() -> METHOD.check(model("2", "2", "2"), plaquettes))
        .isInstanceOf(Refusal.class);
  }
}
