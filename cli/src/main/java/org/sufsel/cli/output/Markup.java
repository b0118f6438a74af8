package org.sufsel.cli.output;

/** Keeps users' text from being read as HTML or XML. */
public final class Markup {
  private Markup() {}

  /** Text to stand between tags. It is not safe within an attribute. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
