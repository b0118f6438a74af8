package org.sufsel.formats.io;

/** Keeps users' text from acting on a terminal, a table or a spreadsheet. */
public final class Escapes {
  private static final int EXCERPT_LENGTH = 40;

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

  /** Writes unprintable ASCII as {@code \xNN}, and the rest of the unprintable as JSON would. */
  public static String oneLine(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      int end = i + Character.charCount(codePoint);
      for (; i < end; i++) {
        char unit = text.charAt(i);
        if (isUnprintable(codePoint)) {
          escaped.append(hex(unit));
        } else {
          escaped.append(unit);
        }
      }
    }
    return escaped.toString();
  }

  /** A TSV cell that can be decoded again, and that no spreadsheet takes for a formula. */
  public static String cell(String text) {
    String cell = oneLine(text.replace("\\", "\\\\"));
    boolean active = !cell.isEmpty() && "=+-@\"".indexOf(cell.charAt(0)) >= 0;
    return active ? hex(cell.charAt(0)) + cell.substring(1) : cell;
  }

  /** The start of a text, in quotes, for a message. */
  public static String excerpt(String text) {
    boolean whole = text.length() <= EXCERPT_LENGTH;
    return "'" + (whole ? text : text.substring(0, EXCERPT_LENGTH) + "...") + "'";
  }

  private static String hex(char c) {
    return c < 0x80 ? "\\x%02x".formatted((int) c) : "\\u%04x".formatted((int) c);
  }
}
