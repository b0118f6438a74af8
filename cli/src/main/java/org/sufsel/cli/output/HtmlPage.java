package org.sufsel.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sufsel.cli.output.Markup.escaped;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Writes an HTML page that stands alone. It has no script, and its policy lets it load nothing. */
public final class HtmlPage {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang='en'>
      <meta charset='utf-8'>
      <meta name='viewport' content='width=device-width, initial-scale=1'>
      <meta http-equiv='Content-Security-Policy'
            content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      <link rel='icon' href='data:,'>
      <title>%1$s %2$s</title>
      <style>
      %4$s</style>
      <h1>%2$s</h1>
      <p>%3$s</p>""";

  private final Output out;

  public HtmlPage(Output out) {
    this.out = out;
  }

  /** Writes the head and the heading, from plain text. The title is {@code kind}, then the name. */
  public void start(String kind, String name, String scope) throws IOException {
    try (InputStream style =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("page.css"))) {
      put(HEAD, kind, escaped(name), escaped(scope), new String(style.readAllBytes(), UTF_8));
    }
  }

  /** One large figure, within a {@code dl}. */
  public void headline(String name, String value, String note) {
    put("<div><dt>%s</dt><dd><b>%s</b>%s</dd></div>", name, value, note);
  }

  /** Opens a section, which the caller closes. */
  public void section(String title, String caption) {
    put("<section><h2>%s</h2><p>%s</p>", title, caption);
  }

  /** A table's row of plain text, in cells with this tag. */
  public void row(String tag, List<String> cells) {
    put("<tr>");
    cells.forEach(cell -> put("<%1$s>%2$s</%1$s>", tag, escaped(cell)));
    put("</tr>");
  }

  /** Writes a line of markup. The caller escapes users' text. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  public void put(String template, Object... values) {
    out.put(String.format(Locale.ROOT, template, values) + "\n");
  }
}
