package org.sufsel.scan.bucket;

import java.io.Serializable;
import org.sufsel.text.Symbols;

/** The blocks {@code [first, end)} of a text. A pass takes them one by one, in any order. */
public record Blocks(long first, long end) implements Serializable {
  public static Blocks of(Symbols text) {
    return new Blocks(0, Walker.blockCount(text));
  }

  public long count() {
    return end - first;
  }

  /** Share {@code index} of so many nearly equal ones. */
  public Blocks share(int index, int shares) {
    return new Blocks(first + count() * index / shares, first + count() * (index + 1) / shares);
  }
}
