package org.sufsel.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sufsel.formats.read.FormatReader;
import org.sufsel.formats.read.PackedReader;
import org.sufsel.formats.records.FastxReader;
import org.sufsel.formats.records.JsonLinesReader;
import org.sufsel.formats.records.LineReader;
import org.sufsel.formats.records.ParquetReader;
import org.sufsel.formats.tokens.BareReader;
import org.sufsel.formats.tokens.LlmcReader;
import org.sufsel.formats.tokens.MegatronReader;
import org.sufsel.formats.tokens.NpyReader;

/** How an input is laid out. All but {@link #RAW} may be compressed. */
public enum Format {
  /** The bytes exactly as they are, never decompressed. */
  RAW(BareReader.RAW),
  /** The bytes after decompression. */
  TEXT(BareReader.TEXT),
  /** A document per line, empty lines included. */
  DOC_PER_LINE(new LineReader()),
  /** A document per FASTA record. */
  FASTA(FastxReader.FASTA),
  /** A document per FASTQ record. */
  FASTQ(FastxReader.FASTQ),
  /** A document per JSON object, from one of its fields. */
  JSONL(new JsonLinesReader()),
  /** A NumPy array of integers. */
  NPY(new NpyReader()),
  /** Tokens after llm.c's header. */
  LLMC(new LlmcReader()),
  /** Megatron's {@code .bin} of tokens, with the {@code .idx} that gives its documents. */
  MEGATRON(new MegatronReader()),
  /** What {@link Corpus#pack} writes. */
  PACKED(new PackedReader()),
  /** A document per row, from one column. It needs the artifact {@code sufsel-parquet}. */
  PARQUET(new ParquetReader());

  @SuppressWarnings("ImmutableEnumChecker") // Readers are stateless.
  final FormatReader reader;

  Format(FormatReader reader) {
    this.reader = reader;
  }

  static List<FormatReader> readers() {
    List<FormatReader> readers = new ArrayList<>();
    for (Format format : values()) {
      readers.add(format.reader);
    }
    return readers;
  }

  /** Returns its name on the command line, such as {@code doc-per-line}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
