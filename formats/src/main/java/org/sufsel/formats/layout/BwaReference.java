package org.sufsel.formats.layout;

import static org.sufsel.formats.layout.AlignerLayout.named;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.List;
import org.sufsel.Settings;
import org.sufsel.formats.arrays.IndexPart;
import org.sufsel.formats.io.NumberOutput;
import org.sufsel.formats.io.Spool;
import org.sufsel.formats.store.LoadedCorpus;
import org.sufsel.memory.Workspace;

/**
 * A genome as bwa and bwa-mem2 hold it, and the three files that they share.
 *
 * @param text all records end to end, with a pseudo-random base for each letter that is none, and
 *     then the reverse complement of all that
 * @param strong how many bases of one strand are C or G
 * @param annotations the text of {@code .ann}, which lists the records
 * @param holes the text of {@code .amb}, which lists the letters that were replaced
 */
record BwaReference(MemorySegment text, long strong, Table annotations, Table holes) {
  /** A text file, whose first line has totals and so is known last. */
  record Table(MemorySegment head, MemorySegment body) {
    IndexPart as(Path name) {
      return new IndexPart(
          name,
          head.byteSize() + body.byteSize(),
          (_, out) -> {
            out.put(head);
            out.put(body);
          });
    }
  }

  /** Copies a corpus of records into scratch files, which last as long as the arena. */
  static BwaReference of(LoadedCorpus corpus, Settings settings, Arena arena) {
    try (Workspace workspace = new Workspace(0, settings.tempDirectory());
        Spool text = new Spool(workspace);
        Spool annotations = new Spool(workspace);
        Spool holes = new Spool(workspace)) {
      return new BwaRecords(corpus, settings.monitor(), text, annotations, holes).read(arena);
    }
  }

  /** The bases of both strands. */
  long length() {
    return text.byteSize();
  }

  /** How many bases of both strands are at most A, C, G and T. */
  long[] runningTotals() {
    long weak = length() / 2 - strong; // The strands have each other's complements.
    return new long[] {weak, weak + strong, weak + 2 * strong, length()};
  }

  List<IndexPart> parts(Path prefix) {
    return List.of(
        annotations.as(named(prefix, "ann")),
        holes.as(named(prefix, "amb")),
        new IndexPart(named(prefix, "pac"), length() / 2 / 4 + 2, (_, out) -> writePacked(out)));
  }

  /** One strand at four bases a byte, with room for at least one more, and its length modulo 4. */
  private void writePacked(NumberOutput out) throws IOException {
    long length = length() / 2;
    BaseCodes codes = new BaseCodes(text.asSlice(0, length), BaseCodes.NONE);
    long bytes = length / 4 + 1;
    for (; bytes >= Integer.BYTES; bytes -= Integer.BYTES) {
      out.putInt(Integer.reverseBytes(codes.nextPacked()));
    }
    for (int last = Integer.reverseBytes(codes.nextPacked()); bytes > 0; bytes--) {
      out.putByte(last);
      last >>>= Byte.SIZE;
    }
    out.putByte((int) (length % 4));
  }
}
