package cavity.transfer.network;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.interval.Real;
import cavity.transfer.matrix.Dense;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OpenWordsTest {
  private static final Legs KINGS = Legs.sides(2, List.of(0, 1, 2));

  private final Network network = new Literal(new Random(1), KINGS, KINGS, 2, 20, false).network;

  @Test
  void kingsHaveFibonaccisNumbersOfWords() {
    assertThat(OpenWords.counts(KINGS, 6)).containsExactly(1.0, 2.0, 3.0, 5.0, 8.0, 13.0, 21.0);
    assertThat(new OpenWords(KINGS, 13).count(13)).isEqualTo(610);
  }

  @Test
  void noLimitIsStricterThanForAllWords() {
    Cost cost = Cost.of(network.pattern());
    Cost full = new Cost(cost.across(), cost.along(), cost.letters(), cost.entries());
    for (int ring = 2; ring <= Cost.RING; ring += 2) {
      assertThat(cost.row(ring)).isFinite().isLessThanOrEqualTo(full.row(ring));
      assertThat(cost.torus(ring, 4)).isLessThanOrEqualTo(full.torus(ring, 4));
      assertThat(cost.smallRing(8, ring, 2)).isLessThanOrEqualTo(full.smallRing(8, ring, 2));
    }
    assertThat(full.row(Cost.RING)).isInfinite();
  }

  /** A ring of 16 has more half words than a strip has columns. */
  @Test
  void aWideRingHasTheTorusOfANarrowOneTurned() {
    Pattern pattern = network.pattern();
    Row row = new Row(pattern, network.values().scaled(false), 16);
    int order = (int) Row.words(KINGS, 16);
    Dense x = Dense.of(1, new Random(2).doubles(order).toArray());
    Dense literal = x.times(RowMatrix.of(pattern, network.values().scaled(false), 16));
    assertThat(row.apply(x).plus(literal.times(-1)).norm()).isLessThan(1e-14 * literal.norm());
    Real ratio = Measured.torus(network, 16, 2).over(Measured.torus(network.turned(), 2, 16));
    assertThat(ratio.upper().doubleValue()).isBetween(1 - 1e-9, 1 + 1e-9);
  }
}
