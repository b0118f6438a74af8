package org.sufsel.cli.profile;

import java.util.List;
import java.util.function.DoubleFunction;
import org.sufsel.cli.output.Markup;

/**
 * Bar charts as inline SVG. Horizontal coordinates are percentages and nothing is scaled, so a
 * chart fits any width while its lettering keeps its size.
 */
final class Charts {
  private static final int PLOT_TOP = 18;
  private static final int PLOT_HEIGHT = 150;
  private static final int LABEL_HEIGHT = 20;
  private static final int ROW_HEIGHT = 16;

  /** The share of its slot that a column fills. */
  private static final double FILL = 0.7;

  /** The percentages of the width at which a row's bar starts, and at most ends. */
  private static final int BAR_START = 36;

  private static final int BAR_END = 88;

  private Charts() {}

  /** A value with its confidence interval. With {@code low == high}, no whisker is drawn. */
  record Bar(String label, double value, double low, double high) {
    Bar(String label, double value) {
      this(label, value, value, value);
    }
  }

  /** Vertical bars from 0 to {@code top}, each with a whisker and its value. */
  static String columns(String title, List<Bar> bars, double top, DoubleFunction<String> style) {
    StringBuilder svg = open(title, PLOT_TOP + PLOT_HEIGHT + LABEL_HEIGHT);
    for (double share : new double[] {0, 0.5, 1}) {
      add(svg, "<line class='grid' x2='100%%' y1='%1$.1f' y2='%1$.1f'/>", y(share, 1));
    }
    double slot = 100.0 / bars.size();
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      double x = (i + 0.5) * slot;
      add(
          svg,
          "<rect class='bar' x='%.2f%%' width='%.2f%%' y='%.1f' height='%.1f'/>",
          x - slot * FILL / 2,
          slot * FILL,
          y(bar.value, top),
          y(0, top) - y(bar.value, top));
      if (bar.low < bar.high) {
        add(
            svg,
            "<line class='whisker' x1='%1$.2f%%' x2='%1$.2f%%' y1='%2$.1f' y2='%3$.1f'/>",
            x,
            y(bar.low, top),
            y(bar.high, top));
      }
      text(svg, "middle value", x, y(bar.high, top) - 5, style.apply(bar.value));
      text(svg, "middle", x, y(0, top) + LABEL_HEIGHT - 5, bar.label);
    }
    return svg + "</svg>";
  }

  /** Horizontal bars, one below the other, each between its label and its value. */
  static String rows(String title, List<Bar> bars, DoubleFunction<String> style) {
    StringBuilder svg = open(title, bars.size() * ROW_HEIGHT);
    double top = bars.stream().mapToDouble(Bar::value).max().orElse(1);
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      int y = i * ROW_HEIGHT;
      double width = (BAR_END - BAR_START) * bar.value / top;
      add(svg, "<svg width='%d%%'>", BAR_START - 2); // It clips a long label.
      text(svg, "context", 0, y + ROW_HEIGHT - 4, bar.label);
      add(
          svg,
          "</svg><rect class='bar' x='%d%%' width='%.2f%%' y='%d' height='%d'/>",
          BAR_START,
          width,
          y + 2,
          ROW_HEIGHT - 4);
      text(svg, "value", BAR_START + width + 1.5, y + ROW_HEIGHT - 4, style.apply(bar.value));
    }
    return svg + "</svg>";
  }

  private static StringBuilder open(String title, int height) {
    StringBuilder svg = new StringBuilder();
    add(svg, "<svg role='img' aria-label='%s' width='100%%' height='%d'>", title, height);
    return svg;
  }

  private static double y(double value, double top) {
    return PLOT_TOP + PLOT_HEIGHT * (1 - value / top);
  }

  private static void text(StringBuilder svg, String style, double x, double y, String text) {
    add(svg, "<text class='%s' x='%.2f%%' y='%.1f'>%s</text>", style, x, y, Markup.escaped(text));
  }

  private static void add(StringBuilder svg, String template, Object... values) {
    svg.append(FigureFormats.format(template, values)).append('\n');
  }
}
