package cavity.plot;

import cavity.interval.Interval;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** One pair of axes with its curves. */
record Panel(Axis x, Axis y, Style style, Map<String, List<Point>> curves) {
  /** The colours of Okabe and Ito, which stay apart for colour-blind readers. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  private static final Font LABELS = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  private static final Font TICKS = LABELS.deriveFont(12f);
  private static final int MAX_MARKERS = 40;
  private static final int MAX_LEGEND = 16;

  enum Scale {
    LINEAR,
    WHOLE,
    LOGARITHMIC
  }

  /** What shows an interval: a shaded band, an error bar, or only its middle. */
  enum Style {
    BAND,
    BARS,
    LINE
  }

  record Axis(String label, Scale scale) {}

  record Point(double x, Interval y) {}

  JFreeChart chart() {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    XYLineAndShapeRenderer renderer = renderer();
    curves.forEach(
        (name, points) -> {
          int index = data.getSeriesCount();
          Color colour = new Color(COLOURS[index % COLOURS.length]);
          renderer.setSeriesPaint(index, colour);
          renderer.setSeriesFillPaint(index, colour);
          renderer.setSeriesStroke(
              index,
              new BasicStroke(
                  1.6f,
                  BasicStroke.CAP_BUTT,
                  BasicStroke.JOIN_ROUND,
                  1,
                  index < COLOURS.length
                      ? null
                      : new float[] {6, 3f * Math.floorDiv(index, COLOURS.length)},
                  0));
          renderer.setSeriesShape(index, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
          renderer.setSeriesShapesVisible(index, points.size() <= MAX_MARKERS);
          data.addSeries(series(name, points));
        });
    XYPlot plot = new XYPlot(data, axis(x), axis(y), renderer);
    plot.setDomainGridlinePaint(new Color(0xD8D8D8));
    plot.setRangeGridlinePaint(new Color(0xD8D8D8));
    JFreeChart chart =
        new JFreeChart(null, LABELS, plot, curves.size() > 1 && curves.size() <= MAX_LEGEND);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 6, 4, 16));
    if (chart.getLegend() != null) {
      chart.getLegend().setItemFont(TICKS);
    }
    return chart;
  }

  private XYLineAndShapeRenderer renderer() {
    if (style == Style.BAND) {
      DeviationRenderer band = new DeviationRenderer(true, true);
      band.setAlpha(0.3f);
      return band;
    }
    XYErrorRenderer bars = new XYErrorRenderer();
    bars.setDefaultLinesVisible(true);
    bars.setDrawXError(false);
    bars.setDrawYError(style == Style.BARS);
    return bars;
  }

  private YIntervalSeries series(String name, List<Point> points) {
    YIntervalSeries series = new YIntervalSeries(name);
    for (Point point : points) {
      double middle = point.y().lower() / 2 + point.y().upper() / 2;
      boolean fits =
          Double.isFinite(middle)
              && (x.scale() != Scale.LOGARITHMIC || point.x() > 0)
              && (y.scale() != Scale.LOGARITHMIC || point.y().lower() > 0);
      if (fits) {
        series.add(point.x(), middle, point.y().lower(), point.y().upper());
      }
    }
    return series;
  }

  private static ValueAxis axis(Axis spec) {
    ValueAxis axis =
        spec.scale() == Scale.LOGARITHMIC ? new DecadeAxis(spec.label()) : linear(spec);
    axis.setLabelFont(LABELS);
    axis.setTickLabelFont(TICKS);
    return axis;
  }

  private static NumberAxis linear(Axis spec) {
    NumberAxis axis = new NumberAxis(spec.label());
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeStickyZero(false);
    axis.setNumberFormatOverride(
        new DecimalFormat("0.############", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    if (spec.scale() == Scale.WHOLE) {
      axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    }
    return axis;
  }
}
