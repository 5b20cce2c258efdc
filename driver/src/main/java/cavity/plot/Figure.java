package cavity.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.w3c.dom.Element;

/** Panels side by side under a title. */
public final class Figure {
  private static final int HEIGHT = 440;
  private static final int TITLE = 34;
  private static final int PIXELS_PER_POINT = 2;

  private final String title;
  private final List<Panel> panels;
  private final int width;

  Figure(String title, List<Panel> panels) {
    this.title = title;
    this.panels = panels;
    width = panels.size() == 1 ? 680 : 500 * panels.size();
  }

  public byte[] png() throws IOException {
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_POINT * width, PIXELS_PER_POINT * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    draw(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  public byte[] svg() throws IOException {
    try {
      SVGGraphics2D graphics =
          new SVGGraphics2D(
              DocumentBuilderFactory.newDefaultInstance()
                  .newDocumentBuilder()
                  .getDOMImplementation()
                  .createDocument("http://www.w3.org/2000/svg", "svg", null));
      graphics.setSVGCanvasSize(new Dimension(width, HEIGHT));
      draw(graphics);
      StringWriter text = new StringWriter();
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + width + " " + HEIGHT); // So that it can be scaled.
      graphics.stream(root, text, /* useCss= */ true, /* escaped= */ false);
      // The document type names a definition on the web, which some readers would fetch.
      return text.toString().replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "").getBytes(UTF_8);
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
  }

  private void draw(Graphics2D graphics) {
    // The workaround would turn upright labels into outlines.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, width, HEIGHT);
    double each = (double) width / panels.size();
    for (int i = 0; i < panels.size(); i++) {
      panels
          .get(i)
          .chart()
          .draw(graphics, new Rectangle2D.Double(i * each, TITLE, each, HEIGHT - TITLE));
    }
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setPaint(Color.BLACK);
    Font font = new Font(Font.SANS_SERIF, Font.BOLD, 16);
    float fit = Math.min(1, (width - 40f) / graphics.getFontMetrics(font).stringWidth(title));
    graphics.setFont(font.deriveFont(fit * font.getSize()));
    TextUtils.drawAlignedString(title, graphics, width / 2f, TITLE / 2f + 4, TextAnchor.CENTER);
  }
}
