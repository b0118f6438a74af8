package org.sufsel.formats.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Records how many rows a partial file holds, and the text and options that it is built from.
 *
 * <p>Its length never changes during a build, and is under a disk sector. So it is overwritten in
 * place, atomically and even on a full disk.
 *
 * @param input a digest of the text
 * @param written what the operating system has been given, which survives a kill
 * @param synced what is known to be on the disk, which survives a power cut
 */
record Checkpoint(String input, String options, Prefix written, Prefix synced) {
  static final int MAX_BYTES = 512;

  private static final String PREFIX = "(\\d{16}) (-\\d{15}|\\d{16}) (\\p{XDigit}{8})";
  private static final Pattern FORM =
      Pattern.compile(
          "sufsel-checkpoint 1\ninput (\\S+)\noptions (.+)\nwritten %s\nsynced %s\n"
              .formatted(PREFIX, PREFIX));

  /**
   * The first {@code rows} rows of a file.
   *
   * @param primary the rank of position 0 if it is among them, or else -1
   * @param crc the CRC-32C of the file up to their end
   */
  record Prefix(long rows, long primary, long crc) {
    private static Prefix of(Matcher fields, int group) {
      return new Prefix(
          Long.parseLong(fields.group(group)),
          Long.parseLong(fields.group(group + 1)),
          Long.parseLong(fields.group(group + 2), 16));
    }

    private String format() {
      return String.format(Locale.ROOT, "%016d %016d %08x", rows, primary, crc);
    }
  }

  /** Returns nothing if it is damaged, or of another version. */
  static Optional<Checkpoint> parse(byte[] bytes) {
    Matcher fields = FORM.matcher(new String(bytes, ISO_8859_1));
    return fields.matches()
        ? Optional.of(
            new Checkpoint(
                fields.group(1), fields.group(2), Prefix.of(fields, 3), Prefix.of(fields, 6)))
        : Optional.empty();
  }

  byte[] toBytes() {
    return "sufsel-checkpoint 1\ninput %s\noptions %s\nwritten %s\nsynced %s\n"
        .formatted(input, options, written.format(), synced.format())
        .getBytes(ISO_8859_1);
  }
}
