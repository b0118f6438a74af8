package org.sufsel.formats.store;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import org.sufsel.formats.io.ByteSink;
import org.sufsel.formats.io.Interrupts;

/** Copies nucleotides a block at a time, with a letter for each letter. It is for one thread. */
public final class Bases {
  private static final int BLOCK = 16 << 10;

  /** IUPAC's codes, and below them their complements. S, W, N and all other bytes are their own. */
  private static final String LETTERS = "ACGTURYKMBVDHacgturykmbvdh";

  private static final String COMPLEMENTS = "TGCAAYRMKVBHDtgcaayrmkvbhd";

  private final byte[] forward = new byte[256];
  private final byte[] complement = new byte[256];
  private final byte[] block = new byte[BLOCK];
  private final byte[] written = new byte[BLOCK];

  private Bases(boolean normalize, char other) {
    for (int b = 0; b < forward.length; b++) {
      int letter = !normalize ? b : isBase(b) ? Character.toUpperCase(b) : other;
      int index = LETTERS.indexOf(letter);
      forward[b] = (byte) letter;
      complement[b] = (byte) (index < 0 ? letter : COMPLEMENTS.charAt(index));
    }
  }

  /** Keeps every letter, and its case. */
  public static Bases asTheyAre() {
    return new Bases(false, '\0');
  }

  /** Raises A, C, G and T to upper case, and writes {@code other} for anything else. */
  public static Bases acgtOr(char other) {
    return new Bases(true, other);
  }

  /** Whether a byte is A, C, G or T, in either case. */
  public static boolean isBase(int letter) {
    return "ACGTacgt".indexOf(letter) >= 0;
  }

  public void copy(MemorySegment bases, ByteSink sink) {
    for (long from = 0; from < bases.byteSize(); from += BLOCK) {
      int count = load(bases, from, Math.min(bases.byteSize(), from + BLOCK));
      for (int i = 0; i < count; i++) {
        written[i] = forward[block[i] & 0xff];
      }
      sink.write(written, 0, count);
    }
  }

  public void reverseComplement(MemorySegment bases, ByteSink sink) {
    for (long to = bases.byteSize(); to > 0; to -= BLOCK) {
      int count = load(bases, Math.max(0, to - BLOCK), to);
      for (int i = 0; i < count; i++) {
        written[i] = complement[block[count - 1 - i] & 0xff];
      }
      sink.write(written, 0, count);
    }
  }

  private int load(MemorySegment bases, long from, long to) {
    Interrupts.check();
    MemorySegment.copy(bases, JAVA_BYTE, from, block, 0, (int) (to - from));
    return (int) (to - from);
  }
}
