package org.sufsel.formats.records;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.edit.Edit;
import org.sufsel.formats.edit.Edits;
import org.sufsel.formats.edit.Ranges;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.edit.SpanCutter;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.Utf8;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Rewrites JSON Lines by copying bytes. A parser and a generator would respell numbers, escapes and
 * spaces, whereas here even the text that stays keeps its escapes.
 *
 * <p>{@link JsonLinesParser} has accepted the input, so this only finds where each token ends.
 */
final class JsonLinesRewriter implements Rewriter {
  private static final OutputStream NOWHERE = OutputStream.nullOutputStream();
  private static final JsonFactory FACTORY = new JsonFactory();

  /** The bytes of a backslash, a u and four digits. */
  private static final int UNIT_ESCAPE = 6;

  private final ByteInput input;
  private final String field;
  private final boolean annotate;
  private final ByteArrayOutputStream key = new ByteArrayOutputStream();

  /** Whether the text of the open record has been cut. */
  private boolean cut;

  JsonLinesRewriter(ByteInput input, String field, boolean annotate) throws IOException {
    for (byte b : input.peek(Integer.BYTES)) {
      if (b == 0) {
        throw new BadInput("it is in UTF-16 or UTF-32", "convert it to UTF-8 to clean it");
      }
    }
    if (annotate && (field + ".").startsWith(ANNOTATION + ".")) {
      throw new BadInput("the spans would replace the text in " + field, "rename that field");
    }
    this.input = input;
    this.field = field;
    this.annotate = annotate;
  }

  @Override
  public void write(Edits edits, OutputStream output, @Nullable OutputStream index)
      throws IOException {
    long records = 0;
    boolean lineIsEmpty = true;
    for (int b = input.peek(); b >= 0; b = input.peek()) {
      if (b == '{') {
        Edit edit = edits.get(records++);
        copyRecord(edit, edit.isDropped() ? NOWHERE : output);
        lineIsEmpty &= edit.isDropped();
        if (lineIsEmpty) {
          skipLineEnd();
        }
      } else {
        output.write(input.read());
        lineIsEmpty |= b == '\n';
      }
    }
    edits.checkSize(records);
  }

  private void skipLineEnd() throws IOException {
    while (input.peek() == ' ' || input.peek() == '\t' || input.peek() == '\r') {
      input.advance(1);
    }
    input.advance(input.peek() == '\n' ? 1 : 0);
  }

  private void copyRecord(Edit edit, OutputStream output) throws IOException {
    boolean annotated = false;
    cut = false;
    output.write(input.read());
    while (copyPunctuation(output) != '}') {
      String name = copyKey(output);
      if (annotate && name.equals(ANNOTATION)) {
        copyValue(NOWHERE);
        writeCuts(edit, output);
        annotated = true;
      } else if (annotate || edit.cutBytes() == 0 || edit.isDropped()) {
        copyValue(output);
      } else {
        followPath(name, edit, output);
      }
    }
    if (annotate && !annotated) {
      output.write((",\"" + ANNOTATION + "\":").getBytes(US_ASCII));
      writeCuts(edit, output);
    }
    output.write(input.read());
  }

  /** Copies the value that a dotted path leads to, and cuts the text if that is in it. */
  private void followPath(String path, Edit edit, OutputStream output) throws IOException {
    if (path.equals(field) && peek() == '"') {
      if (cut) {
        throw new BadInput(
            "a record has " + Escapes.excerpt(field) + " both as a name and as a path",
            "rename one of the two fields");
      }
      cut = true;
      copyText(new SpanCutter(edit, 1), output);
    } else if (peek() == '{' && field.startsWith(path + ".")) {
      output.write(input.read());
      while (copyPunctuation(output) != '}') {
        followPath(path + "." + copyKey(output), edit, output);
      }
      output.write(input.read());
    } else {
      copyValue(output);
    }
  }

  private static void writeCuts(Edit edit, OutputStream output) throws IOException {
    output.write('[');
    String comma = "";
    for (Ranges cuts = edit.cuts(); cuts.next(); comma = ",") {
      output.write((comma + "[" + cuts.start() + "," + cuts.end() + "]").getBytes(US_ASCII));
    }
    output.write(']');
  }

