package org.sufsel.sais.naming;

import org.sufsel.sais.level.LevelText;
import org.sufsel.sais.store.PackedArray;
import org.sufsel.sais.store.Stage;
import org.sufsel.text.Symbols;

/**
 * A text's phrases, named in their order. If every name is unique, that is the order of the
 * suffixes at which they start. Otherwise the reduced text must be sorted to find it.
 */
public record Reduction(Stage stage) {
  /** The arrays of one that is not sorted: the groups, the reduced text and the positions. */
  public static final int ARRAYS = 3;

  /** The number of phrases. */
  public long phrases() {
    return stage.facts()[0];
  }

  /** The number of distinct phrases. */
  public long alphabet() {
    return stage.facts()[1];
  }

  public boolean isSorted() {
    return alphabet() == phrases();
  }

  /** If {@link #isSorted}, the phrases' positions in that order. */
  public PackedArray sorted() {
    assert isSorted();
    return stage.array(0);
  }

  /**
   * For each name, twice its number of occurrences. If it is unique, twice its position plus one.
   */
  public PackedArray groups() {
    assert !isSorted();
    return stage.array(0);
  }

  /** The names in text order, less any that were dropped. */
  public LevelText text() {
    PackedArray names = stage.array(1);
    return new LevelText(new Symbols(names.map(), names.width(), null), alphabet());
  }

  /** For each name of the reduced text, where its phrase starts. */
  public Symbols positions() {
    PackedArray positions = stage.array(2);
    return new Symbols(positions.map(), positions.width(), null);
  }
}
