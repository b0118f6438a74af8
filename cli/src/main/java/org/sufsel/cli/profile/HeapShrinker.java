package org.sufsel.cli.profile;

import org.sufsel.Monitor;
import org.sufsel.cli.process.Resources;

/**
 * Passes on a profile's progress, and shrinks the heap before each whole search for duplicates. The
 * garbage of the work before would come on top of that search's budget.
 */
record HeapShrinker(Resources resources) implements Monitor {
  @Override
  public void progress(String phase, long done, long total) {
    if (phase.equals("deduplicating")) {
      resources.shrinkHeap();
    }
    resources.progress(phase, done, total);
  }

  @Override
  public void statistic(String name, String value) {
    resources.statistic(name, value);
  }

  @Override
  public void notice(String line) {
    resources.notice(line);
  }
}
