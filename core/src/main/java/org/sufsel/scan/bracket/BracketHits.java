package org.sufsel.scan.bracket;

import java.util.concurrent.atomic.AtomicLong;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.sort.KeyedSuffixes;

/** What a pass finds for one bracket: how many suffixes lie below it, and those inside it. */
final class BracketHits implements AutoCloseable {
  final Bracket bracket;
  final KeyedSuffixes records;
  final AtomicLong below = new AtomicLong();

  /** This goes on counting when the records are full. */
  final AtomicLong inside = new AtomicLong();

  BracketHits(Bracket bracket, Workspace workspace) {
    this.bracket = bracket;
    this.records = new KeyedSuffixes(workspace, bracket.capacity());
  }

  /** Whether part of the window lies outside the bracket. */
  boolean missed() {
    return below.get() > bracket.window().from()
        || below.get() + inside.get() < bracket.window().to();
  }

  boolean overflowed() {
    return inside.get() > records.capacity();
  }

  @Override
  public void close() {
    records.close();
  }
}
