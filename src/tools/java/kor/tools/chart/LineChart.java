package kor.tools.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.general.DatasetUtils;

/** Lines over evenly spaced x values. Series and x values appear in the order first added. */
public final class LineChart {
  private static final int WIDTH = 440;
  private static final int HEIGHT = 330;
  private static final int PIXELS_PER_POINT = 2;
  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 13);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final DefaultCategoryDataset points = new DefaultCategoryDataset();
  private boolean logarithmic;
  private boolean percent;

  public LineChart(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Makes the y axis logarithmic; its values must then be positive. */
  public LineChart logarithmic() {
    logarithmic = true;
    return this;
  }

  /** Makes the y axis run from 0 to 100. */
  public LineChart percent() {
    percent = true;
    return this;
  }

  /** A y that is not finite leaves a gap. */
  public LineChart add(String series, String x, double y) {
    points.addValue(Double.isFinite(y) ? Double.valueOf(y) : null, series, x);
    return this;
  }

  /** Writes the charts side by side as one PNG image. */
  public static void write(Path file, List<LineChart> charts) {
    writeRows(file, List.of(charts));
  }

  /** Writes equally long rows of charts as one PNG image. */
  public static void writeRows(Path file, List<List<LineChart>> rows) {
    int columns = rows.get(0).size();
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_POINT * WIDTH * columns,
            PIXELS_PER_POINT * HEIGHT * rows.size(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns; column++) {
        Rectangle2D area = new Rectangle2D.Double(column * WIDTH, row * HEIGHT, WIDTH, HEIGHT);
        rows.get(row).get(column).chart().draw(canvas, area);
      }
    }
    canvas.dispose();
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      ImageIO.write(image, "png", file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JFreeChart chart() {
    LineAndShapeRenderer lines = new LineAndShapeRenderer();
    for (int series = 0; series < points.getRowCount(); series++) {
      lines.setSeriesPaint(series, new Color(COLOURS[series % COLOURS.length]));
      lines.setSeriesStroke(series, new BasicStroke(2));
    }
    CategoryAxis xAxis = new CategoryAxis(xLabel);
    ValueAxis yAxis = logarithmic ? logarithmicAxis() : linearAxis();
    for (Axis axis : List.of(xAxis, yAxis)) {
      axis.setLabelFont(TEXT);
      axis.setTickLabelFont(TEXT);
    }
    CategoryPlot plot = new CategoryPlot(points, xAxis, yAxis, lines);
    plot.setOutlineVisible(false);
    JFreeChart chart = new JFreeChart(title, TITLE, plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(8, 4, 8, 4));
    chart.getLegend().setItemFont(TEXT);
    return chart;
  }

  private ValueAxis linearAxis() {
    NumberAxis axis = new NumberAxis(yLabel);
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(0.01);
    if (percent) {
      axis.setRange(-3, 103);
    }
    return axis;
  }

  private ValueAxis logarithmicAxis() {
    LogAxis axis = new LogAxis(yLabel);
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    Range values = DatasetUtils.findRangeBounds(points);
    if (values != null) {
      // Whole decades, and a little more so that their labels are drawn.
      axis.setRange(
          0.9 * Math.pow(10, Math.floor(Math.log10(values.getLowerBound()))),
          1.1 * Math.pow(10, Math.ceil(Math.log10(values.getUpperBound()))));
    }
    return axis;
  }
}
