package org.sufsel.formats;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.compression.Compression;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;

/** The line that says how inputs were read, so that no reading comes as a surprise. */
final class Announcement {
  private final Set<String> kinds = new LinkedHashSet<>();
  private final Set<String> compressions = new LinkedHashSet<>();
  private int files;
  private String lastFile = "";

  /** C4 and Dolma name their shards of JSON Lines .json.gz, which is read as plain text. */
  private boolean mayBeJsonLines;

  /** Notes an input. Nothing is noted for one file of plain bytes. */
  void add(Source source, Input input) {
    files++;
    lastFile = source.label();
    kinds.add(input.kind());
    mayBeJsonLines |=
        input.format() == Format.TEXT
            && source.namedCompression() != Compression.NONE
            && source.extension().equals("json");
    if (input.compression() != Compression.NONE) {
      compressions.add(input.compression().toString());
    }
  }

  /** Such as "read a.fa.gz as FASTA in upper case (gzip): 2 documents, 1,200 bytes". */
  @Nullable String describe(Contents contents) {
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
    if (mayBeJsonLines) {
      line.append("; --format jsonl reads ").append(files == 1 ? "it" : "them");
      line.append(" as JSON Lines");
    }
    return Escapes.oneLine(line.toString());
  }

  private static String count(long count, String plural) {
    String noun = count == 1 ? plural.substring(0, plural.length() - 1) : plural;
    return String.format(Locale.ROOT, "%,d %s", count, noun);
  }
}
