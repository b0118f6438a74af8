package org.sufsel.cli.process;

import org.sufsel.formats.errors.Explained;
import org.sufsel.formats.errors.Setting;

/** Names the library's settings as the command line's flags. */
public final class Flags {
  private Flags() {}

  /** Returns a failure's message, with a flag for each setting that it advises. */
  public static String message(Throwable failure) {
    return failure instanceof Explained e
        ? e.explanation().text(Flags::name)
        : String.valueOf(failure.getMessage());
  }

  /** The flag for a setting, followed by {@code value} unless that is empty. */
  public static String name(Setting setting, String value) {
    String flag =
        switch (setting) {
          case FORMAT -> "--format";
          case SYMBOLS -> "--symbols";
          case FIELD -> "--field";
          case SKIP_MISSING -> "--skip-missing";
          case SEPARATOR -> "--separator";
          case INCLUDE -> "--include";
          case BOTH_STRANDS -> "--both-strands";
          case PREFIX -> "--prefix";
          case JOIN -> "--join";
          case LCP -> "--lcp";
          case BWT -> "--bwt";
          case LAYOUT -> "--layout";
          case WIDTH -> "--width";
          case SENTINEL -> "--sentinel";
          case TERMINATOR, PACK_TERMINATOR -> "--terminator";
          case TEMP_DIRECTORY -> "--tmp";
          case SUFFIX_ARRAY -> "--sa";
          case RANKS -> "-r";
          case STORED_RANKS -> "--sa-rows";
          case PACK_RAW -> "--layout raw";
          case PACK_FOR -> "pack --layout";
          case SELECT -> "select";
          case SPELLING -> "the bwt command";
        };
    return value.isEmpty() ? flag : flag + " " + value;
  }
}
