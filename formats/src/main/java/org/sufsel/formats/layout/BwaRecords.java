package org.sufsel.formats.layout;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.sufsel.Monitor;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.Spool;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Bases;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.LoadedCorpus;

/**
 * Makes a {@link BwaReference} in one pass over the records.
 *
 * <p>A hole is a longest run, within a record, of one byte that is no base. Each of its letters is
 * replaced by a draw from POSIX's {@code lrand48}, whose seed bwa fixes.
 */
final class BwaRecords {
  private static final int SEED = 11;
  private static final long LRAND48_MULTIPLIER = 0x5DEECE66DL;
  private static final long LRAND48_INCREMENT = 11;

  private final LoadedCorpus corpus;
  private final Contents records;
  private final Monitor monitor;
  private final Spool text;
  private final Spool annotations;
  private final Spool holes;
  private final byte[] block = new byte[16 << 10];

  /** Each base in upper case, and zero for any other byte. */
  private final byte[] bases = new byte[256];

  private long random = (long) SEED << 16 | 0x330E;
  private long recordCount;
  private long holeCount;
  private long strong;

  /** The hole that is not written yet, if it is not empty. */
  private long holeStart;

  private long holeEnd;
  private byte holeLetter;

  /** Where the next document's line starts among the comments. */
  private long commentAt;

  BwaRecords(LoadedCorpus corpus, Monitor monitor, Spool text, Spool annotations, Spool holes) {
    this.corpus = corpus;
    this.records = corpus.contents();
    this.monitor = monitor;
    this.text = text;
    this.annotations = annotations;
    this.holes = holes;
    for (int b = 0; b < bases.length; b++) {
      bases[b] = (byte) (Bases.isBase(b) ? Character.toUpperCase(b) : 0);
    }
  }

  BwaReference read(Arena arena) {
    GenomeLayout.forEachRecord(records, this::add);
    if (holeCount > 0 && records.alphabet() == Alphabet.UPPER_CASE_BYTES) {
      monitor.notice(
          "the bases were raised to upper case, so .amb will have N where bwa's own has n");
    }
    String totals = text.size() + " " + recordCount + " ";
    Bases.asTheyAre().reverseComplement(text.finish(arena), text);
    return new BwaReference(
        text.finish(arena),
        strong,
        new BwaReference.Table(bytes(totals + SEED + "\n"), annotations.finish(arena)),
        new BwaReference.Table(bytes(totals + holeCount + "\n"), holes.finish(arena)));
  }

  private void add(long document) {
    GenomeLayout.reportCopying(monitor, corpus.text(), document);
    MemorySegment letters = records.document(document);
    MemorySegment name = records.origins().names().slice(document);
    if (name.byteSize() == 0) {
      throw new SettingException(
          "%s: the record has no name for alignments to refer to: write one after its '>'",
          GenomeLayout.place(records, document));
    }
    if (letters.byteSize() > Integer.MAX_VALUE) {
      throw new SettingException(
          "%s: the record has %d bases, but the aligner takes at most %d in one: split it",
          GenomeLayout.place(records, document), letters.byteSize(), Integer.MAX_VALUE);
    }
    long offset = text.size();
    long holesBefore = holeCount;
    for (long from = 0; from < letters.byteSize(); from += block.length) {
      Interrupts.check();
      int count = (int) Math.min(block.length, letters.byteSize() - from);
      MemorySegment.copy(letters, JAVA_BYTE, from, block, 0, count);
      translate(count, offset + from);
      text.write(block, 0, count);
    }
    endHole();

    MemorySegment comment = nextComment();
    if (records.origins().bothStrands()) {
      var _ = nextComment();
    }
    annotations.write(bytes("0 "));
    annotations.write(name);
    annotations.write(' ');
    annotations.write(comment.byteSize() == 0 ? bytes("(null)") : comment);
    annotations.write(
        bytes("\n" + offset + " " + letters.byteSize() + " " + (holeCount - holesBefore) + "\n"));
    recordCount++;
  }

  /** Turns the block, which starts at this position of the text, into bases. */
  private void translate(int count, long position) {
    int strongHere = 0;
    for (int i = 0; i < count; i++) {
      byte base = bases[block[i] & 0xff];
      block[i] = base = base != 0 ? base : replace(block[i], position + i);
      strongHere += base >> 1 & 1; // Bit 1 is set in C and G, and not in A and T.
    }
    strong += strongHere;
  }

  private byte replace(byte letter, long position) {
    if (position != holeEnd || letter != holeLetter) {
      endHole();
      holeStart = position;
      holeLetter = letter;
    }
    holeEnd = position + 1;
    random = random * LRAND48_MULTIPLIER + LRAND48_INCREMENT; // Bits past the 48th do no harm.
    return (byte) "ACGT".charAt((int) (random >>> 17) & 3);
  }

  private void endHole() {
    if (holeStart < holeEnd) {
      holes.write(bytes(holeStart + " " + (holeEnd - holeStart) + " " + (char) holeLetter + "\n"));
      holeCount++;
      holeStart = holeEnd;
    }
  }

  private MemorySegment nextComment() {
    MemorySegment comments = records.origins().comments();
    long start = Math.min(commentAt, comments.byteSize());
    long end = start;
    while (end < comments.byteSize() && comments.get(JAVA_BYTE, end) != '\n') {
      end++;
    }
    commentAt = end + 1;
    return comments.asSlice(start, end - start);
  }

  private static MemorySegment bytes(String text) {
    return MemorySegment.ofArray(text.getBytes(ISO_8859_1));
  }
}
