package org.sufsel.formats.records;

import java.io.IOException;
import java.util.List;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.FormatReader;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.SymbolKind;

/**
 * Reads FASTA and FASTQ. The first character alone does not identify them, since quoted mail starts
 * with '>' and a batch file with '@', so the lines after it must look like sequence too.
 */
public enum FastxReader implements FormatReader {
  FASTA,
  FASTQ;

  @Override
  public List<String> extensions() {
    return this == FASTA
        ? List.of("fa", "fasta", "fna", "faa", "ffn", "frn", "fas", "mfa")
        : List.of("fq", "fastq");
  }

  @Override
  public boolean looksLike(String first, List<String> rest, boolean truncated) {
    return this == FASTA
        ? first.startsWith(">") && isFastaBody(rest)
        : first.startsWith("@") && isFastqBody(rest, truncated);
  }

  @Override
  public Decoder open(OpenSource input) {
    boolean keepCase = input.options().keepCase;
    SymbolKind kind =
        new SymbolKind(SymbolWidth.U8, keepCase ? Alphabet.BYTES : Alphabet.UPPER_CASE_BYTES);
    return new Decoder(name() + (keepCase ? "" : " in upper case"), kind) {
      @Override
      protected void decode(DocumentSink sink) throws IOException {
        FastxParser parser = new FastxParser(input.bytes(), sink, keepCase);
        if (FastxReader.this == FASTA) {
          parser.readFasta();
        } else {
          parser.readFastq();
        }
      }
    };
  }

  private static boolean isFastaBody(List<String> lines) {
    List<String> body = lines.stream().filter(line -> !line.startsWith(">")).limit(3).toList();
    return !body.isEmpty() && body.stream().allMatch(FastxReader::isSequence);
  }

  /** A '+' line follows the sequence, unless a long read fills all that can be seen. */
  private static boolean isFastqBody(List<String> lines, boolean truncated) {
    List<String> after = lines.stream().dropWhile(FastxReader::isSequence).toList();
    return after.isEmpty() ? truncated && !lines.isEmpty() : after.getFirst().startsWith("+");
  }

  private static boolean isSequence(String line) {
    return line.matches("[A-Za-z*.-]+");
  }
}
