package org.sufsel.formats.layout;

import org.sufsel.formats.arrays.ArrayLayout;

/** A row per symbol, and a BWT whose primary index is the rank of position 0. */
public final class PlainLayout implements ArrayLayout {
  @Override
  public String name() {
    return "plain";
  }
}
