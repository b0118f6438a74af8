package org.sufsel.scan.bucket;

import java.io.Serializable;
import org.sufsel.text.Symbols;

/** The blocks {@code [first, end)} of a text. A pass takes them one by one, in any order. */
public record BlockRange(long first, long end) implements Serializable {
  public static BlockRange of(Symbols text) {
    return new BlockRange(0, BlockClassifier.blockCount(text));
  }

  public long count() {
    return end - first;
  }

  /**
   * Splits the range into {@code shares} nearly equal ones, and returns the one at {@code index}.
   */
  public BlockRange share(int index, int shares) {
    return new BlockRange(first + count() * index / shares, first + count() * (index + 1) / shares);
  }
}
