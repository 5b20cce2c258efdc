package cavity.plot;

import cavity.limit.Refusal;
import cavity.print.Layout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
  private static final int MAX_LEGEND = 16;
  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 16);

  private final String title;
  private final List<Panel> panels;
  private final List<String> labels;
  private final int width;
  private final int top;

  /** The legend names the curves, if there are several and not too many. */
  Figure(String title, List<Panel> panels) {
    this(title, panels, names(panels.get(0)));
  }

  private Figure(String title, List<Panel> panels, List<String> labels) {
    this.title = Layout.plain(title);
    this.panels = panels;
    this.labels = labels.stream().map(Layout::plain).toList();
    width = panels.size() == 1 ? 680 : 500 * panels.size();
    top = title.isBlank() ? 6 : TITLE_HEIGHT;
  }

  private static List<String> names(Panel panel) {
    Set<String> names = panel.curves().keySet();
    return names.size() < 2 || names.size() > MAX_LEGEND ? List.of() : List.copyOf(names);
  }

  /** The same under another title. A blank one leaves no room for it. */
  public Figure withTitle(String other) {
    return new Figure(other, panels, labels);
  }

  /** The same with a label for each curve, in order. A blank one keeps its curve off the legend. */
  public Figure withLabels(List<String> others) {
    Set<String> names = panels.get(0).curves().keySet();
    if (names.size() > MAX_LEGEND) {
      throw new Refusal("there are " + names.size() + " curves, and a legend holds " + MAX_LEGEND);
    }
    if (others.size() != names.size()) {
      throw new Refusal(
          names.size() == 1
              ? "there is one curve, so give one label"
              : "give one for each of the "
                  + names.size()
                  + " curves, in this order: "
                  + String.join("; ", names));
    }
    return new Figure(title, panels, others);
  }

  /** The first character of the title or the legend that no installed font has. */
  public Optional<String> missingCharacter() {
    return Stream.concat(missing(TITLE, title), missing(Panel.TICKS, String.join("", labels)))
        .findFirst();
  }

  private static Stream<String> missing(Font font, String text) {
    return text.codePoints().filter(point -> !font.canDisplay(point)).mapToObj(Character::toString);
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
    boolean hasLegend = !labels.stream().allMatch(String::isBlank);
    double height =
        PANEL_HEIGHT - (hasLegend ? drawLegend(panels.get(0).legend(labels), graphics) : 0);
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
    float fit = Math.min(1, (width - 40f) / graphics.getFontMetrics(TITLE).stringWidth(title));
    graphics.setFont(TITLE.deriveFont(fit * TITLE.getSize()));
    TextUtils.drawAlignedString(title, graphics, width / 2f, top / 2f + 4, TextAnchor.CENTER);
  }
}
