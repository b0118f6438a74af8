package org.sufsel.formats.records;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.FormatReader;
import org.sufsel.formats.read.Head;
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

  /** Names of FASTA that sequencers' traces, automata and other programs' files have too. */
  private static final List<String> SHARED_EXTENSIONS =
      List.of(
          "fsa",
          "fsa_nt",
          "fsa_aa",
          "fst",
          "fan",
          "fnn",
          "mpfa",
          "afa",
          "a2m",
          "a3m",
          "aln",
          "pep",
          "cds",
          "cdna",
          "seq",
          "dna",
          "contigs",
          "scaffolds");

  @Override
  public List<String> extensions() {
    return this == FASTA
        ? List.of("fa", "fasta", "fna", "faa", "ffn", "frn", "fas", "mfa")
        : List.of("fq", "fastq");
  }

  @Override
  public boolean looksLike(Head head) {
    if (this == FASTQ) {
      return head.startsWith("@") && isFastq(head.lines(), head.truncated());
    }
    return (head.startsWith(">") || isComment(head.text())) && isFasta(head.lines());
  }

  @Override
  public boolean claims(OpenSource input, Head head) {
    return this == FASTA
        && SHARED_EXTENSIONS.contains(input.source().extension())
        && (head.text().isEmpty() || head.startsWith(">") || looksLike(head));
  }

  @Override
  public @Nullable Message doubt(Head head) {
    return looksLike(head)
        ? Message.of(
            "it looks like %s, but is read as plain text, line ends and all: use %s, or confirm with %s",
            name(), Setting.FORMAT.to(name().toLowerCase(Locale.ROOT)), Setting.FORMAT.to("text"))
        : null;
  }

  @Override
  public Rewriter rewriter(OpenSource input, boolean annotate) throws IOException {
    if (this == FASTQ) {
      throw new BadInput(
          "a read with bases cut out of it was never sequenced, so FASTQ is not cleaned",
          "print the spans instead");
    }
    if (annotate) {
      throw Rewriter.cannotAnnotate("FASTA");
    }
    return new FastaRewriter(input.bytes());
  }

  @Override
  public Decoder open(OpenSource input) {
    boolean keepCase = input.options().keepCase;
    SymbolKind kind =
        new SymbolKind(
            SymbolWidth.U8, keepCase ? Alphabet.SEQUENCE_BYTES : Alphabet.UPPER_CASE_BYTES);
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

  private static boolean isFasta(List<String> all) {
    List<String> lines = all.stream().filter(line -> !isComment(line)).toList();
    List<String> body = lines.stream().filter(line -> !line.startsWith(">")).limit(3).toList();
    return !body.isEmpty()
        && lines.getFirst().startsWith(">")
        && body.stream().allMatch(FastxReader::isSequence);
  }

  /** A '+' line follows the sequence, unless a long read fills all that can be seen. */
  private static boolean isFastq(List<String> lines, boolean truncated) {
    List<String> after = lines.stream().skip(1).dropWhile(FastxReader::isSequence).toList();
    return after.isEmpty() ? truncated && lines.size() > 1 : after.getFirst().startsWith("+");
  }

  private static boolean isComment(String line) {
    return !line.isEmpty() && FastxParser.startsComment(line.charAt(0));
  }

  /** Blocks with spaces between them could be prose, unless they are of nucleotides. */
  private static boolean isSequence(String line) {
    return line.matches("[A-Za-z*.?~-]+|(?i)[ACGTUN\\s-]+");
  }
}
