package org.sufsel.spark.duplicates;

import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.sufsel.dedup.DedupStages;
import org.sufsel.dedup.KeyCounts;
import org.sufsel.dedup.Outbox;
import org.sufsel.dedup.Shape;
import org.sufsel.job.Job;
import org.sufsel.spark.duplicates.Fragments.Stamp;
import org.sufsel.spark.job.Partitions;
import org.sufsel.spark.job.Tasks;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.text.Symbols;
import scala.Function1;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Runs the {@link DedupStages} on Spark, with a shuffle between each two.
 *
 * <p>A stage before them, reading, samples the keys and stamps each share. The stages address text
 * by its position, so a share that Spark has to compute again must come out the same, and every
 * later reading checks its stamp.
 */
public final class ClusterDedup {
  /** The driver merges this many tasks' results itself. More are first merged on the executors. */
  static final int MAX_MERGED = 64;

  private ClusterDedup() {}

  /**
   * Reads the corpus once, and returns the {@link DocumentSpans} of its documents, partitioned and
   * ordered as they are. The first action on those runs the search.
   *
   * @param corpus {@link Fragments}, which are read four times and so should be persisted
   * @param width the bytes in a symbol
   * @param allCopies whether first occurrences are chosen too
   */
  public static JavaRDD<long[]> spans(
      JavaRDD<byte[]> corpus, int width, int length, boolean allCopies, OptionalInt partitions)
      throws IOException {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(corpus.context());
    int shareCount = corpus.getNumPartitions();
    if (shareCount == 0) {
      return spark.emptyRDD();
    }
    long seed = Long.getLong("sufsel.seed", System.nanoTime());
    Shape shape = new Shape(length, width, new SplittableRandom(seed).nextLong());
    try {
      spark.setCallSite("reading");
      Tuple2<long[], long[]> survey =
          numbered(corpus)
              .map(share -> survey(share, shape))
              .treeReduce(ClusterDedup::merge, shareCount > MAX_MERGED ? 3 : 1);
      Stamp[] stamps = stamps(survey._1(), shareCount);
      long positions = List.of(stamps).stream().mapToLong(Stamp::positions).sum();
      int count = partitions.orElseGet(() -> Partitions.usual(spark, positions * width));
      DedupStages stages = DedupStages.plan(shape, allCopies, count, positions, survey._2());
      Plan plan = new Plan(stages, width, List.of(stamps));
      return search(spark, numbered(corpus), BroadcastValue.of(spark, plan), count);
    } finally {
      spark.clearCallSite();
    }
  }

  private static JavaRDD<long[]> search(
      JavaSparkContext spark,
      JavaRDD<Numbered<byte[]>> shares,
      BroadcastValue<Plan> plan,
      int partitions) {
    int shareCount = shares.getNumPartitions();
    spark.setCallSite("anchoring");
    JavaRDD<byte[]> cut =
        deliver(shares.flatMap(share -> plan.get().cut(share)), partitions + shareCount);

    spark.setCallSite("dropping-loners");
    JavaRDD<byte[]> kept =
        deliver(
            numbered(slice(cut, 0, partitions)).flatMap(own -> plan.get().dropLoners(own)),
            shareCount);

    spark.setCallSite("fetching");
    JavaRDD<byte[]> fetched =
        deliver(
            shares.zipPartitions(kept, (share, own) -> plan.get().fetch(share.next(), own)),
            partitions);

    spark.setCallSite("comparing");
    JavaRDD<byte[]> marks =
        deliver(numbered(fetched).flatMap(own -> plan.get().resolve(own)), shareCount);

    spark.setCallSite("marking");
    JavaRDD<byte[]> allMarks =
        marks.zipPartitions(slice(cut, partitions, partitions + shareCount), ClusterDedup::chain);
    return shares.zipPartitions(allMarks, (share, own) -> plan.get().mark(share.next(), own));
  }

  /** The elements of a partition, with its number, which the task's own need not be. */
  private record Numbered<T>(int number, Iterator<T> elements) {}

  /** What every task after the reading is given. */
  private record Plan(DedupStages stages, int width, List<Stamp> stamps) implements Serializable {
    Iterator<Tuple2<Integer, byte[]>> cut(Numbered<byte[]> share) {
      return send(
          share.number,
          (job, out) -> {
            try (ShareText text = new ShareText(job.workspace(), width)) {
              read(share, text);
              stages.cut(job, text.finish(), share.number, out);
            }
          });
    }

