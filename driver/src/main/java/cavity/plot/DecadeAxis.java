package cavity.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with ticks at round numbers, where the library's has fractional powers. */
final class DecadeAxis extends LogAxis {
  private static final int MAX_TICKS = 9;

  DecadeAxis(String label) {
    super(label);
    setSmallestValue(1e-300);
    setAutoRangeMinimumSize(1e-300);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    int first = (int) Math.floor(Math.log10(getLowerBound()));
    int last = (int) Math.ceil(Math.log10(getUpperBound()));
    double decades = Math.log10(getUpperBound() / getLowerBound());
    List<Integer> digits =
        decades < 0.7
            ? List.of(1, 2, 3, 4, 5, 6, 7, 8, 9)
            : decades < 2.5 ? List.of(1, 2, 5) : List.of(1);
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = first; power <= last; power += 1 + (int) decades / MAX_TICKS) {
      for (int digit : digits) {
        BigDecimal value = BigDecimal.valueOf(digit, -power);
        if (getRange().contains(value.doubleValue())) {
          String label = first >= -4 && last <= 5 ? value.toPlainString() : digit + "e" + power;
          ticks.add(new NumberTick(value.doubleValue(), label, anchor, TextAnchor.CENTER, 0));
        }
      }
    }
    return ticks;
  }
}
