package org.sufsel.formats;

import java.util.Locale;

/** How an input is laid out. All but {@link #RAW} may be compressed. */
public enum Format {
  /** The bytes exactly as they are, never decompressed. */
  RAW,
  /** The bytes after decompression. */
  TEXT,
  /** A document per line, empty lines included. */
  DOC_PER_LINE,
  /** A document per FASTA record. */
  FASTA,
  /** A document per FASTQ record. */
  FASTQ,
  /** A document per JSON object, from one of its fields. */
  JSONL,
  /** A NumPy array of integers. */
  NPY,
  /** Tokens after llm.c's header. */
  LLMC,
  /** Megatron's {@code .bin} of tokens, with the {@code .idx} that gives its documents. */
  MEGATRON,
  /** What {@link Corpus#pack} writes. */
  PACKED;

  /** Returns its name on the command line, such as {@code doc-per-line}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
