package org.sufsel.formats.io;

/** Keeps users' text from acting on a terminal, a table or a spreadsheet. */
public final class Escapes {
  private static final int EXCERPT_LENGTH = 40;

  private Escapes() {}

  /** Writes control characters, such as tabs and line ends, as {@code \xNN}. */
  public static String oneLine(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      escaped.append(Character.isISOControl(c) ? hex(c) : String.valueOf(c));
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
    return "\\x%02x".formatted((int) c);
  }
}
