package org.sufsel.formats.io;

import java.util.HexFormat;

/** Keeps users' text from acting on a terminal, a table or a spreadsheet. */
public final class Escapes {
  private static final int EXCERPT_LENGTH = 40;
  private static final HexFormat HEX = HexFormat.of();

  private Escapes() {}

  /**
   * Whether a terminal would obey or hide this character rather than show it: control codes, line
   * separators, and format characters such as the bidirectional overrides.
   */
  public static boolean isUnprintable(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }

  /** Returns {@code \xNN} for ASCII, and JSON's escape for any other code point. */
  public static String escape(int codePoint) {
    if (codePoint < 0x80) {
      return "\\x" + HEX.toHexDigits((byte) codePoint);
    }
    StringBuilder escaped = new StringBuilder();
    for (char unit : Character.toChars(codePoint)) {
      escaped.append("\\u").append(HEX.toHexDigits(unit));
    }
    return escaped.toString();
  }

  /** Escapes every unprintable character. */
  public static String oneLine(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(c -> escaped.append(isUnprintable(c) ? escape(c) : Character.toString(c)));
    return escaped.toString();
  }

  /** As {@link #oneLine}, with each backslash doubled, so that it can be decoded again. */
  public static String reversible(String text) {
    return oneLine(text.replace("\\", "\\\\"));
  }

  /**
   * A cell of the raw layout's document table. It can be decoded again, and no spreadsheet takes it
   * for a formula. That stored format has no short escapes, so a tab is {@code \x09}.
   */
  public static String cell(String text) {
    String cell = reversible(text);
    boolean active = !cell.isEmpty() && "=+-@\"".indexOf(cell.charAt(0)) >= 0;
    return active ? escape(cell.charAt(0)) + cell.substring(1) : cell;
  }

  /** The start of a text, in quotes, for a message. */
  public static String excerpt(String text) {
    boolean whole = text.length() <= EXCERPT_LENGTH;
    return "'" + (whole ? text : text.substring(0, EXCERPT_LENGTH) + "...") + "'";
  }
}
