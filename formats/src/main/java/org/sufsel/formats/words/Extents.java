package org.sufsel.formats.words;

import java.lang.foreign.MemorySegment;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.store.Alphabet;

/**
 * Steps through the characters, words, lines or numbers of a piece of UTF-8, and gives the bytes
 * that each one takes. Those of a line include its end.
 */
public final class Extents {
  private final Tokenizer tokenizer;
  private final Alphabet alphabet;
  private long start;
  private long end;

  /** Starts before the first symbol of a piece that is {@code offset} bytes into its document. */
  public Extents(MemorySegment piece, long offset, Alphabet alphabet) {
    this.tokenizer = new Tokenizer(piece, offset == 0);
    this.alphabet = alphabet;
  }

  /** Moves to the next symbol, and returns whether there is one. */
  public boolean next() throws BadInput {
    if (alphabet == Alphabet.CHARS) {
      start = tokenizer.position();
      boolean found = tokenizer.nextChar() != Tokenizer.END;
      end = tokenizer.position();
      return found;
    }
    boolean found = tokenizer.nextToken(alphabet);
    start = tokenizer.tokenStart();
    end = alphabet == Alphabet.LINES ? tokenizer.position() : tokenizer.tokenEnd();
    return found;
  }

  /** Where the symbol starts in the piece. */
  public long start() {
    return start;
  }

  public long end() {
    return end;
  }
}
