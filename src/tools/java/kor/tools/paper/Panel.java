package kor.tools.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kor.tools.chart.LineChart;

/** The outcomes of a few series along one axis: a row of charts, and the same as a table. */
final class Panel {
  private record Point(String series, String x, List<Outcome> outcomes) {}

  private final String title;
  private final String axis;
  private final List<Measure> measures;
  private final List<Point> points = new ArrayList<>();

  Panel(String title, String axis, List<Measure> measures) {
    this.title = title;
    this.axis = axis;
    this.measures = measures;
  }

  void add(String series, Number x, List<Outcome> outcomes) {
    points.add(new Point(series, x.toString(), outcomes));
  }

  List<LineChart> charts() {
    return measures.stream().map(this::chart).toList();
  }

  private LineChart chart(Measure measure) {
    LineChart chart = new LineChart(title, axis, measure.label());
    points.forEach(point -> chart.add(point.series, point.x, measure.of(point.outcomes)));
    return switch (measure) {
      case TIME -> chart.logarithmic();
      case CUT_OFF, FAILED -> chart.percent();
      case RATIO -> chart;
    };
  }

  String table() {
    StringBuilder table = new StringBuilder("\n| " + title + " | " + axis + " | queries |");
    measures.forEach(measure -> table.append(' ').append(measure.label()).append(" |"));
    table.append("\n|---|").append("---:|".repeat(2 + measures.size())).append('\n');
    for (Point point : points) {
      table.append("| %s | %s | %d |".formatted(point.series, point.x, point.outcomes.size()));
      for (Measure measure : measures) {
        table.append(String.format(Locale.ROOT, " %.3f |", measure.of(point.outcomes)));
      }
      table.append('\n');
    }
    return table.toString();
  }
}