  /** Copies white space, commas and colons, and returns the byte after them. */
  private int copyPunctuation(OutputStream output) throws IOException {
    while (peek() <= ' ' || peek() == ',' || peek() == ':') {
      output.write(input.read());
    }
    return peek();
  }

  /** Copies a key and its colon, and returns the key. */
  private String copyKey(OutputStream output) throws IOException {
    key.reset();
    copyString(key);
    key.writeTo(output);
    copyPunctuation(output);
    String quoted = key.toString(UTF_8);
    if (quoted.indexOf('\\') < 0) {
      return quoted.substring(1, quoted.length() - 1);
    }
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), quoted)) {
      parser.nextToken();
      return parser.getString();
    }
  }

  private void copyValue(OutputStream output) throws IOException {
    for (int depth = 0, b = peek(); depth > 0 || (b > ' ' && b != ',' && b != '}'); b = peek()) {
      if (b == '"') {
        copyString(output);
      } else {
        depth += b == '{' || b == '[' ? 1 : b == '}' || b == ']' ? -1 : 0;
        output.write(input.read());
      }
    }
  }

  private void copyString(OutputStream output) throws IOException {
    output.write(input.read());
    while (peek() != '"') {
      int count = peek() == '\\' ? require(2) : unescapedRun();
      output.write(input.buffer(), input.position(), count);
      input.advance(count);
    }
    output.write(input.read());
  }

  /** Copies the text's string less its cuts. */
  private void copyText(SpanCutter cutter, OutputStream output) throws IOException {
    output.write(input.read());
    while (peek() != '"') {
      boolean escape = peek() == '\\';
      int count = escape ? escapeLength() : unescapedRun();
      if (!escape) {
        cutter.copy(input.buffer(), input.position(), count, 1, output);
      } else if (cutter.keeps(decodedLength(count))) {
        output.write(input.buffer(), input.position(), count);
      }
      input.advance(count);
    }
    output.write(input.read());
  }

  /** The bytes in the window before the next quote or backslash. */
  private int unescapedRun() {
    byte[] bytes = input.buffer();
    int to = input.position();
    while (to < input.limit() && bytes[to] != '"' && bytes[to] != '\\') {
      to++;
    }
    return to - input.position();
  }

  /** Brings the next escape into the window, and returns its length. A surrogate pair is one. */
  private int escapeLength() throws IOException {
    require(2);
    if (ahead(1) != 'u') {
      return 2;
    }
    require(UNIT_ESCAPE);
    boolean pair =
        Character.isHighSurrogate(unit(0))
            && input.request(2 * UNIT_ESCAPE)
            && ahead(UNIT_ESCAPE) == '\\'
            && ahead(UNIT_ESCAPE + 1) == 'u'
            && Character.isLowSurrogate(unit(UNIT_ESCAPE));
    return pair ? 2 * UNIT_ESCAPE : UNIT_ESCAPE;
  }

  /**
   * The UTF-8 bytes of the next escape. Half a pair has three, as the U+FFFD that it is read as.
   */
  private int decodedLength(int escapeLength) {
    return switch (escapeLength) {
      case 2 -> 1;
      case UNIT_ESCAPE -> Utf8.length(unit(0));
      default -> Utf8.MAX_BYTES;
    };
  }

  /** The UTF-16 unit of the escape that starts {@code distance} bytes ahead. */
  private char unit(int distance) {
    int unit = 0;
    for (int i = 2; i < UNIT_ESCAPE; i++) {
      unit = unit << 4 | HexFormat.fromHexDigit(ahead(distance + i));
    }
    return (char) unit;
  }

  private byte ahead(int distance) {
    return input.buffer()[input.position() + distance];
  }

  private int peek() throws IOException {
    require(1);
    return input.peek();
  }

  private int require(int count) throws IOException {
    if (!input.request(count)) {
      throw Edits.changed();
    }
    return count;
  }
}
