package org.sufsel.sais.naming;

import static org.sufsel.sais.naming.PhraseOrder.FIELDS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.sufsel.job.Job;
import org.sufsel.sais.level.Buffers;
import org.sufsel.sais.level.LevelText;
import org.sufsel.sais.level.SortContext;
import org.sufsel.sais.store.PackedArray;
import org.sufsel.sais.store.Stage;

/**
 * Names a text's phrases, in place of the first two induction passes of SA-IS.
 *
 * <ol>
 *   <li>Threads take stretches of the text. Each {@link PhraseDictionary} gives the phrases ids,
 *       and writes sorted runs of the distinct ones.
 *   <li>{@link RunMerger} merges the runs, which gives each record its name.
 *   <li>{@link Renamer} turns the ids into the reduced text.
 * </ol>
 *
 * <p>Everything is streamed. The text is read at random only for phrases that outrun their keys.
 */
public final class Naming {
  /** Names are dropped if one phrase in this many is unique. With fewer, counting does not pay. */
  private static final int DROP_SHARE = 8;

  /**
   * A stretch has about this many symbols for each place in a dictionary. Short stretches keep the
   * threads level, but each starts with an empty dictionary, which for bytes takes long to fill.
   */
  private static final int BYTES_PER_PLACE = 32;

  private static final int NAMES_PER_PLACE = 6;

  private static final int MOST_STRETCHES_PER_THREAD = 32;

  private final SortContext context;
  private final Job job;
  private final Buffers sizes;
  private final List<NamingBuffers> buffers = new ArrayList<>();

  public Naming(SortContext context) {
    this.context = context;
    this.job = context.job();
    this.sizes = context.buffers();
  }

  /** Names the LMS substrings, and saves the result in {@code stage}. */
  public Reduction namePhrases(LevelText text, Stage stage) {
    return new Level(text, false).reduce(stage);
  }

  /** Names every symbol but the terminators. That makes a sparse alphabet dense. */
  public Reduction nameSymbols(LevelText text, Stage stage) {
    return new Level(text, true).reduce(stage);
  }

  private synchronized NamingBuffers buffers(int thread) {
    while (buffers.size() <= thread) {
      buffers.add(new NamingBuffers(sizes));
    }
    return buffers.get(thread);
  }

  private final class Level {
    private final LevelText text;
    private final boolean everyPosition;
    private final PhraseOrder order;
    private final int idBits;
    private final List<SortedRun> runs = new ArrayList<>();

    Level(LevelText text, boolean everyPosition) {
      this.text = text;
      this.everyPosition = everyPosition;
      this.order = new PhraseOrder(text, sizes.positionBits(text.length() + 1));
      int enough = Long.SIZE - Long.numberOfLeadingZeros(text.length() | (sizes.batch() - 1));
      int fitting = Long.SIZE - 1 - order.positionBits;
      this.idBits =
          Math.min(Integer.numberOfTrailingZeros(sizes.phrases()), Math.min(enough, fitting));
    }

    Reduction reduce(Stage stage) {
      long usual = (long) (text.width() == 1 ? BYTES_PER_PLACE : NAMES_PER_PLACE) << idBits;
      long stretches =
          (long) sizes.threads()
              * Math.clamp(text.length() / sizes.threads() / usual, 1, MOST_STRETCHES_PER_THREAD);
      long most = mostPhrases(text.length()) + stretches;
      try (PackedArray ids = scratch(most, order.positionBits + idBits);
          PackedArray records = context.store().scratch(FIELDS * most, Long.BYTES);
          PackedArray names = scratch(most, order.positionBits + 1 + idBits)) {
        scan(stretches, new PhraseDictionary.Output(ids, records, new AtomicLong()));
        long phrases = runs.stream().mapToLong(SortedRun::phrases).sum();
        MergeParts parts = new MergeParts(context, order, runs, records);
        long[] firstNames = new long[parts.count() + 1];
        long uniques = merge(parts, records, names, firstNames, phrases, stage);
        long alphabet = firstNames[parts.count()];
        if (alphabet < phrases) {
          // A text of bytes is induced without groups, so it must keep all its names.
          boolean drops = uniques > phrases / DROP_SHARE && sizes.mappedWidth(alphabet - 1) > 1;
          rename(
              new Renamer.Input(runs, parts, firstNames, ids, names, order.positionBits, idBits),
              drops,
              stage);
          ids.check();
          names.check();
        }
        return new Reduction(stage.save(phrases, alphabet));
      }
    }

