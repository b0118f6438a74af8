package org.sufsel.formats.arrays;

import java.nio.file.Path;
import java.util.Locale;
import org.sufsel.formats.tokens.NpyHeader;

/**
 * One file of a build: the ranks {@code [from, to)}, encoded.
 *
 * @param order names the options that decide what the rows are
 */
public record ArraySpec(Path name, RowEncoder encoder, long from, long to, String order) {
  /** Whether a file of this name is to be a NumPy array. */
  public static boolean isNpy(Path name) {
    return name.toString().toLowerCase(Locale.ROOT).endsWith(".npy");
  }

  /** The size of the file. A slice of libsais's BWT may end up one entry shorter. */
  public long size(long allRows) {
    return size(to - from, to - from == allRows);
  }

  /** The size of the header and the first {@code rows} rows. */
  long size(long rows, boolean holdsPrimary) {
    return header().length + encoder.size(from, from + rows, holdsPrimary);
  }

  /** What comes before the first entry. */
  public byte[] header() {
    return isNpy(name) ? NpyHeader.ofUnsigned(encoder.width(), to - from) : new byte[0];
  }

  /** The options as the checkpoint records them. With the text, they determine the file's bytes. */
  String options() {
    return String.format(
        Locale.ROOT,
        "%s %d %d %d:%d %s",
        encoder.kind(),
        encoder.width(),
        encoder.parameter(),
        from,
        to,
        order);
  }
}
