package org.sufsel.cli.duplicates;

import java.util.List;
import org.sufsel.cli.table.TableStyle;

/** What a table of spans, or of query documents, can show. */
enum SpanColumn {
  FILE,
  DOC,
  NAME,
  START,
  END,
  LENGTH,
  COVERED,
  SHARE,
  LONGEST,
  SOURCE,
  STRAND,
  SOURCE_OFFSET,
  CONTEXT,
  /** A zero, which BED needs before the strand. */
  SCORE;

  static final List<SpanColumn> OF_SPANS =
      List.of(FILE, DOC, NAME, START, END, LENGTH, SOURCE, STRAND, SOURCE_OFFSET, CONTEXT);

  static final List<SpanColumn> OF_DOCUMENTS =
      List.of(FILE, DOC, NAME, LENGTH, COVERED, SHARE, LONGEST, SOURCE, STRAND, SOURCE_OFFSET);

  /** Its name in a header. */
  String label() {
    return TableStyle.label(this);
  }

  /** Whether its cells are strings, which an array of numbers cannot hold. */
  boolean isText() {
    return this == FILE || this == NAME || this == SOURCE || this == STRAND || this == CONTEXT;
  }
}