    /** No two LMS positions are neighbours. */
    private long mostPhrases(long length) {
      return everyPosition ? length : length / 2;
    }

    private PackedArray scratch(long length, int bits) {
      return context.store().scratch(length, Buffers.widthOfBits(bits));
    }

    private void scan(long stretches, PhraseDictionary.Output output) {
      long seed = job.random().nextLong();
      long length = Math.ceilDiv(text.length(), stretches);
      Job.Phase phase = job.phase("naming phrases", stretches);
      context.forEach(
          stretches,
          thread ->
              stretch -> {
                long from = Math.min(text.length(), stretch * length);
                long to = Math.min(text.length(), from + length);
                List<SortedRun> found =
                    new PhraseDictionary(order, buffers(thread), 1 << idBits, output, seed)
                        .scan(job, everyPosition, from, to, mostPhrases(from) + stretch);
                synchronized (runs) {
                  runs.addAll(found);
                }
                phase.advance(1);
              });
      runs.sort(Comparator.comparingLong(SortedRun::firstPhrase));
    }

    /** Fills {@code firstNames}, adds the groups to the stage, and counts the unique names. */
    private long merge(
        MergeParts parts,
        PackedArray records,
        PackedArray names,
        long[] firstNames,
        long phrases,
        Stage stage) {
      AtomicLong uniques = new AtomicLong();
      try (PackedArray groups =
          scratch(parts.recordsBefore(parts.count()), order.positionBits + 1)) {
        RunMerger.Output output = new RunMerger.Output(records, names, groups);
        Job.Phase phase = job.phase("merging phrases", parts.count());
        context.forEach(
            runs.isEmpty() ? 0 : parts.count(),
            thread ->
                part -> {
                  RunMerger.Counts counts =
                      new RunMerger(order, buffers(thread), idBits, runs.size(), output)
                          .merge(job, runs, parts, (int) part);
                  firstNames[(int) part + 1] = counts.names();
                  uniques.addAndGet(counts.uniques());
                  phase.advance(1);
                });
        records.check();
        records.close();
        for (int part = 0; part < parts.count(); part++) {
          firstNames[part + 1] += firstNames[part];
        }
        long alphabet = firstNames[parts.count()];
        closeGaps(
            groups, parts, firstNames, stage.add(alphabet, groups.width()), alphabet == phrases);
        groups.check();
      }
      return uniques.get();
    }

    /** If the phrases are {@code sorted}, every group is a position, and loses its flag. */
    private void closeGaps(
        PackedArray groups,
        MergeParts parts,
        long[] firstNames,
        PackedArray target,
        boolean sorted) {
      context.forEach(
          parts.count(),
          thread ->
              task -> {
                int part = (int) task;
                long[] block = buffers(thread).block;
                long from = parts.recordsBefore(part);
                long size = firstNames[part + 1] - firstNames[part];
                for (long done = 0; done < size; done += block.length) {
                  int count = (int) Math.min(block.length, size - done);
                  groups.read(from + done, block, 0, count);
                  for (int i = 0; sorted && i < count; i++) {
                    block[i] >>>= 1;
                  }
                  target.write(firstNames[part] + done, block, 0, count);
                }
              });
    }

    /** Where names are dropped, a first pass counts them, so that each run knows its place. */
    private void rename(Renamer.Input input, boolean drops, Stage stage) {
      long[] firstKept = new long[runs.size() + 1];
      Job.Phase phase = job.phase("renaming phrases", 2L * runs.size());
      context.forEach(
          runs.size(),
          thread ->
              run -> {
                firstKept[(int) run + 1] =
                    drops
                        ? new Renamer(job, input, buffers(thread), true)
                            .rename((int) run, (_, _, _, _) -> {})
                        : runs.get((int) run).phrases();
                phase.advance(1);
              });
      for (int run = 0; run < runs.size(); run++) {
        firstKept[run + 1] += firstKept[run];
      }
      long kept = firstKept[runs.size()];
      long alphabet = input.firstNames()[input.parts().count()];
      PackedArray reduced = stage.addMappable(kept, sizes.mappedWidth(alphabet - 1));
      PackedArray starts = stage.addMappable(kept, sizes.mappedWidth(text.length()));
      context.forEach(
          runs.size(),
          thread ->
              run -> {
                new Renamer(job, input, buffers(thread), drops)
                    .rename(
                        (int) run,
                        (before, names, positions, count) -> {
                          reduced.write(firstKept[(int) run] + before, names, 0, count);
                          starts.write(firstKept[(int) run] + before, positions, 0, count);
                        });
                phase.advance(1);
              });
    }
  }
}
