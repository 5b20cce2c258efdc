package cavity.marginal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultisetsTest {
  @ParameterizedTest
  @CsvSource({"2,35", "3,462", "4,6435"})
  void everyMultisetHasACodeOfItsOwn(int dim, int count) {
    assertThat(Multisets.all(dim).stream().map(multiset -> Multisets.code(dim, multiset)))
        .hasSize(count)
        .doesNotHaveDuplicates()
        .allMatch(code -> code < Multisets.codes(dim));
  }
}
