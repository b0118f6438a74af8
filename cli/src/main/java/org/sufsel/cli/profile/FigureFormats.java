package org.sufsel.cli.profile;

import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.sufsel.Profile;

/** Formats a profile's figures for the text and HTML reports. */
public final class FigureFormats {
  private static final String TOO_FEW = "sample too small";
  private static final String[] UNITS = {"B", "KiB", "MiB", "GiB", "TiB", "PiB"};

  private FigureFormats() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }

  static String name(Profile.IndexKind kind) {
    return switch (kind) {
      case SUFFIX_ARRAY -> "suffix array";
      case FM_INDEX -> "FM-index";
      case RUN_LENGTH_INDEX -> "run-length index";
    };
  }

  static String count(double count) {
    return format("%,.0f", count);
  }

  public static String count(long count) {
    return format("%,d", count);
  }

  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String decimal(double value) {
    return format("%.3f", value);
  }

  static String percent(double share) {
    return format("%.1f%%", 100 * share);
  }

  static String bytes(double bytes) {
    int unit = 0;
    for (; bytes >= 1000 && unit < UNITS.length - 1; unit++) {
      bytes /= 1024;
    }
    return format(unit == 0 || bytes >= 100 ? "%.0f %s" : "%.1f %s", bytes, UNITS[unit]);
  }

  /** The length of a repeat, with a plus if it is only a lower bound. */
  static String length(Profile.Repeat repeat) {
    return count(repeat.length()) + (repeat.truncated() ? "+" : "");
  }

  /** A share's value, unless the sample is too small for it. */
  static String value(Profile.Share share, DoubleFunction<String> style) {
    return share.supported() ? style.apply(share.value()) : TOO_FEW;
  }

  /** A share's interval, or nothing if it is exact. */
  static String range(Profile.Share share, DoubleFunction<String> style) {
    return share.low() == share.high()
        ? ""
        : style.apply(share.low()) + " to " + style.apply(share.high());
  }

  static String of(Profile.Share share, DoubleFunction<String> style) {
    String range = range(share, style);
    return value(share, style) + (range.isEmpty() ? "" : " (" + range + ")");
  }

  static String of(Profile.Figure figure, DoubleFunction<String> style) {
    return style.apply(figure.value()) + (figure.supported() ? "" : " (" + TOO_FEW + ")");
  }

  /** The number of distinct substrings of one length. */
  static String distinct(Profile profile, long length) {
    Profile.Share share = Objects.requireNonNull(profile.distinctShares().get(length));
    return of(share, value -> roughly(value * profile.rows(), profile.isExact()));
  }

  static String delta(Profile profile) {
    return of(
        profile.delta().orElseThrow(),
        value -> value < 100 ? format("%.1f", value) : roughly(value, profile.isExact()));
  }

  /** Rounds an estimate of a million or more, whose last digits mean nothing. */
  private static String roughly(double count, boolean exact) {
    if (exact || count < 1e6) {
      return count(count);
    }
    return count < 1e9 ? format("%.1fM", count / 1e6) : format("%,.2fG", count / 1e9);
  }
}
