package org.sufsel.formats.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import org.sufsel.formats.io.ByteInput;

/**
 * The start of an input, for recognising its format.
 *
 * @param text its bytes as Latin-1 characters, without a byte order mark or leading white space
 * @param truncated whether the input may go on after them
 */
public record Head(String text, boolean truncated) {
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  /** Consumes nothing. */
  static Head of(ByteInput input) throws IOException {
    String text = new String(input.peek(ByteInput.WINDOW), ISO_8859_1);
    int from = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
    return new Head(text.substring(from).stripLeading(), text.length() == ByteInput.WINDOW);
  }

  /** Whether UTF-16's byte order mark comes next, in either byte order. */
  public static boolean hasUtf16Mark(ByteInput input) throws IOException {
    int first = input.peek();
    return first >= 0xfe && input.startsWith(new byte[] {(byte) first, (byte) (first ^ 1)});
  }

  public boolean startsWith(String prefix) {
    return text.startsWith(prefix);
  }

  /** The lines that are not blank, stripped. */
  public List<String> lines() {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }
}
