package org.sufsel.formats.store;

/** What the symbols of a text stand for. */
public enum Alphabet {
  BYTES(0),
  /** Sequences, which have no white space, raised to upper case. */
  UPPER_CASE_BYTES(1),
  TOKENS(2),
  CHARS(3),
  WORDS(4),
  LINES(5),
  NUMBERS(6),
  /** Sequences in their own case. */
  SEQUENCE_BYTES(7),
  /** Words that are compared in lower case and without punctuation. */
  FOLDED_WORDS(8);

  /** Its number in a packed file. */
  final int code;

  Alphabet(int code) {
    this.code = code;
  }

  public boolean isBytes() {
    return this == BYTES || isSequence();
  }

  /** Whether symbols are those of FASTA or FASTQ. */
  public boolean isSequence() {
    return this == UPPER_CASE_BYTES || this == SEQUENCE_BYTES;
  }

  public boolean isWords() {
    return this == WORDS || this == FOLDED_WORDS;
  }

  /** Whether symbols are cut from UTF-8 text, and so are neither bytes nor tokens. */
  public boolean isUnicode() {
    return !isBytes() && this != TOKENS;
  }

  /** Whether symbol {@code 2i + 1} stands for entry {@code i} of a sorted dictionary. */
  public boolean hasDictionary() {
    return isWords() || this == LINES || this == NUMBERS;
  }
}
