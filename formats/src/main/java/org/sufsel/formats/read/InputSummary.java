package org.sufsel.formats.read;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.compression.Compression;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;

/** Builds the line that tells the user how the inputs were read. */
final class InputSummary {
  private final Set<String> kinds = new LinkedHashSet<>();
  private final Set<String> compressions = new LinkedHashSet<>();
  private int files;
  private String lastFile = "";

  /** Notes one more input. */
  void add(OpenSource input, Decoder decoder) {
    Source source = input.source();
    files++;
    lastFile = source.label();
    kinds.add(decoder.description);
    if (input.compression() != Compression.NONE) {
      compressions.add(input.compression().toString());
    }
  }

  /** Such as "read a.fa.gz as FASTA in upper case (gzip): 2 documents, 1,200 bytes". */
  @Nullable String describe(Contents contents, Remarks remarks, long skippedFiles) {
    if (files == 0) {
      return null;
    }
    StringBuilder line = new StringBuilder("read ");
    line.append(files == 1 ? lastFile : count(files, "files"));
    line.append(" as ").append(String.join(" and ", kinds));
    if (!compressions.isEmpty()) {
      line.append(" (").append(String.join(", ", compressions)).append(')');
    }
    line.append(": ");
    long symbols = contents.symbols().byteSize() / contents.width().bytes();
    if (contents.ends() != null) {
      line.append(count(contents.documentCount(), "documents")).append(", ");
      symbols -= contents.documentCount();
    }
    Alphabet alphabet = contents.alphabet();
    line.append(
        count(symbols, alphabet.isBytes() ? "bytes" : alphabet.name().toLowerCase(Locale.ROOT)));
    if (remarks.recordsWithoutText() > 0) {
      line.append("; ").append(count(remarks.recordsWithoutText(), "records"));
      line.append(" had no text");
    }
    if (skippedFiles > 0) {
      line.append("; skipped ").append(count(skippedFiles, "housekeeping files"));
    }
    return Escapes.oneLine(line.toString());
  }

  private static String count(long count, String plural) {
    String noun = count == 1 ? plural.substring(0, plural.length() - 1) : plural;
    return String.format(Locale.ROOT, "%,d %s", count, noun);
  }
}
