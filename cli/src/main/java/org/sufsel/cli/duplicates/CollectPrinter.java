package org.sufsel.cli.duplicates;

import org.sufsel.cli.output.Output;

/**
 * Prints spans as the {@code collect} step of Google's deduplicate-text-datasets does. That also
 * starts with the size of each of its cache files, which have no counterpart here.
 */
final class CollectPrinter implements Listener {
  private final Output out;
  private boolean started;

  CollectPrinter(Output out) {
    this.out = out;
    out.put("Merging.\n");
  }

  @Override
  public void add(Finding span) {
    if (!started) {
      out.put("out\n");
      started = true;
    }
    out.putDecimal(span.start());
    out.put(' ');
    out.putDecimal(span.end());
    out.put('\n');
  }

  @Override
  public void finish() {
    if (!started) {
      out.put(
          "No duplicates found! Either the dataset is duplicate-free or something went wrong.\n");
    }
  }
}
