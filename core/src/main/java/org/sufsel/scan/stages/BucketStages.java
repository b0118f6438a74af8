package org.sufsel.scan.stages;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.foreign.MemorySegment;
import java.util.Iterator;
import java.util.LongSummaryStatistics;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.RowQuery;
import org.sufsel.scan.Planner;
import org.sufsel.scan.bucket.BlockRange;
import org.sufsel.scan.bucket.BucketClassifier;
import org.sufsel.scan.bucket.Buckets;
import org.sufsel.scan.bucket.CountingPass;
import org.sufsel.scan.bucket.RoundPlanner;
import org.sufsel.scan.bucket.Slice;
import org.sufsel.scan.bucket.SliceSorter;
import org.sufsel.scan.bucket.SliceStore;
import org.sufsel.scan.lce.LceIndex;
import org.sufsel.scan.lce.LceOracle;
import org.sufsel.scan.pass.RowAssembler;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.pass.Tuning;
import org.sufsel.text.Symbols;

/**
 * The steps of a {@link org.sufsel.scan.bucket.BucketScan}, for processes that each have the whole
 * text and share nothing else.
 *
 * <ol>
 *   <li>One process makes the {@link #plan}, and sends it to the others.
 *   <li>They {@link #count} each share of the text, and the counts are added.
 *   <li>One process cuts the ranks into parts with {@link #partition}, and sends out the result.
 *   <li>They {@link #collect} each share into chunks, and each chunk is sent to its part.
 *   <li>They {@link #sort} each part. If any gives up, one process calls {@link #writeIndex}, and
 *       those parts are sorted again from the same chunks.
 * </ol>
 */
public final class BucketStages implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * Each part takes up to two slices more than its size asks for, and slices have 16-bit numbers.
   */
  public static final int MAX_PARTS = 10_000;

  /** A part starts with the read budget of 1/16 of its suffixes, or of its largest slice. */
  private static final int ADVANCE_DIVISOR = 16;

  private final BucketClassifier classifier;
  private final BlockRange blocks;
  private final int maxParts;

  private static final class NeedsIndex extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private BucketStages(BucketClassifier classifier, BlockRange blocks, int maxParts) {
    this.classifier = classifier;
    this.blocks = blocks;
    this.maxParts = maxParts;
  }

  /** Samples the splitters for a {@linkplain RowQuery#prepared prepared} query. */
  public static BucketStages plan(Job job, Symbols text, RowQuery query, int maxParts) {
    assert 1 <= maxParts && maxParts <= MAX_PARTS : maxParts;
    ScanContext scan = context(job, text);
    RankSet needed = query.needed();
    boolean none = needed.next(0) == RankSet.NONE;
    int buckets = none ? 1 : new Planner(scan, needed, query.columns()).bucketCount();
    return new BucketStages(new BucketClassifier(scan, buckets), BlockRange.of(text), maxParts);
  }

  /** The number of shares that the text is cut into. */
  public int shares() {
    return Math.clamp(blocks.count(), 1, maxParts);
  }

  /** Counts, for each bucket, the suffixes that start in one share. */
  public long[] count(Job job, Symbols text, int share) {
    return CountingPass.count(context(job, text), classifier, blocks.share(share, shares()));
  }

  /**
   * Cuts the ranks into parts, for tasks that have {@code taskMemory} bytes each. {@code sizes} is
   * the sum of all shares' counts, and is overwritten.
   */
  public Partitioning partition(
      Job job, Symbols text, RowQuery query, long[] sizes, long taskMemory) {
    ScanContext scan = context(job, text);
    Buckets buckets = new Buckets(sizes, query.needed());
    long collected = buckets.collected();
    long sliceSize = RoundPlanner.singleRoundSliceSize(scan.tuning(), collected, taskMemory);
    return Partitioning.of(
        query, buckets, maxParts, sliceSize, scan.forSorting(collected).oracle().tau());
  }

  /**
   * Lazily collects the wanted suffixes that start in one share. {@code address} pairs each chunk
   * with the number of a part that needs it.
   */
  public <T> Iterator<T> collect(
      Job job,
      Symbols text,
      Partitioning parts,
      int share,
      BiFunction<Integer, byte[], T> address) {
    return new ChunkIterator<>(
        context(job, text), classifier, parts, blocks.share(share, shares()), address);
  }

  /**
   * Sorts one part from all of its chunks, in any order, and emits its rows in rank order.
   *
   * <p>One machine lets long matches read a multiple of N symbols before it builds the LCE index. A
   * part gets that budget in proportion to its suffixes, and most of it only as its slices are
   * finished. So a part that will need the index gives up early.
   *
   * @param index the bytes that {@link #writeIndex} wrote, or null to try without them
   * @return false if it gave up for want of the index; the rows emitted are then to be discarded
   */
  public boolean sort(
      Job job,
      Symbols text,
      Partitioning parts,
      int number,
      Iterator<byte[]> chunks,
      @Nullable MemorySegment index,
      Consumer<RowBatch> sink) {
    Partitioning.Part part = parts.parts().get(number);
    LongSummaryStatistics sizes =
        parts.slicesOf(part).stream().mapToLong(Slice::size).summaryStatistics();
    double perSuffix =
        (double) Tuning.DEFAULT.readFactor(parts.tau())
            * text.length()
            / Math.max(1, parts.buckets().collected());
    long advance = (long) (perSuffix * Math.max(sizes.getMax(), sizes.getSum() / ADVANCE_DIVISOR));
    LceOracle oracle =
        new LceOracle(
            job, text, parts.tau(), index == null ? advance : -1, () -> read(index, parts.tau()));
    ScanContext scan = new ScanContext(job, text, Tuning.DEFAULT, oracle);
    RowQuery query = parts.query().within(parts.query().leadIn(part.from()), part.to());
    try (SliceStore store = SliceStore.of(job.workspace(), parts.slicesOf(part))) {
      ChunkIterator.receive(chunks, part.firstSlice(), store, job.workspace());
      Consumer<RowBatch> own = batch -> emitFrom(part.from(), batch, sink);
      RowAssembler rows =
          new RowAssembler(scan, query.sentinel(), query.ranks(), query.columns(), own);
      Job.Phase phase = job.phase("sorting", sizes.getSum());
      LongConsumer sorted =
          size -> {
            phase.advance(size);
            oracle.addBudget((long) (perSuffix * size));
          };
      SliceSorter.run(
          scan,
          new SliceSorter.Round(classifier, parts.buckets(), store, rows, sorted),
          parts.sliceSize());
      rows.finish();
      return true;
    } catch (NeedsIndex _) {
      return false;
    }
  }

  /** Builds the LCE index of the whole text, and writes it for {@link #sort} to map. */
  public static void writeIndex(Job job, Symbols text, Partitioning parts, OutputStream out)
      throws IOException {
    LceIndexFile.write(new LceIndex(job, text, parts.tau()), out);
  }

  private static LceIndex read(@Nullable MemorySegment index, int tau) {
    if (index == null) {
      throw new NeedsIndex();
    }
    return LceIndexFile.read(index, tau);
  }

  /** Drops the one row before {@code firstRank}, which only gives the next its shared prefix. */
  private static void emitFrom(long firstRank, RowBatch batch, Consumer<RowBatch> sink) {
    long[] ranks = batch.ranks();
    if (ranks == null || ranks[0] >= firstRank) {
      sink.accept(batch);
    } else if (batch.size() > 1) {
      sink.accept(batch.slice(1, batch.size()));
    }
  }

  private static ScanContext context(Job job, Symbols text) {
    return new ScanContext(job, text, Tuning.DEFAULT);
  }
}
