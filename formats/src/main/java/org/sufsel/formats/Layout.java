package org.sufsel.formats;

import java.util.Locale;

/** Whose conventions stored arrays follow. */
public enum Layout {
  /** A row per symbol, and a BWT whose primary index is the rank of position 0. */
  PLAIN,
  /**
   * The same suffix and LCP arrays, with the BWT of libsais and libdivsufsort: the text's last
   * symbol comes first, position 0 has no entry, and the primary index is one larger.
   */
  LIBSAIS,
  /** The table of deduplicate-text-datasets: a row per byte, in entries as narrow as can be. */
  DEDUP,
  /** The table of infini-gram: byte offsets of tokens, which compare low byte first. */
  INFINI_GRAM,
  /** The table of tokengrams: 64-bit indices of tokens. */
  TOKENGRAMS;

  /** Returns whether this is the table of a corpus tool, which is made from its own data file. */
  public boolean isCorpusTool() {
    return this != PLAIN && this != LIBSAIS;
  }

  /** Returns its name on the command line, such as {@code infini-gram}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
