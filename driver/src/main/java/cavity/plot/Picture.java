package cavity.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.limit.Refusal;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.w3c.dom.Element;

/** The kinds of file that a figure is saved as. */
public enum Picture {
  SVG,
  PNG,
  PDF;

  private static final int PIXELS_PER_POINT = 2;

  /** The kind that a file's name ends in. */
  public static Picture of(String name) {
    return Arrays.stream(values())
        .filter(kind -> name.toUpperCase(Locale.ROOT).endsWith("." + kind))
        .findFirst()
        .orElseThrow(() -> new Refusal("the name must end in .svg, .png or .pdf"));
  }

  /** Whether its letters are drawn here, from this machine's fonts. */
  public boolean drawsLetters() {
    return this != SVG;
  }

  public byte[] bytes(Figure figure) throws IOException {
    return switch (this) {
      case SVG -> svg(figure, figure.size());
      case PNG -> png(figure, figure.size());
      case PDF -> pdf(figure, figure.size());
    };
  }

  private static byte[] png(Figure figure, Dimension size) throws IOException {
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_POINT * size.width,
            PIXELS_PER_POINT * size.height,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    figure.draw(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  /** Letters become outlines, so the page needs no font of the reader's. */
  private static byte[] pdf(Figure figure, Dimension size) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(size.width, size.height));
      document.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size.width, size.height);
      figure.draw(graphics);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    }
  }

  private static byte[] svg(Figure figure, Dimension size) throws IOException {
    try {
      SVGGraphics2D graphics =
          new SVGGraphics2D(
              DocumentBuilderFactory.newDefaultInstance()
                  .newDocumentBuilder()
                  .getDOMImplementation()
                  .createDocument("http://www.w3.org/2000/svg", "svg", null));
      graphics.setSVGCanvasSize(size);
      figure.draw(graphics);
      StringWriter text = new StringWriter();
      Element root = graphics.getRoot();
      root.setAttribute(
          "viewBox", "0 0 " + size.width + " " + size.height); // So that it can be scaled.
      graphics.stream(root, text, /* useCss= */ true, /* escaped= */ false);
      // The document type names a definition on the web, which some readers would fetch.
      return text.toString().replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "").getBytes(UTF_8);
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
  }
}
