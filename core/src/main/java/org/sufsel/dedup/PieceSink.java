package org.sufsel.dedup;

/** Takes pieces. Equal windows come under equal keys, and in text order. */
@FunctionalInterface
interface PieceSink {
  /** Takes a {@link Piece}. */
  void piece(long key, long piece);
}
