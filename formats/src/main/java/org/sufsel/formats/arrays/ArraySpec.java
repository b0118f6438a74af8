package org.sufsel.formats.arrays;

import java.nio.file.Path;
import java.util.Locale;
import org.sufsel.formats.tokens.NpyHeader;

/**
 * One file of a build: some rows, encoded.
 *
 * @param order names the options that decide what the rows are
 */
public record ArraySpec(Path name, RowEncoder encoder, Stride rows, String order) {
  /** Whether a file of this name is to be a NumPy array. */
  public static boolean isNpy(Path name) {
    return name.toString().toLowerCase(Locale.ROOT).endsWith(".npy");
  }

  /** The size of the file. A slice of libsais's BWT may end up one entry shorter. */
  public long size(long allRows) {
    return size(rows.count(), rows.count() == allRows);
  }

  /** The size of the header and the first {@code count} rows. */
  long size(long count, boolean holdsPrimary) {
    return header().length + encoder.size(rows.from(), rows.from() + count, holdsPrimary);
  }

  /** What comes before the first entry. */
  public byte[] header() {
    return isNpy(name) ? NpyHeader.ofUnsigned(encoder.width(), rows.count()) : new byte[0];
  }

  /** The options as the checkpoint records them. With the text, they determine the file's bytes. */
  String options() {
    return String.format(
        Locale.ROOT,
        "%s %d %d %s %s",
        encoder.kind(),
        encoder.width(),
        encoder.parameter(),
        rows,
        order);
  }
}
