package org.sufsel.formats.words;

import java.lang.foreign.MemorySegment;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteSink;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.StringTable;
import org.sufsel.memory.Workspace;

/**
 * Rewrites streamed UTF-8 in the 32-bit symbols of another text. Every word, line or number that
 * the other text lacks becomes 0, which is none of its symbols. So nothing here grows with the
 * stream.
 */
public final class Translator extends CharacterPieces {
  private final Alphabet alphabet;
  private final Vocabulary vocabulary;
  private final ByteSink output;

  /** Prepares to write the symbols of {@code other} to {@code output}. */
  public Translator(Contents other, ByteSink output, Workspace workspace) throws BadInput {
    super(other.alphabet(), workspace.cap());
    this.alphabet = other.alphabet();
    this.output = output;
    StringTable dictionary = other.dictionary();
    vocabulary = new Vocabulary(dictionary.bytes(), TokenOrder.of(alphabet), workspace);
    for (long entry = 0; entry < dictionary.size(); entry++) {
      vocabulary.add(dictionary.slice(entry));
    }
  }

  /** The other text's symbol for a word, line or number. */
  public long symbol(MemorySegment token) throws BadInput {
    long entry = vocabulary.find(token);
    return entry < 0 ? 0 : 2 * entry + 1;
  }

  @Override
  protected void piece(MemorySegment bytes, long offset) throws BadInput {
    Tokenizer tokenizer = new Tokenizer(bytes, offset == 0);
    if (alphabet == Alphabet.CHARS) {
      for (int c = tokenizer.nextChar(); c != Tokenizer.END; c = tokenizer.nextChar()) {
        output.writeNumber(c, Integer.BYTES);
      }
    } else {
      while (tokenizer.nextToken(alphabet)) {
        output.writeNumber(symbol(tokenizer.token()), Integer.BYTES);
      }
    }
  }
}
