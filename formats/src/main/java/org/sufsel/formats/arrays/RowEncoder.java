package org.sufsel.formats.arrays;

import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.sufsel.CoreInternals;
import org.sufsel.RowBlock;
import org.sufsel.Rows;
import org.sufsel.Text;

/**
 * Turns one column of rows into little-endian entries. It is plain data, and knows nothing of
 * files. Consecutive ranges of rows can be encoded apart and concatenated.
 *
 * @param width the bytes in an entry
 * @param parameter a constant whose meaning each {@link Kind} gives
 */
public record RowEncoder(Kind kind, int width, long parameter) implements Serializable {
  /** Each entry is written as 8 bytes, and the next entry overwrites those beyond the width. */
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** What an entry holds. */
  public enum Kind {
    /** The position, times the parameter. */
    POSITION,
    LCP,
    /** The BWT symbol, or for a terminator the parameter. */
    BWT,
    /**
     * The BWT symbol, after a first entry that holds the parameter: the text's last symbol.
     * Position 0 has no entry.
     */
    LIBSAIS_BWT,
    /** As {@link #BWT}, with N for X, which stands for it where N sorts after T. */
    DNA_BWT,
    /** The position, but only of the rows whose rank is a multiple of the parameter. */
    SAMPLE
  }

  /** The room that {@link #encode} needs for {@code rows} rows. */
  public int capacity(int rows) {
    return (rows + 1) * width + Long.BYTES;
  }

  /**
   * The bytes that the ranks {@code [from, to)} become.
   *
   * @param holdsPrimary whether position 0 is among them
   */
  public long size(long from, long to, boolean holdsPrimary) {
    long entries = to - from;
    if (kind == Kind.LIBSAIS_BWT && entries > 0) {
      entries += (from == 0 ? 1 : 0) - (holdsPrimary ? 1 : 0);
    }
    if (kind == Kind.SAMPLE) {
      entries = Math.ceilDiv(to, parameter) - Math.ceilDiv(from, parameter);
    }
    return entries * width;
  }

  /**
   * Stores the rows with the indices {@code [from, to)} at {@code offset}, and returns their end.
   */
  public int encode(Rows rows, int from, int to, byte[] target, int offset) {
    return encode(CoreInternals.block(rows), from, to, target, offset);
  }

  int encode(RowBlock rows, int from, int to, byte[] target, int offset) {
    return switch (kind) {
      case POSITION -> positions(rows, from, to, target, offset);
      case LCP -> lcps(rows, from, to, target, offset);
      case BWT -> symbols(rows, from, to, target, offset);
      case LIBSAIS_BWT -> libsaisSymbols(rows, from, to, target, offset);
      case DNA_BWT -> bases(rows, from, to, target, offset);
      case SAMPLE -> samples(rows, from, to, target, offset);
    };
  }

  private int samples(RowBlock rows, int from, int to, byte[] target, int offset) {
    int step = (int) parameter;
    int first = from + Math.floorMod(-(rows.firstRank() + from), step);
    for (int i = first; i < to; i += step, offset += width) {
      WORD.set(target, offset, rows.position(i));
    }
    return offset;
  }

  private int bases(RowBlock rows, int from, int to, byte[] target, int offset) {
    for (int i = from; i < to; i++) {
      long symbol = rows.bwt(i);
      target[offset++] =
          (byte) (symbol == Text.TERMINATOR ? parameter : symbol == 'X' ? 'N' : symbol);
    }
    return offset;
  }

  private int positions(RowBlock rows, int from, int to, byte[] target, int offset) {
    for (int i = from; i < to; i++, offset += width) {
      WORD.set(target, offset, rows.position(i) * parameter);
    }
    return offset;
  }

  private int lcps(RowBlock rows, int from, int to, byte[] target, int offset) {
    for (int i = from; i < to; i++, offset += width) {
      WORD.set(target, offset, rows.lcp(i));
    }
    return offset;
  }

  private int symbols(RowBlock rows, int from, int to, byte[] target, int offset) {
    for (int i = from; i < to; i++, offset += width) {
      long symbol = rows.bwt(i);
      WORD.set(target, offset, symbol == Text.TERMINATOR ? parameter : symbol);
    }
    return offset;
  }

  private int libsaisSymbols(RowBlock rows, int from, int to, byte[] target, int offset) {
    if (from < to && rows.firstRank() + from == 0) {
      WORD.set(target, offset, parameter);
      offset += width;
    }
    for (int i = from; i < to; i++) {
      WORD.set(target, offset, rows.bwt(i));
      offset += rows.position(i) == 0 ? 0 : width;
    }
    return offset;
  }
}
