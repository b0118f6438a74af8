package org.sufsel.formats.errors;

import java.util.Locale;

/** A setting or call that a {@link Message} can advise. Later releases may add constants. */
public enum Setting {
  FORMAT("withFormat", "Format"),
  SYMBOLS("withSymbols", "SymbolType"),
  FIELD("withField", ""),
  SEPARATOR("withSeparator", ""),
  INCLUDE("withInclude", ""),
  JOIN("withJoin", ""),
  TEMP_DIRECTORY("Settings.withTempDirectory", ""),
  SUFFIX_ARRAY("withSuffixArray", ""),
  LCP("withLcp", ""),
  BWT("withBwt", ""),
  LAYOUT("withLayout", "Layout"),
  WIDTH("withWidth", ""),
  SENTINEL("withSentinel", ""),
  TERMINATOR("withTerminator", ""),
  RANKS("Ranks.parse", ""),
  STORED_RANKS("withRanks", ""),
  PACK_RAW("Corpus.packRaw", ""),
  PACK_FOR("Corpus.packFor", "Layout"),
  PACK_TERMINATOR("the terminator argument", ""),
  SELECT("Suffixes.select", ""),
  SPELLING("Corpus.spelling", ""),
  SKIP_MISSING("withSkipMissing", ""),
  BOTH_STRANDS("withBothStrands", ""),
  PREFIX("withPrefix", "");

  /**
   * Names settings in a front end's own terms. If a {@link org.sufsel.Monitor} implements it,
   * notices and corpus descriptions use those terms too.
   */
  public interface Naming {
    /** Returns the name of {@code setting}, with {@code value} unless that is empty. */
    String name(Setting setting, String value);
  }

  private final String method;

  /** The enum that the method takes, or empty if it takes none. */
  private final String valueType;

  Setting(String method, String valueType) {
    this.method = method;
    this.valueType = valueType;
  }

  /** Returns the part of a message that advises this setting with a value. */
  public Message to(Object value) {
    return Message.naming(this, value.toString());
  }

  /** The Java call, such as {@code withFormat(Format.RAW)}. */
  String call(String value) {
    if (value.isEmpty()) {
      return method;
    }
    String constant = valueType + "." + value.toUpperCase(Locale.ROOT).replace('-', '_');
    String literal = this == RANKS ? '"' + value + '"' : value.replace('\'', '"');
    return method + "(" + (valueType.isEmpty() ? literal : constant) + ")";
  }
}
