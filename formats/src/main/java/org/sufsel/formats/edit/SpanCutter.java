package org.sufsel.formats.edit;

import java.io.IOException;
import java.io.OutputStream;
import org.sufsel.formats.io.BadInput;

/**
 * Follows one document from left to right, and tells a rewriter which of its symbols stay. None of
 * a dropped document does.
 */
public final class SpanCutter {
  private final Edit edit;
  private final Ranges cuts;
  private final int width;
  private long offset;

  /** The first cut that ends after {@link #offset}. Past the last one, it starts at infinity. */
  private long cutStart;

  private long cutEnd;

  /** Starts at the first of the document's symbols, which have {@code width} bytes each. */
  public SpanCutter(Edit edit, int width) {
    this.edit = edit;
    this.cuts = edit.cuts();
    this.width = width;
    cutEnd = edit.isDropped() ? Long.MAX_VALUE : 0;
    advance(0);
  }

  public boolean isDropped() {
    return edit.isDropped();
  }

  /** Passes {@code count} symbols that no cut separates, and returns whether they stay. */
  public boolean keeps(int count) {
    boolean kept = offset < cutStart;
    advance(count);
    return kept;
  }

  /**
   * Passes {@code count} symbols, which the file stores in {@code size} bytes each, and writes
   * those that stay. Returns how many did.
   */
  public int copy(byte[] stored, int from, int count, int size, OutputStream output)
      throws IOException {
    int kept = 0;
    for (int done = 0; done < count; ) {
      long change = offset < cutStart ? cutStart : cutEnd;
      int run = (int) Math.min(count - done, (change - offset) / width);
      if (keeps(run)) {
        output.write(stored, from + done * size, run * size);
        kept += run;
      }
      done += run;
    }
    return kept;
  }

  /** Checks that the document ends here. */
  public void finish() throws BadInput {
    edit.checkLength(offset);
  }

  private void advance(int count) {
    offset += (long) count * width;
    while (cutEnd <= offset) {
      boolean found = cuts.next();
      cutStart = found ? cuts.start() : Long.MAX_VALUE;
      cutEnd = found ? cuts.end() : Long.MAX_VALUE;
    }
  }
}
