package cavity.plot;

import cavity.print.Layout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Size2D;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** Panels side by side under a title. */
public final class Figure {
  private static final int PANEL_HEIGHT = 406;
  private static final int TITLE_HEIGHT = 34;

  private final String title;
  private final List<Panel> panels;
  private final int width;
  private final int top;

  Figure(String title, List<Panel> panels) {
    this.title = Layout.plain(title);
    this.panels = panels;
    width = panels.size() == 1 ? 680 : 500 * panels.size();
    top = title.isBlank() ? 6 : TITLE_HEIGHT;
  }

  /** The same under another title. A blank one leaves no room for it. */
  public Figure withTitle(String other) {
    return new Figure(other, panels);
  }

  Dimension size() {
    return new Dimension(width, top + PANEL_HEIGHT);
  }

  /** All panels have the same curves, so one legend stands below them. */
  void draw(Graphics2D graphics) {
    // The workaround would turn upright labels into outlines.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, width, size().height);
    double height =
        PANEL_HEIGHT
            - panels.get(0).legend().map(legend -> drawLegend(legend, graphics)).orElse(0.0);
    double each = (double) width / panels.size();
    for (int i = 0; i < panels.size(); i++) {
      panels.get(i).chart().draw(graphics, new Rectangle2D.Double(i * each, top, each, height));
    }
    if (!title.isBlank()) {
      drawTitle(graphics);
    }
  }

  /** Returns the height that it takes. */
  private double drawLegend(LegendTitle legend, Graphics2D graphics) {
    Size2D needed =
        legend.arrange(
            graphics, new RectangleConstraint(new Range(0, width), new Range(0, PANEL_HEIGHT)));
    legend.draw(
        graphics,
        new Rectangle2D.Double(
            (width - needed.width) / 2,
            size().height - needed.height - 4,
            needed.width,
            needed.height));
    return needed.height + 4;
  }

  private void drawTitle(Graphics2D graphics) {
    graphics.setPaint(Color.BLACK);
    Font font = new Font(Font.SANS_SERIF, Font.BOLD, 16);
    float fit = Math.min(1, (width - 40f) / graphics.getFontMetrics(font).stringWidth(title));
    graphics.setFont(font.deriveFont(fit * font.getSize()));
    TextUtils.drawAlignedString(title, graphics, width / 2f, top / 2f + 4, TextAnchor.CENTER);
  }
}
