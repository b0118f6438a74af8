package org.sufsel.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A line chart with two logarithmic axes, drawn as SVG. Each line is labelled at its right end. */
final class Chart {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 420;
  private static final int LEFT = 70;
  private static final int RIGHT = WIDTH - 150;
  private static final int TOP = 50;
  private static final int BOTTOM = HEIGHT - 55;
  private static final int LABEL_HEIGHT = 16;
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7");

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Line> lines = new ArrayList<>();
  private final StringBuilder svg = new StringBuilder();

  record Point(double x, double y) {}

  private record Line(String label, String colour, boolean measured, List<Point> points) {}

  /** Maps values to pixels. The ends are given as powers of ten. */
  private record Axis(double low, double high, int fromPixel, int toPixel) {
    double pixel(double value) {
      return fromPixel + (Math.log10(value) - low) / (high - low) * (toPixel - fromPixel);
    }
  }

  Chart(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Adds measurements, in colour and with dots. */
  Chart line(String label, List<Point> points) {
    long earlier = lines.stream().filter(Line::measured).count();
    lines.add(new Line(label, COLOURS.get((int) earlier % COLOURS.size()), true, points));
    return this;
  }

  /** Adds something to compare with, grey and dashed. */
  Chart baseline(String label, List<Point> points) {
    lines.add(new Line(label, "#666", false, points));
    return this;
  }

  void write(Path file) throws IOException {
    Axis x = axis(Point::x, 0, LEFT, RIGHT);
    Axis y = axis(Point::y, 0.15, BOTTOM, TOP);
    svg.setLength(0);
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='13' fill='#222'>",
        WIDTH, HEIGHT);
    add("<rect width='100%%' height='100%%' fill='#fff'/>");
    add("<text x='%d' y='28' font-size='16' font-weight='bold'>%s</text>", LEFT, escape(title));
    add(
        "<text x='%d' y='%d' text-anchor='middle'>%s</text>",
        (LEFT + RIGHT) / 2, HEIGHT - 12, escape(xLabel));
    add(
        "<text transform='translate(18 %d) rotate(-90)' text-anchor='middle'>%s</text>",
        (TOP + BOTTOM) / 2, escape(yLabel));
    drawGrid(x, y);
    double labelY = 0;
    for (Line line :
        lines.stream().sorted(Comparator.comparingDouble(l -> -l.points.getLast().y)).toList()) {
      drawLine(line, x, y);
      labelY = Math.max(labelY + LABEL_HEIGHT, y.pixel(line.points.getLast().y) + 4);
      add(
          "<text x='%d' y='%.1f' fill='%s'>%s</text>",
          RIGHT + 10, labelY, line.colour, escape(line.label));
    }
    add("</svg>");
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.writeString(file, svg);
  }

  private Axis axis(
      ToDoubleFunction<Point> coordinate, double padding, int fromPixel, int toPixel) {
    var range =
        lines.stream()
            .flatMap(line -> line.points.stream())
            .mapToDouble(coordinate)
            .summaryStatistics();
    return new Axis(
        Math.log10(range.getMin()) - padding,
        Math.log10(range.getMax()) + padding,
        fromPixel,
        toPixel);
  }

  private void drawGrid(Axis x, Axis y) {
    for (double power = Math.ceil(x.low); power <= x.high; power++) {
      double pixel = x.pixel(Math.pow(10, power));
      add("<path d='M%.1f %dV%d' stroke='#e4e4e4'/>", pixel, TOP, BOTTOM);
      add(
          "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
          pixel, BOTTOM + 18, powerOfTen((int) power));
    }
    for (double power = Math.ceil(y.low); power <= y.high; power++) {
      double pixel = y.pixel(Math.pow(10, power));
      add("<path d='M%d %.1fH%d' stroke='#e4e4e4'/>", LEFT, pixel, RIGHT);
      add(
          "<text x='%d' y='%.1f' text-anchor='end'>%s</text>",
          LEFT - 8, pixel + 4, powerOfTen((int) power));
    }
  }

  private void drawLine(Line line, Axis x, Axis y) {
    StringBuilder points = new StringBuilder();
    for (Point point : line.points) {
      points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x.pixel(point.x), y.pixel(point.y)));
      if (line.measured) {
        add(
            "<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>",
            x.pixel(point.x), y.pixel(point.y), line.colour);
      }
    }
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
        points.toString().strip(), line.colour, line.measured ? "none" : "6 4");
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not worth a dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String powerOfTen(int power) {
    if (power < 0) {
      return "0." + "0".repeat(-power - 1) + "1";
    }
    return "1" + "0".repeat(power % 3) + List.of("", "k", "M", "G", "T").get(power / 3);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
