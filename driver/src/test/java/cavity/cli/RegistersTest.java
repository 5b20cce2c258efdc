package cavity.cli;

import static cavity.cli.Ran.cavity;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.model.Family;
import cavity.model.Parameter;
import cavity.quantity.Quantity;
import cavity.solve.Methods;
import cavity.table.Column;
import cavity.table.TableName;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegistersTest {
  @ParameterizedTest
  @EnumSource
  void everyQuantityHasACommandWhoseHelpNamesAllElse(Quantity quantity) {
    String help = cavity("help " + quantity).succeeded().out();
    assertThat(help).contains(quantity.description());
    assertThat(Family.values()).allMatch(family -> help.contains(family.summary()));
    assertThat(Methods.all()).allMatch(method -> help.contains(method.summary()));
    assertThat(Parameter.values()).allMatch(parameter -> help.contains(parameter.option()));
    assertThat(help.contains("--k0")).isEqualTo(quantity == Quantity.SURFACE);
    assertThat(help.contains("--resolution")).isEqualTo(quantity == Quantity.HEAT_CAPACITY);
  }

  /** No column may move, so a new parameter's are placed by hand. */
  @Test
  void everyParameterHasItsColumns() {
    for (TableName table : List.of(TableName.BOUNDS, TableName.ROUNDS, TableName.SURFACE_TERMS)) {
      for (Parameter parameter : Parameter.values()) {
        assertThat(table.columns())
            .map(Column::name)
            .contains(parameter.toString(), parameter.exactColumn());
      }
    }
  }
}
