package cavity.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Rules;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PatternWeightsTest {
  private static final Lattice LINE = Lattice.hypercubic(1);
  private static final Lattice PLANE = Lattice.hypercubic(2);

  private final Random random = new Random(22);

  private Block randomBlock(int height, int width) {
    return new Block(width, random.ints((long) height * width, Block.ANY, 2).boxed().toList());
  }

  /** Whether a rectangle of bits, row by row, has none of the patterns. */
  private static boolean avoids(PatternWeights rule, int bits, int height, int width) {
    for (Block block : rule.forbidden()) {
      for (int top = 0; top + block.height() <= height; top++) {
        for (int left = 0; left + block.width() <= width; left++) {
          boolean found = true;
          for (int row = 0; row < block.height(); row++) {
            for (int column = 0; column < block.width(); column++) {
              found &=
                  block.matches(row, column, bits >> ((top + row) * width + left + column) & 1);
            }
          }
          if (found) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static PatternWeights rule(Stream<Block> blocks) {
    return new PatternWeights(Rules.weights(PLANE, "1").pairs(), blocks.toList());
  }

  /** With patterns of 4, a word of 11 repeats one of its 9 windows of 3, and so can go on. */
  @Test
  void aRowHasAConfigurationJustIfALongWordIsAllowed() {
    int refuted = 0;
    for (int i = 0; i < 100; i++) {
      PatternWeights rule = rule(random.ints(4, 2, 5).mapToObj(width -> randomBlock(1, width)));
      boolean goesOn = IntStream.range(0, 1 << 11).anyMatch(word -> avoids(rule, word, 1, 11));
      assertThat(Existence.of(rule, LINE))
          .as("%s", rule.forbidden())
          .isEqualTo(goesOn ? Existence.SHOWN : Existence.REFUTED);
      refuted += goesOn ? 0 : 1;
    }
    assertThat(refuted).isBetween(10, 90);
  }

  @Test
  void aLongRunIsLimitedWithoutListingItsWords() {
    assertThat(Existence.of(Rules.weights(LINE, "11", "0".repeat(500)), LINE))
        .isEqualTo(Existence.SHOWN);
  }

  @Test
  void aFaceIsAllowedJustIfNoPatternLiesInIt() {
    for (int i = 0; i < 100; i++) {
      PatternWeights rule =
          rule(random.ints(2, 1, 3).mapToObj(high -> randomBlock(high, random.nextInt(1, 3))));
      Faces faces = new Faces(rule);
      Faces stricter = new Faces(faces.stricter());
      assertThat(stricter.hasMirrors() && new Faces(faces.looser()).hasMirrors()).isTrue();
      for (int bits = 0; bits < 16; bits++) {
        boolean allowed = avoids(rule, bits, 2, 2);
        assertThat(faces.allows(bits & 1, bits >> 1 & 1, bits >> 2 & 1, bits >> 3))
            .isEqualTo(allowed);
        assertThat(!allowed && stricter.allows(bits & 1, bits >> 1 & 1, bits >> 2 & 1, bits >> 3))
            .isFalse();
      }
    }
  }

  @Test
  void onThePlaneExistenceIsShownRefutedOrLeftOpen() {
    assertThat(Existence.of(Rules.weights(PLANE, "00", "11", "0/0", "1/1"), PLANE))
        .isEqualTo(Existence.SHOWN);
    assertThatThrownBy(() -> Rules.weights(PLANE, "00", "11", "10"))
        .hasMessageContaining("the model has no configuration");
    assertThat(Existence.of(Rules.weights(PLANE, Rules.STAIRS), PLANE)).isEqualTo(Existence.OPEN);
  }

  @Test
  void patternsAndDirectionsReadBackAndTellModelsApart() {
    List<Model> models =
        List.of(
            Rules.model(LINE, "11"),
            Rules.model(LINE, "1*1"),
            Rules.model(PLANE, "1*/*1"),
            Rules.model(PLANE, "*1/1*"),
            Rules.runLength());
    for (Model model : models) {
      assertThat(Description.printed(model.typed().describe(), model.lattice()))
          .isEqualTo(model.typed());
      assertThat(model.normalised().weights().atBeta(Rational.ZERO).forbidden())
          .isEqualTo(model.typed().forbidden());
    }
    assertThat(models.stream().map(Model::definition)).doesNotHaveDuplicates();
  }

  @Test
  void bondsWithADirectionCannotPassForPlainWeights() {
    SiteWeights directed = ((PatternWeights) Rules.runLength().typed()).pairs();
    assertThatThrownBy(() -> Models.custom(LINE, directed)).hasMessageContaining("symmetric");
  }
}