    Iterator<Tuple2<Integer, byte[]>> dropLoners(Numbered<byte[]> messages) {
      return send(messages.number, (job, out) -> stages.dropLoners(job, messages.elements, out));
    }

    Iterator<Tuple2<Integer, byte[]>> fetch(Numbered<byte[]> share, Iterator<byte[]> messages) {
      return send(
          share.number,
          (job, out) -> {
            try (ShareText text = new ShareText(job.workspace(), width)) {
              read(share, text);
              stages.fetch(job, text.finish(), messages, out);
            }
          });
    }

    Iterator<Tuple2<Integer, byte[]>> resolve(Numbered<byte[]> messages) {
      return send(messages.number, (job, out) -> stages.resolve(job, messages.elements, out));
    }

    Iterator<long[]> mark(Numbered<byte[]> share, Iterator<byte[]> messages) {
      Job job = Tasks.newJob();
      ShareSpans spans = new ShareSpans(job.workspace(), width);
      read(share, spans);
      spans.endShare();
      stages.mark(job, stamps.get(share.number).positions(), messages, spans::addPositions);
      return spans.finish();
    }

    private void read(Numbered<byte[]> share, ShareStream.Sink sink) {
      if (!Fragments.read(share.elements, width, sink).equals(stamps.get(share.number))) {
        throw new IllegalStateException(
            "partition %d of the documents was lost, and came out differently when Spark computed it again: order them by a column, or save them first"
                .formatted(share.number));
      }
    }
  }

  /** Runs a stage to its end, which frees its memory before Spark's shuffle needs any. */
  private static Iterator<Tuple2<Integer, byte[]>> send(int sender, BiConsumer<Job, Outbox> stage) {
    Outbox out = new Outbox(Tasks.newJob().workspace(), sender);
    Tasks.atEnd(out::close);
    try (Job job = Tasks.newJob()) {
      stage.accept(job, out);
    }
    return out.messages(Tuple2::new);
  }

  /** The share's number and stamp, and its {@link KeyCounts}. */
  private static Tuple2<long[], long[]> survey(Numbered<byte[]> share, Shape shape) {
    try (ShareText gathered = new ShareText(Tasks.newJob().workspace(), shape.width())) {
      Stamp stamp = Fragments.read(share.elements, shape.width(), gathered);
      Symbols text = gathered.finish();
      long[] entry = {share.number, stamp.positions(), stamp.checksum()};
      return new Tuple2<>(entry, KeyCounts.sample(text, shape));
    }
  }

  private static Tuple2<long[], long[]> merge(Tuple2<long[], long[]> a, Tuple2<long[], long[]> b) {
    long[] entries = LongStream.concat(LongStream.of(a._1()), LongStream.of(b._1())).toArray();
    return new Tuple2<>(entries, KeyCounts.merge(a._2(), b._2()));
  }

  private static Stamp[] stamps(long[] entries, int count) {
    Stamp[] stamps = new Stamp[count];
    for (int i = 0; i < entries.length; i += 3) {
      stamps[(int) entries[i]] = new Stamp(entries[i + 1], entries[i + 2]);
    }
    return stamps;
  }

  private static <T> JavaRDD<Numbered<T>> numbered(JavaRDD<T> rdd) {
    return rdd.mapPartitionsWithIndex(
        (number, elements) -> List.of(new Numbered<>(number, elements)).iterator(), false);
  }

  private static JavaRDD<byte[]> deliver(JavaRDD<Tuple2<Integer, byte[]>> messages, int receivers) {
    return JavaPairRDD.fromJavaRDD(messages).partitionBy(new HashPartitioner(receivers)).values();
  }

  /** The partitions {@code [from, to)}, numbered from 0. */
  private static JavaRDD<byte[]> slice(JavaRDD<byte[]> rdd, int from, int to) {
    return PartitionPruningRDD.create(rdd.rdd(), new Between(from, to)).toJavaRDD();
  }

  private record Between(int from, int to) implements Function1<Object, Object>, Serializable {
    @Override
    public Object apply(Object partition) {
      return (Integer) partition >= from && (Integer) partition < to;
    }
  }

  private static Iterator<byte[]> chain(Iterator<byte[]> first, Iterator<byte[]> second) {
    return CollectionConverters.asJava(
        CollectionConverters.asScala(first).concat(() -> CollectionConverters.asScala(second)));
  }
}
