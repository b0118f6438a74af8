package org.sufsel.cli.tree;

/** The values of {@code --output-format} for a tree. */
enum TreeFormat {
  TEXT(40),
  JSONL(1000),
  DOT(16),
  SVG(16);

  /** The symbols of a label that are written, unless the user says otherwise. */
  final int labelLength;

  TreeFormat(int labelLength) {
    this.labelLength = labelLength;
  }

  boolean isPicture() {
    return this == DOT || this == SVG;
  }
}
