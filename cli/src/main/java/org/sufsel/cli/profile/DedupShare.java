package org.sufsel.cli.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.sufsel.Duplicates;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.Monitor;
import org.sufsel.ScratchFileException;
import org.sufsel.Settings;
import org.sufsel.Text;
import org.sufsel.cli.process.Resources;

/**
 * What {@code dedup} would remove at one length. It is counted, not estimated: rows tell how many
 * windows repeat, but not how far those overlap.
 */
record DedupShare(int length, long spans, long symbols, double share) {
  static final String HEADING = "What dedup would remove, exactly";

  private static final List<Integer> USUAL_LENGTHS = List.of(50, 100);

  /** Counts at the usual lengths. A shortage costs only these figures, and not the profile. */
  static List<DedupShare> of(Text text, Resources resources) {
    // Only the progress is passed on, so that the statistics stay those of the profile.
    Monitor progress = (phase, done, units) -> resources.progress(phase, done, units);
    Settings settings = resources.settings().withMonitor(progress);
    long total = text.length() - (text.isCollection() ? text.documentCount() : 0);
    List<DedupShare> removals = new ArrayList<>();
    for (int length : USUAL_LENGTHS) {
      resources.shrinkHeap(); // The garbage of the work before would come on top of the budget.
      LongSummaryStatistics spans = new LongSummaryStatistics();
      try {
        Duplicates.of(text, length).withSettings(settings).stream(
            span -> spans.accept(span.length()));
        double share = (double) spans.getSum() / Math.max(1, total);
        removals.add(new DedupShare(length, spans.getCount(), spans.getSum(), share));
      } catch (ScratchFileException | InsufficientMemoryException e) {
        resources.notice("duplicates of length " + length + " were not counted: " + e.getMessage());
      }
    }
    return removals;
  }

  String amount() {
    return "%s: %s in %s"
        .formatted(
            FigureFormats.percent(share),
            FigureFormats.count(symbols, "symbol"),
            FigureFormats.count(spans, "span"));
  }

  /** The command that removes it, less the input and its options. */
  String command() {
    return "sufsel dedup --length " + length + " --write DIR";
  }
}
