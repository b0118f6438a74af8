package org.sufsel.dedup;

import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/** An offset in a document. A plain text is document 0. */
public record Place(long document, long offset) {
  static Place in(Symbols text, long position) {
    Documents documents = text.documents();
    if (documents == null) {
      return new Place(0, position);
    }
    long document = documents.at(position);
    return new Place(document, position - documents.start(document));
  }
}
