package org.sufsel.formats.words;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.sufsel.formats.io.LittleEndian.INT;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.sufsel.Monitor;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.ContentsBuilder;
import org.sufsel.formats.store.StringTable;
import org.sufsel.memory.Workspace;

/**
 * Rewrites documents of UTF-8 with one 32-bit symbol per code point, word, line or number.
 *
 * <p>A code point is its own symbol. The others are first numbered from 1 as they appear, which
 * leaves zero to the terminators. Then the distinct ones are sorted, and the i-th becomes 2i + 1.
 * The even symbols are the gaps, where a pattern's absent words go.
 */
public final class Symbolizer {
  private static final String PHASE = "reading symbols";
  private static final long PROGRESS_STEP = 1 << 20;

  private final Contents source;
  private final Alphabet alphabet;
  private final Workspace workspace;
  private final Monitor monitor;
  private final Vocabulary vocabulary;
  private long document;
  private Tokenizer tokenizer = new Tokenizer(MemorySegment.NULL);
  private long nextReport;

  /** Prepares to read contents whose symbols are bytes. */
  public Symbolizer(Contents source, Alphabet alphabet, Workspace workspace, Monitor monitor) {
    this.source = source;
    this.alphabet = alphabet;
    this.workspace = workspace;
    this.monitor = monitor;
    this.vocabulary = new Vocabulary(source.symbols(), TokenOrder.of(alphabet), workspace);
  }

  /** Reads all documents into an output of 32-bit symbols, and finishes it. */
  public Contents read(ContentsBuilder output, Arena arena) throws BadInput {
    long total = source.symbols().byteSize();
    for (; document < source.documentCount(); document++) {
      readDocument(output);
      output.endDocumentLike(source.origins(), document);
    }
    monitor.progress(PHASE, total, total);
    Contents contents = output.finish(alphabet, arena);
    return alphabet.hasDictionary()
        ? contents.withDictionary(renumberInOrder(contents.symbols(), arena))
        : contents;
  }

  /** The document in which reading failed. */
  public long document() {
    return document;
  }

  /** The lines of that document before the fault. */
  public long linesBefore() {
    return tokenizer.linesBefore();
  }

  private void readDocument(ContentsBuilder output) throws BadInput {
    MemorySegment bytes = source.document(document);
    long start = bytes.address() - source.symbols().address();
    tokenizer = new Tokenizer(bytes);
    while (true) {
      if (start + tokenizer.position() >= nextReport) {
        monitor.progress(PHASE, nextReport, source.symbols().byteSize());
        nextReport += PROGRESS_STEP;
      }
      long symbol = nextSymbol();
      if (symbol == Tokenizer.END) {
        return;
      }
      output.symbols().writeNumber(symbol, Integer.BYTES);
    }
  }

  private long nextSymbol() throws BadInput {
    if (alphabet == Alphabet.CHARS) {
      return tokenizer.nextChar();
    }
    return tokenizer.nextToken(alphabet) ? vocabulary.add(tokenizer.token()) + 1 : Tokenizer.END;
  }

  private StringTable renumberInOrder(MemorySegment symbols, Arena arena) throws BadInput {
    MemorySegment sorted = vocabulary.sorted();
    try (Workspace.Block block = workspace.allocate((vocabulary.size() + 1) * Integer.BYTES);
        StringTable.Builder dictionary = new StringTable.Builder(workspace)) {
      MemorySegment renumbered = block.bytes();
      for (long rank = 0; rank < vocabulary.size(); rank++) {
        long entry = sorted.getAtIndex(JAVA_LONG, rank);
        renumbered.setAtIndex(JAVA_INT, entry + 1, (int) (2 * rank + 1));
        dictionary.add(vocabulary.token(entry));
      }
      for (long i = 0; i < symbols.byteSize() / Integer.BYTES; i++) {
        Interrupts.checkAt(i);
        symbols.setAtIndex(INT, i, renumbered.getAtIndex(JAVA_INT, symbols.getAtIndex(INT, i)));
      }
      return dictionary.finish(arena);
    }
  }
}
