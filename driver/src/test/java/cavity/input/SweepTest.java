package cavity.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.interval.Exact;
import cavity.limit.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private final List<String> warnings = new ArrayList<>();

  private String read(String text) {
    return Sweep.read(text, warnings::add).stream()
        .map(Exact::toString)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.5, 1, 2            | 0.5 1 2
      0.5,1,2,             | 0.5 1 2
      [0.5, 1, 2]          | 0.5 1 2
      {0.5, 1., 2.}        | 0.5 1 2
      (0.5, 1, 2,)         | 0.5 1 2
      (/ 0.5d0, 1d0, 2 /)  | 0.5 1 2
      c(0.5, 1, 2)         | 0.5 1 2
      [0.5 1.  2. ]        | 0.5 1 2
      [0.5; 1; 2]          | 0.5 1 2
      1 -1 1/3 2:3:1       | 1 -1 1/3 2 3
      1 - 3                | -2
      1 / 2                | 0.5
      (1+2)*(3+4)          | 21
      {Sqrt[4], 3*^-1}     | 2 0.3
      1, 2                 | 1 2
      0.5,1,2              | 0.5 1 2
      3,2,1                | 3 2 1
      1,-1                 | 1 -1
      1e-3,1               | 0.001 1
      1/4,1/2              | 0.25 0.5
      1:2:1,5:6:1          | 1 2 5 6
      0,1,2                | 0 1 2
      1,10,100             | 1 10 100
      0,0.5                | 0 0.5
      0, 5                 | 0 5
      [0,5]                | 0 5
      0.1 : 0.3 : 0.1      | 0.1 0.2 0.3
      2:3:0.75             | 2 2.75 3
      1:0:-0.5             | 1 0.5 0
      -1:1:1               | -1 0 1
      -3:1:2               | -3 -1 1
      1:1:1                | 1
      0:log(2):0.3         | 0 0.3 0.6 log(2)
      -pi:pi:pi/2          | -pi -pi+pi/2 0 -pi+3*(pi/2) pi
      """)
  void readsListsAsPeopleWriteThem(String text, String values) {
    assertThat(read(text)).isEqualTo(values);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0,5        | 0 5         | decimal comma
      0,1        | 0 1         | decimal comma
      1,2        | 1 2         | decimal comma
      2,0,       | 2 0         | decimal comma
      1/2,269    | 0.5 269     | decimal comma
      0,5*pi     | 0 5*pi      | decimal comma
      0:2:1,5    | 0 1 2 5     | decimal comma
      0,5:7:1    | 0 5 6 7     | decimal comma
      0,1,0,2    | 0 1 2       | decimal comma
      0,5,1      | 0 5 1       | decimal comma
      1, 2,5     | 1 2 5       | decimal comma
      [1,5; 2]   | 1 5 2       | decimal comma
      1.500,5    | 1.5 5       | decimal comma
      10,100     | 10 100      | thousands comma
      -0,44      | 0 44        | decimal comma
      2,269      | 2 269       | decimal comma
      1,5e-3     | 1 0.005     | decimal comma
      0,5; 1,5   | 0 5 1       | decimal comma
      1,000      | 1 0         | thousands comma
      1,500      | 1 500       | thousands comma
      2,000,000  | 2 0         | thousands comma
      1 000      | 1 0         | without spaces
      -1:0.5:1   | -1 0 0.5    | step in the middle
      1:-0.1:-1  | 1 0 -0.1    | step in the middle
      """)
  void warnsOfWhatMayMeanSomethingElse(String text, String values, String warning) {
    assertThat(read(text)).isEqualTo(values);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.1:0.1:2    | longer than the range; the order is from:to:step
      0:0.05:1     | longer than the range; the order is from:to:step
      2:-0.1:1     | the order is from:to:step
      1:-0.1:0     | the order is from:to:step
      1:5          | not a range
      0:1e400:pi   | more than 10000
      2 sqrt(2)    | an operator or a comma is missing
      1, 2 3       | an operator or a comma is missing
      [1, 2        | not closed
      []           | not a number
      1,,          | not a number
      """)
  void refusesWhatCannotBeMeant(String text, String cause) {
    assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
  }
}
