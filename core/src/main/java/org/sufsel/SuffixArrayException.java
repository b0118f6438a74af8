package org.sufsel;

/**
 * A {@link SuffixArray} cannot answer: it is not the array of the text, or it is partial and lacks
 * a row that was asked for. The message gives the evidence and the fix.
 */
public final class SuffixArrayException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  SuffixArrayException(RuntimeException fault) {
    super(fault.getMessage(), fault);
  }
}
