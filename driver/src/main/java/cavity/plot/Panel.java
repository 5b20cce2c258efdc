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
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;

/** One pair of axes with its curves. */
record Panel(Axis x, Axis y, Style style, Map<String, List<Point>> curves) {
  /** The colours of Okabe and Ito, which stay apart for colour-blind readers. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  private static final Font LABELS = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  static final Font TICKS = LABELS.deriveFont(12f);
  private static final int MAX_MARKERS = 40;
  private static final int MAX_TICKS = 9;

  enum Scale {
    LINEAR,
    WHOLE,
    LOGARITHMIC
  }

  /**
   * What shows an interval: a shaded band, an error bar, bare bars both ways, or only its middle.
   */
  enum Style {
    BAND,
    BARS,
    CROSSES,
    LINE
  }

  record Axis(String label, Scale scale) {}

  record Point(Interval x, Interval y) {
    Point(double x, Interval y) {
      this(Interval.of(x), y);
    }
  }

  /** The key to its curves, under one label for each. */
  LegendTitle legend(List<String> labels) {
    Panel keyed = style == Style.CROSSES ? new Panel(x, y, Style.BARS, curves) : this;
    XYItemRenderer renderer = keyed.chart().getXYPlot().getRenderer();
    int traces = traces().size();
    renderer.setLegendItemLabelGenerator((data, series) -> labels.get(series / traces));
    for (int series = 0; series < traces * labels.size(); series++) {
      renderer.setSeriesVisibleInLegend(
          series, series % traces == 0 && !labels.get(series / traces).isBlank());
    }
    LegendTitle legend = new LegendTitle(renderer);
    legend.setItemFont(TICKS);
    return legend;
  }

  /** A band is drawn by its edges, since its middle would pass for an estimate. */
  private List<ToDoubleFunction<Interval>> traces() {
    return style == Style.BAND
        ? List.of(Interval::lower, Interval::upper)
        : List.of(bounds -> bounds.lower() / 2 + bounds.upper() / 2);
  }

  JFreeChart chart() {
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    XYLineAndShapeRenderer renderer = renderer();
    int curve = 0;
    for (List<Point> points : curves.values()) {
      for (ToDoubleFunction<Interval> trace : traces()) {
        int index = data.getSeriesCount();
        dress(renderer, index, curve);
        renderer.setSeriesShapesVisible(
            index, style != Style.CROSSES && points.size() <= MAX_MARKERS);
        data.addSeries(series(index, points, trace));
      }
      curve++;
    }
    XYPlot plot =
        new XYPlot(
            data,
            axis(x, DatasetUtils.findDomainBounds(data)),
            axis(y, DatasetUtils.findRangeBounds(data)),
            renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setDomainGridlinePaint(new Color(0xD8D8D8));
    plot.setRangeGridlinePaint(new Color(0xD8D8D8));
    JFreeChart chart = new JFreeChart(null, LABELS, plot, /* createLegend= */ false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 6, 4, 16));

    return chart;
  }

  /** Later curves are dashed, so that those under them show through, and grey print works. */
  private static void dress(XYLineAndShapeRenderer renderer, int series, int curve) {
    Color colour = new Color(COLOURS[curve % COLOURS.length]);
    float[] dashes = curve % 3 == 0 ? null : new float[] {curve % 3 == 1 ? 8 : 3, 3};
    renderer.setSeriesPaint(series, colour);
    renderer.setSeriesFillPaint(series, colour);
    renderer.setSeriesStroke(
        series, new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    renderer.setSeriesShape(series, new Ellipse2D.Double(-2, -2, 4, 4));
  }

  private XYLineAndShapeRenderer renderer() {
    if (style == Style.BAND) {
      DeviationRenderer band = new DeviationRenderer(true, true);
      band.setAlpha(0.12f); // Each edge shades the band once.
      return band;
    }
    XYErrorRenderer bars = new XYErrorRenderer();
    bars.setDefaultLinesVisible(style != Style.CROSSES);
    bars.setDrawXError(style == Style.CROSSES);
    bars.setDrawYError(style != Style.LINE);
    return bars;
  }

  private XYIntervalSeries series(int index, List<Point> points, ToDoubleFunction<Interval> trace) {
    XYIntervalSeries series = new XYIntervalSeries(index);
    for (Point point : points) {
      if (fits(point)) {
        series.add(
            point.x().lower() / 2 + point.x().upper() / 2,
            point.x().lower(),
            point.x().upper(),
            trace.applyAsDouble(point.y()),
            point.y().lower(),
            point.y().upper());
      }
    }
    return series;
  }

  private boolean fits(Point point) {
    return Double.isFinite(point.y().upper() - point.y().lower())
        && (x.scale() != Scale.LOGARITHMIC || point.x().lower() > 0)
        && (y.scale() != Scale.LOGARITHMIC || point.y().lower() > 0);
  }

  /** Whether its axes can show none of its points. */
  boolean isBlank() {
    return curves.values().stream().flatMap(List::stream).noneMatch(this::fits);
  }

  /** The axis for data in this range, which is null if there are none. */
  private static ValueAxis axis(Axis spec, @Nullable Range data) {
    Range range = data == null ? new Range(1, 1) : data;
    boolean logarithmic = spec.scale() == Scale.LOGARITHMIC;
    ValueAxis axis = logarithmic ? new DecadeAxis(spec.label()) : linear(spec, range);
    double only = range.getLowerBound();
    if (isPoint(range)) {
      double margin = only == 0 || spec.scale() == Scale.WHOLE ? 1 : Math.abs(only) / 2;
      axis.setRange(only - margin, only + (logarithmic ? 2 : 1) * margin);
    }
    axis.setLabelFont(LABELS);
    axis.setTickLabelFont(TICKS);
    return axis;
  }

  /** Whether doubles are too coarse to put ticks within it. */
  private static boolean isPoint(Range range) {
    return range.getLength() <= 1e-12 * Math.abs(range.getLowerBound());
  }

  private static NumberAxis linear(Axis spec, Range range) {
    NumberAxis axis = new NumberAxis(spec.label());
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeStickyZero(false);
    axis.setAutoRangeMinimumSize(Double.MIN_NORMAL);
    double size = Math.max(-range.getLowerBound(), range.getUpperBound());
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
    symbols.setExponentSeparator("e");
    boolean extreme = size >= 1e6 || (size > 0 && size < 1e-4);
    // Ticks lie at least a hundredth of the range apart.
    double unit = extreme ? size : 1;
    double span = isPoint(range) ? Math.min(unit, size) : range.getLength();
    int decimals = span > 0 ? 3 + (int) Math.max(0, Math.ceil(Math.log10(unit / span))) : 1;
    axis.setNumberFormatOverride(
        new DecimalFormat("0." + "#".repeat(decimals) + (extreme ? "E0" : ""), symbols));
    axis.setStandardTickUnits(
        spec.scale() == Scale.WHOLE
            ? NumberAxis.createIntegerTickUnits(Locale.ROOT)
            : new NumberTickUnitSource());
    if (spec.scale() == Scale.LINEAR && range.getLength() > 1e-2 * size) {
      // The library would make room for labels as long as the range's unrounded ends.
      axis.setTickUnit(
          (NumberTickUnit)
              new NumberTickUnitSource().getCeilingTickUnit(range.getLength() / MAX_TICKS));
    }
    return axis;
  }
}
