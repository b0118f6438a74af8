package org.sufsel.formats.arrays;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sufsel.CoreInternals;
import org.sufsel.Fault;
import org.sufsel.Monitor;
import org.sufsel.Plan;
import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.Mapping;
import org.sufsel.formats.store.LoadedCorpus;
import org.sufsel.sais.SortCosts;
import org.sufsel.sais.store.DiskBudget;

/**
 * One build. {@link #of} checks the request and the paths, and {@link #run} fills a {@link
 * ResumableFile} for each array: by an {@link InducedBuild} where that is fastest and has the room,
 * and otherwise from a stream of ascending rows. A shard is a shorter range of ranks. For an
 * aligner, an {@link IndexWriter} then turns the arrays into its files.
 */
public final class Build {
  /**
   * A repeat can put every suffix in one bucket, at 16 bytes each, and then needs the LCE index.
   */
  private static final long WORST_BUCKET_BYTES = 18;

  /** The costs and files of a build, which the public {@code BuildPlan} explains. */
  public record Estimate(
      Stride rows,
      String strategy,
      long memory,
      long temporaryDisk,
      long stageDisk,
      long pageCache,
      long passes,
      List<Planned> outputs) {}

  /** A file that the build publishes, with the bytes in an entry and in all. */
  public record Planned(Path name, int width, long size) {}

  /** One array's file, and its size in bytes. */
  private record Output(ArraySpec spec, OutputPaths destination, long size) {}

  private final ArrayRequest request;
  private final Monitor monitor;
  private final List<Path> inputs;
  private final LayoutText layoutText;
  private final BuildSpec buildSpec;
  private final Stride stride;
  private final Map<Fault.Array, Output> outputs = new EnumMap<>(Fault.Array.class);
  private final @Nullable OutputPaths primaryFile;
  private final BuildTask task;
  private final IndexWriter indexWriter;

  /** The bytes of scratch space that the outputs leave free. */
  private final long scratchRoom;

  /** The same beside the first output, where the stages go. */
  private final long stageRoom;

  private final boolean oneDisk;

  /** Any copy of the text that the layout makes lasts as long as the arena. */
  public static Build of(ArrayRequest request, LoadedCorpus corpus, Arena arena)
      throws IOException {
    request.layout.checkRequest(request);
    new Preflight(List.of()).admitScratch(request.settings.tempDirectory(), 0);
    return new Build(request.layout.task(request, corpus, arena));
  }

  private Build(BuildTask task) throws IOException {
    this.task = task;
    this.request = task.request();
    this.monitor = request.settings.monitor();
    this.inputs = task.corpus().inputFiles();
    this.layoutText = new LayoutText(task);
    this.buildSpec = Outputs.buildSpec(request, layoutText);
    this.stride = buildSpec.rows();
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
    Path beside = stages().resolveSibling(".");
    this.oneDisk = Preflight.isSameDisk(beside, request.settings.tempDirectory());
    long saved = StageFolder.size(stages()); // A resumed build has taken this much already.
    this.stageRoom = Math.min(preflight.room(beside), Long.MAX_VALUE - saved) + saved;
    this.scratchRoom = oneDisk ? stageRoom : preflight.room(request.settings.tempDirectory());
    // An index takes no room from the stages, which are gone when it is written.
    this.indexWriter = new IndexWriter(task.index(), preflight, request.settings);
  }

  public Estimate plan() {
    List<Planned> files = planned();
    long copy = layoutText.copyBytes() + task.copyBytes();
    long unpublished =
        task.index().isEmpty() ? 0 : outputs.values().stream().mapToLong(Output::size).sum();
    long cap = request.settings.memory();
    SortCosts costs = inductionCosts(stride.from()).orElse(null);
    if (costs != null) {
      boolean spills = costs.buffers() + costs.mostScratch() > cap / 2;
      return new Estimate(
          stride,
          "full-sort",
          spills ? cap : 2 * (costs.buffers() + costs.mostScratch()),
          copy + (spills ? Math.min(costs.mostScratch(), usable(scratchRoom)) : 0),
          unpublished + Math.min(costs.mostStages(), usable(stageRoom)),
          costs.randomAccess(),
          SortCosts.PASSES,
          files);
    }
    Plan sorting = planSorting();
    long spill = sorting.temporaryDisk();
    long passes = sorting.passes();
    if (isShortOfDisk(sorting)) { // The outputs will take room that this plan counted as free.
      spill = Math.max(1, usable(scratchRoom));
      passes = 1 + Math.ceilDiv(stride.count() * Long.BYTES, spill);
    }
    long memory = sorting.memory();
    long worst = WORST_BUCKET_BYTES * layoutText.rows();
    if (passes > 1 || spill > 0) { // Not brackets, whose size does not depend on the text.
      memory = Math.min(cap, memory + worst);
      spill = memory < cap ? spill : Math.max(spill, worst);
    }
    long text = layoutText.text().length() * layoutText.text().width().bytes();
    return new Estimate(
        stride, sorting.strategy(), memory, copy + spill, unpublished, text, passes, files);
  }

