package org.sufsel.formats;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sufsel.Fault;
import org.sufsel.Monitor;
import org.sufsel.Plan;
import org.sufsel.RankRange;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.formats.arrays.ArraySpec;
import org.sufsel.formats.arrays.BuildSpec;
import org.sufsel.formats.arrays.Destination;
import org.sufsel.formats.arrays.Draft;
import org.sufsel.formats.io.Escapes;

/**
 * One build whose options and paths have been checked. It streams a range of rows into a {@link
 * Draft} for each file. A shard is a shorter range, and so is what is left after a kill.
 */
final class Build {
  /** A write that failed inside the stream's consumer. */
  private static final class WriteFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    WriteFailure(IOException cause) {
      super(cause);
    }
  }

  private record Output(ArraySpec spec, Destination destination, long size) {}

  private final ArrayOptions options;
  private final Monitor monitor;
  private final List<Path> inputs;
  private final SortedText sorted;
  private final BuildSpec buildSpec;
  private final RankRange range;
  private final Map<Fault.Array, Output> outputs = new EnumMap<>(Fault.Array.class);
  private final @Nullable Destination primaryFile;

  /** What the outputs leave free for spilling. */
  private final long scratchRoom;

  Build(ArrayOptions options, Corpus corpus) throws IOException {
    this.options = options;
    this.monitor = options.settings.monitor();
    this.inputs = corpus.inputFiles();
    this.sorted = new SortedText(options, corpus);
    this.buildSpec = Outputs.buildSpec(options, sorted);
    this.range = buildSpec.range();
    Preflight preflight = new Preflight(inputs);
    for (var entry : buildSpec.specs().entrySet()) {
      ArraySpec spec = entry.getValue();
      long size = spec.size(sorted.rows());
      outputs.put(entry.getKey(), new Output(spec, preflight.admit(spec.name(), size), size));
    }
    Output bwt = outputs.get(Fault.Array.BWT);
    this.primaryFile =
        bwt == null ? null : preflight.admit(PrimaryFile.nameFor(bwt.spec.name()), 0);
    preflight.admitScratch(options.settings.tempDirectory(), sorted.copyBytes());
    this.scratchRoom = preflight.room(options.settings.tempDirectory());
  }

  BuildPlan plan() {
    Plan sorting = planSorting();
    long spill = sorting.temporaryDisk();
    long passes = sorting.passes();
    if (isShortOfDisk(sorting)) { // The engine will see less room than it saw for this plan.
      spill = Math.max(1, scratchRoom / 4 * 3);
      passes = 1 + Math.ceilDiv(range.count() * Long.BYTES, spill);
    }
    return new BuildPlan(
        range,
        sorting.strategy(),
        sorting.memory(),
        spill + sorted.copyBytes(),
        passes,
        outputs.values().stream()
            .map(o -> new BuildPlan.Output(o.spec.name(), o.spec.encoder().width(), o.size))
            .toList());
  }

  void run() throws IOException {
    boolean shortOfDisk = isShortOfDisk(planSorting());
    List<Long> dates = inputDates();
    String input = sorted.digest();
    try (Drafts drafts = new Drafts()) {
      for (Output output : outputs.values()) {
        drafts.all.add(new Draft(output.spec, output.destination, input));
      }
      long from = start(drafts.all, shortOfDisk);
      if (from < range.to()) {
        write(from, drafts.all);
      }
      if (!inputDates().equals(dates) && !sorted.digest().equals(input)) {
        drafts.all.forEach(Draft::forget);
        throw new IOException(
            "the input changed during the build: run it again once nothing writes to the input");
      }
      publish(drafts.all);
    }
  }

  /** Only a single file can be mapped, and so change under the build. Several are copied. */
  private List<Long> inputDates() {
    return inputs.stream().limit(1).map(file -> file.toFile().lastModified()).toList();
  }

  private Plan planSorting() {
    return withColumns(sorted.likeSuffixes()).plan(range.ranks());
  }

  /** The engine spills into at most three quarters of what it finds free. */
  private boolean isShortOfDisk(Plan plan) {
    return plan.temporaryDisk() > scratchRoom / 4 * 3;
  }

  /** Returns the first rank that some file lacks. */
  private long start(List<Draft> drafts, boolean shortOfDisk) throws IOException {
    List<Output> files = List.copyOf(outputs.values());
    for (Draft draft : drafts) {
      draft.start();
    }
    for (int i = 0; shortOfDisk && i < drafts.size(); i++) {
      drafts.get(i).reserve(files.get(i).size);
    }
    long from = drafts.stream().mapToLong(Draft::nextRank).min().orElseThrow();
    announceStart(from, drafts, files);
    return from;
  }

  private void announceStart(long from, List<Draft> drafts, List<Output> files) {
    if (from > range.from()) {
      monitor.statistic("resumed-rows", Long.toString(from - range.from()));
      monitor.notice("resuming after %d of %d rows".formatted(from - range.from(), range.count()));
      return;
    }
    boolean anySaved = drafts.stream().anyMatch(draft -> draft.nextRank() > from);
    for (int i = 0; i < drafts.size(); i++) {
      Draft draft = drafts.get(i);
      if (draft.discarded().isPresent() || (anySaved && draft.nextRank() == from)) {
        String reason = draft.discarded().orElse("the last run saved none of its rows");
        monitor.notice(
            Escapes.oneLine("starting %s afresh: %s".formatted(files.get(i).spec.name(), reason)));
        return;
      }
    }
  }

  private void write(long from, List<Draft> drafts) throws IOException {
    try (Arena arena = Arena.ofShared()) {
      withColumns(sorted.suffixes(arena)).stream(
          Ranks.range(from, range.to()), rows -> append(rows, drafts));
    } catch (WriteFailure e) {
      throw e.getCause();
    }
  }

  private static void append(Rows rows, List<Draft> drafts) {
    try {
      for (Draft draft : drafts) {
        draft.append(rows);
      }
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
  }

  private Suffixes withColumns(Suffixes suffixes) {
    List<Rows.Column> columns = new ArrayList<>();
    if (options.has(Fault.Array.LCP)) {
      columns.add(Rows.Column.LCP);
    }
    if (options.has(Fault.Array.BWT)) {
      columns.add(Rows.Column.BWT);
    }
    return suffixes.withColumns(columns.toArray(Rows.Column[]::new));
  }

  /** Whatever needs room on the disk is done before any array gets its name. */
  private void publish(List<Draft> drafts) throws IOException {
    for (Draft draft : drafts) {
      draft.finish();
    }
    if (primaryFile != null) {
      publishPrimary(primaryFile, drafts.getFirst().primary());
    }
    for (Draft draft : drafts) {
      draft.publish();
    }
    drafts.forEach(Draft::forget);
  }

  private void publishPrimary(Destination file, long rank) throws IOException {
    Optional<byte[]> primary = buildSpec.primaryFile().apply(rank);
    if (primary.isEmpty()) {
      Files.deleteIfExists(file.target()); // It would describe some other BWT.
      return;
    }
    try (FileOutputStream draft = new FileOutputStream(file.draft().toFile())) {
      draft.write(primary.get());
      draft.getFD().sync();
    } catch (IOException e) {
      Files.deleteIfExists(file.draft());
      throw file.failure(e);
    }
    file.publish();
  }

  /** Closes every draft, whichever of them fail to. */
  private static final class Drafts implements Closeable {
    final List<Draft> all = new ArrayList<>();

    @Override
    public void close() throws IOException {
      if (!all.isEmpty()) {
        try (Draft _ = all.removeLast()) {
          close();
        }
      }
    }
  }
}
