package org.sufsel.formats.arrays;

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
import org.sufsel.formats.errors.OutputException;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.store.LoadedCorpus;

/**
 * One build. The constructor checks the request and the paths, and {@link #run} streams a range of
 * ranks into a {@link ResumableFile} for each array. A shard, or a resumed build, is a shorter
 * range.
 */
public final class Build {
  /** A write that failed inside the stream's consumer. */
  private static final class WriteFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    WriteFailure(IOException cause) {
      super(cause);
    }
  }

  /** The costs and files of a build, which the public {@code BuildPlan} explains. */
  public record Estimate(
      RankRange rows,
      String strategy,
      long memory,
      long temporaryDisk,
      long passes,
      List<Output> outputs) {}

  /** One array's file, and its size in bytes. */
  public record Output(ArraySpec spec, OutputPaths destination, long size) {}

  private final ArrayRequest request;
  private final Monitor monitor;
  private final List<Path> inputs;
  private final LayoutText layoutText;
  private final BuildSpec buildSpec;
  private final RankRange range;
  private final Map<Fault.Array, Output> outputs = new EnumMap<>(Fault.Array.class);
  private final @Nullable OutputPaths primaryFile;

  /** The bytes of scratch space that the outputs leave free. */
  private final long scratchRoom;

  public Build(ArrayRequest request, LoadedCorpus corpus) throws IOException {
    this.request = request;
    this.monitor = request.settings.monitor();
    this.inputs = corpus.inputFiles();
    this.layoutText = new LayoutText(request, corpus);
    this.buildSpec = Outputs.buildSpec(request, layoutText);
    this.range = buildSpec.range();
    Preflight preflight = new Preflight(inputs);
    for (var entry : buildSpec.specs().entrySet()) {
      ArraySpec spec = entry.getValue();
      long size = spec.size(layoutText.rows());
      outputs.put(entry.getKey(), new Output(spec, preflight.admit(spec.name(), size), size));
    }
    Output bwt = outputs.get(Fault.Array.BWT);
    this.primaryFile =
        bwt == null ? null : preflight.admit(BwtMetadata.nameFor(bwt.spec.name()), 0);
    preflight.admitScratch(request.settings.tempDirectory(), layoutText.copyBytes());
    this.scratchRoom = preflight.room(request.settings.tempDirectory());
  }

  public Estimate plan() {
    Plan sorting = planSorting();
    long spill = sorting.temporaryDisk();
    long passes = sorting.passes();
    if (isShortOfDisk(sorting)) { // The outputs will take room that this plan counted as free.
      spill = Math.max(1, scratchRoom / 4 * 3);
      passes = 1 + Math.ceilDiv(range.count() * Long.BYTES, spill);
    }
    return new Estimate(
        range,
        sorting.strategy(),
        sorting.memory(),
        spill + layoutText.copyBytes(),
        passes,
        List.copyOf(outputs.values()));
  }

  public void run() throws IOException {
    boolean shortOfDisk = isShortOfDisk(planSorting());
    List<Long> times = modificationTimes();
    String digest = layoutText.digest();
    try (Drafts drafts = new Drafts()) {
      for (Output output : outputs.values()) {
        drafts.all.add(new ResumableFile(output.spec, output.destination, digest));
      }
      long from = start(drafts.all, shortOfDisk);
      if (from < range.to()) {
        write(from, drafts.all);
      }
      if (!modificationTimes().equals(times) && !layoutText.digest().equals(digest)) {
        drafts.all.forEach(ResumableFile::deleteOnClose);
        throw new OutputException(
            "the input changed during the build: run it again once nothing writes to the input");
      }
      publish(drafts.all);
    }
  }

  /** The modification time of a mapped input. Several inputs are copied, so only one can change. */
  private List<Long> modificationTimes() {
    return inputs.stream().limit(1).map(file -> file.toFile().lastModified()).toList();
  }

  private Plan planSorting() {
    return withColumns(layoutText.planningSuffixes()).plan(range.ranks());
  }

  /** The engine spills into at most three quarters of what it finds free. */
  private boolean isShortOfDisk(Plan plan) {
    return plan.temporaryDisk() > scratchRoom / 4 * 3;
  }

  /** Resumes or restarts each file, and returns the first rank that some file lacks. */
  private long start(List<ResumableFile> drafts, boolean shortOfDisk) throws IOException {
    List<Output> files = List.copyOf(outputs.values());
    for (ResumableFile draft : drafts) {
      draft.start();
    }
    for (int i = 0; shortOfDisk && i < drafts.size(); i++) {
      drafts.get(i).reserve(files.get(i).size);
    }
    long from = drafts.stream().mapToLong(ResumableFile::nextRank).min().orElseThrow();
    announceStart(from, drafts, files);
    return from;
  }

  private void announceStart(long from, List<ResumableFile> drafts, List<Output> files) {
    if (from > range.from()) {
      monitor.statistic("resumed-rows", Long.toString(from - range.from()));
      monitor.notice("resuming after %d of %d rows".formatted(from - range.from(), range.count()));
      return;
    }
    boolean anySaved = drafts.stream().anyMatch(draft -> draft.nextRank() > from);
    for (int i = 0; i < drafts.size(); i++) {
      ResumableFile draft = drafts.get(i);
      if (draft.discarded().isPresent() || (anySaved && draft.nextRank() == from)) {
        String reason = draft.discarded().orElse("the last run saved none of its rows");
        monitor.notice(
            Escapes.oneLine("starting %s afresh: %s".formatted(files.get(i).spec.name(), reason)));
        return;
      }
    }
  }

  private void write(long from, List<ResumableFile> drafts) throws IOException {
    try (Arena arena = Arena.ofShared()) {
      withColumns(layoutText.suffixes(arena)).stream(
          Ranks.range(from, range.to()), rows -> append(rows, drafts));
    } catch (WriteFailure e) {
      throw e.getCause();
    }
  }

  private static void append(Rows rows, List<ResumableFile> drafts) {
    try {
      for (ResumableFile draft : drafts) {
        draft.append(rows);
      }
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
  }

  private Suffixes withColumns(Suffixes suffixes) {
    List<Rows.Column> columns = new ArrayList<>();
    if (request.has(Fault.Array.LCP)) {
      columns.add(Rows.Column.LCP);
    }
    if (request.has(Fault.Array.BWT)) {
      columns.add(Rows.Column.BWT);
    }
    return suffixes.withColumns(columns.toArray(Rows.Column[]::new));
  }

  /** Finishes every write before any rename, so that a full disk publishes nothing. */
  private void publish(List<ResumableFile> drafts) throws IOException {
    for (ResumableFile draft : drafts) {
      draft.finish();
    }
    if (primaryFile != null) {
      publishPrimary(primaryFile, drafts.getFirst().primary());
    }
    for (ResumableFile draft : drafts) {
      draft.publish();
    }
    drafts.forEach(ResumableFile::deleteOnClose);
  }

  private void publishPrimary(OutputPaths file, long rank) throws IOException {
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

  /** Closes every draft, even if closing one of them fails. */
  private static final class Drafts implements Closeable {
    final List<ResumableFile> all = new ArrayList<>();

    @Override
    public void close() throws IOException {
      if (!all.isEmpty()) {
        try (ResumableFile _ = all.removeLast()) {
          close();
        }
      }
    }
  }
}