  public void run() throws IOException {
    InputWatch input = new InputWatch(inputs);
    String digest = layoutText.digest();
    input.check();
    try (Drafts drafts = new Drafts()) {
      for (Output output : outputs.values()) {
        drafts.all.add(new ResumableFile(output.spec, output.destination, digest));
      }
      long from = start(drafts.all);
      if (from < stride.span().to()) {
        write(from, drafts.all, digest, input);
      }
      StageFolder.delete(stages());
      input.check();
      publish(drafts.all);
    }
  }

  private List<Planned> planned() {
    return task.index().isEmpty()
        ? outputs.values().stream()
            .map(o -> new Planned(o.spec.name(), o.spec.encoder().width(), o.size))
            .toList()
        : task.index().stream().map(part -> new Planned(part.name(), 0, part.size())).toList();
  }

  /** The costs of induced sorting, if it is the fastest way and an ordinary text has the room. */
  private Optional<SortCosts> inductionCosts(long from) {
    if (stride.step() > 1) {
      return Optional.empty();
    }
    long room = Math.min(usable(scratchRoom), usable(stageRoom));
    return CoreInternals.sortAllCosts(
            layoutText.planningSuffixes(), request.has(Fault.Array.LCP), stride.ranksFrom(from))
        .filter(costs -> costs.usual() <= room);
  }

  private Path stages() {
    return outputs.values().iterator().next().destination.stages();
  }

  /** The engine takes at most three quarters of the free disk. */
  private static long usable(long room) {
    return room / 4 * 3;
  }

  private Plan planSorting() {
    return withColumns(layoutText.planningSuffixes()).plan(stride.ranks());
  }

  private boolean isShortOfDisk(Plan plan) {
    return plan.temporaryDisk() > usable(scratchRoom);
  }

  /** Resumes or restarts each file, and returns the first rank that some file lacks. */
  private long start(List<ResumableFile> drafts) throws IOException {
    List<Output> files = List.copyOf(outputs.values());
    for (ResumableFile draft : drafts) {
      draft.start();
    }
    long from = drafts.stream().mapToLong(ResumableFile::nextRank).min().orElseThrow();
    announceStart(from, drafts, files);
    return from;
  }

  private void announceStart(long from, List<ResumableFile> drafts, List<Output> files) {
    long done = (from - stride.from()) / stride.step();
    if (done > 0) {
      monitor.statistic("resumed-rows", Long.toString(done));
      monitor.notice("resuming after %d of %d rows".formatted(done, stride.count()));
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

  private void write(long from, List<ResumableFile> drafts, String digest, InputWatch input)
      throws IOException {
    try (Arena arena = Arena.ofShared()) {
      Suffixes suffixes = withColumns(layoutText.suffixes(arena));
      if (inductionCosts(from).isEmpty()
          || !induced(drafts, digest, input)
              .run(suffixes, request.has(Fault.Array.LCP), request.has(Fault.Array.BWT))) {
        reserveIfShort(drafts);
        suffixes.stream(stride.ranksFrom(from), rows -> append(rows, drafts, input));
      }
    } catch (WriteFailure e) {
      throw e.getCause();
    }
  }

  private InducedBuild induced(List<ResumableFile> drafts, String digest, InputWatch input) {
    StringJoiner identity = new StringJoiner("; ").add(digest);
    outputs.values().forEach(output -> identity.add(output.spec.options()));
    drafts.forEach(draft -> identity.add("from " + draft.nextRank()));
    DiskBudget scratch = new DiskBudget(usable(scratchRoom));
    InducedBuild.Disks disks =
        new InducedBuild.Disks(scratch, oneDisk ? scratch : new DiskBudget(usable(stageRoom)));
    return new InducedBuild(
        drafts, new StageFolder(stages(), identity.toString()), disks, input, monitor);
  }

  private void reserveIfShort(List<ResumableFile> drafts) throws IOException {
    if (isShortOfDisk(planSorting())) {
      List<Output> files = List.copyOf(outputs.values());
      for (int i = 0; i < drafts.size(); i++) {
        drafts.get(i).reserve(files.get(i).size);
      }
    }
  }

  private static void append(Rows rows, List<ResumableFile> drafts, InputWatch input) {
    try {
      for (ResumableFile draft : drafts) {
        draft.append(rows, input);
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
    long primary = drafts.getFirst().primary();
    if (request.has(Fault.Array.BWT) && stride.step() == 1) {
      reportRuns();
    }
    if (task.index().isEmpty()) {
      if (primaryFile != null) {
        publishPrimary(primaryFile, primary);
      }
      for (ResumableFile draft : drafts) {
        draft.publish();
      }
    } else {
      try (Arena arena = Arena.ofShared()) {
        indexWriter.publish(
            new IndexPart.Sorted(
                entries(Fault.Array.SA, arena), entries(Fault.Array.BWT, arena), primary));
      }
    }
    drafts.forEach(ResumableFile::deleteOnClose);
  }

  private void reportRuns() throws IOException {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment bwt = entries(Fault.Array.BWT, arena);
      int width = layoutText.text().width().bytes();
      monitor.statistic("bwt-symbols", Long.toString(bwt.byteSize() / width));
      monitor.statistic("bwt-runs", Long.toString(BwtRuns.count(bwt, width)));
    }
  }

  /** Maps a finished array that is not published yet. */
  private MemorySegment entries(Fault.Array array, Arena arena) throws IOException {
    Output output = Objects.requireNonNull(outputs.get(array));
    return Mapping.of(output.destination.draft(), arena).asSlice(output.spec.header().length);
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
