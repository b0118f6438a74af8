package org.sufsel.formats.read;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.compression.Compression;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.SymbolKind;

/** Builds the line that tells the user how the inputs were read. */
final class InputSummary {
  /** The number of documents in what is no collection. */
  static final long PLAIN = -1;

  private final Set<String> kinds = new LinkedHashSet<>();
  private final Set<String> compressions = new LinkedHashSet<>();
  private int files;
  private String lastFile = "";

  /** Notes an input, unless it is all there is and its bytes are taken as they are. */
  void addUnlessObvious(OpenSource input, Decoder decoder, boolean alone) {
    SymbolKind asked = input.options().symbols;
    boolean plainBytes =
        decoder.isPlain()
            && decoder.kind.alphabet().isBytes()
            && input.compression() == Compression.NONE
            && (asked == null || !asked.alphabet().isUnicode());
    if (!alone || !plainBytes) {
      add(input, decoder);
    }
  }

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
    long positions = contents.symbols().byteSize() / contents.width().bytes();
    long documents = contents.ends() == null ? PLAIN : contents.documentCount();
    return describe(
        documents, positions - Math.max(0, documents), contents.alphabet(), remarks, skippedFiles);
  }

  @Nullable String describe(
      long documents, long symbols, Alphabet alphabet, Remarks remarks, long skippedFiles) {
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
    if (documents != PLAIN) {
      line.append(count(documents, "documents")).append(", ");
    }
    String noun = alphabet.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    line.append(count(symbols, alphabet.isBytes() ? "bytes" : noun));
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
