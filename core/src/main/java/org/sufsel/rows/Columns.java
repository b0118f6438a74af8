package org.sufsel.rows;

import java.io.Serializable;

/** Which of the optional columns, each of which costs extra work, are requested. */
public record Columns(boolean lcp, boolean shared, boolean bwt) implements Serializable {
  public static final Columns ALL = new Columns(true, true, true);
  public static final Columns NONE = new Columns(false, false, false);

  public boolean needCommonPrefixes() {
    return lcp || shared;
  }

  public Columns withoutLcp() {
    return new Columns(false, shared, bwt);
  }

  /** The size of a row with these columns, its rank and its position. */
  public int bytesPerRow() {
    return Long.BYTES * (2 + (lcp ? 1 : 0) + (shared ? 1 : 0) + (bwt ? 1 : 0));
  }
}
