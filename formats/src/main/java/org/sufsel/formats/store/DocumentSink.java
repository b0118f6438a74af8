package org.sufsel.formats.store;

import org.sufsel.formats.io.ByteSink;

/**
 * Receives documents as they are decoded. A decoder writes a document's {@link #symbols} and {@link
 * #name} in any order, and then ends it. The sink need not keep them.
 */
public interface DocumentSink {
  /** Says which file the next documents come from. */
  void startFile(String file);

  /** Takes the current document's little-endian symbols. */
  ByteSink symbols();

  /** Takes the current document's name, as UTF-8. */
  ByteSink name();

  /** Takes the next byte of what follows the name in a FASTA or FASTQ header. */
  default void comment(int b) {}

  /** Ends a document that began on {@code line}, counted from 1. */
  void endDocument(long line);

  /**
   * Ends a document with the file, line and name of {@code document}. Call it in document order.
   */
  default void endDocumentLike(Origins origins, long document) {
    if (document == 0 || origins.fileIndex(document) != origins.fileIndex(document - 1)) {
      startFile(origins.file(document));
    }
    name().write(origins.names().slice(document));
    endDocument(origins.line(document));
  }

  /** Copies all documents of {@code contents}, whose symbols must have this sink's width. */
  default void append(Contents contents) {
    for (long document = 0; document < contents.documentCount(); document++) {
      symbols().write(contents.document(document));
      endDocumentLike(contents.origins(), document);
    }
  }
}
