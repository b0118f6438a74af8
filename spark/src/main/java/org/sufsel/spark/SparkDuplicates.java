package org.sufsel.spark;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.sufsel.Duplicates.Keep;
import org.sufsel.spark.duplicates.ClusterDedup;
import org.sufsel.spark.duplicates.Fragments;
import org.sufsel.spark.job.Partitions;

/**
 * Finds the spans that a dataset of documents repeats, exactly as {@link org.sufsel.Duplicates}
 * does, and notes or removes them.
 *
 * {@snippet :
 * Dataset<Row> pages = spark.read().parquet("hdfs:///pages");
 * SparkDuplicates.of(pages, "text").withOrder("id").remove().write().parquet("hdfs:///clean");
 * }
 *
 * <p>"First" is in the order of the partitions and of their rows, unless {@link #withOrder} names a
 * column. Spark's readers do not keep files in order, so name one if it matters which copy stays.
 *
 * <p>The rows are kept on the executors' disks while the result is in use. Making a search does no
 * work. It is immutable, and each {@code with} method returns a changed copy.
 */
public final class SparkDuplicates {
  private final Dataset<Row> documents;
  private final TextColumn column;
  private OptionalInt length = OptionalInt.empty();
  private OptionalInt partitions = OptionalInt.empty();
  private Keep keep = Keep.FIRST;
  private @Nullable String order;

  private SparkDuplicates(Dataset<Row> documents, TextColumn column) {
    this.documents = documents;
    this.column = column;
  }

  /**
   * Returns a search of a top-level column. Strings and binary are compared as bytes, and lists of
   * integers as tokens. A null is an empty document, and stays null.
   *
   * @throws IllegalArgumentException if there is no such column, or it has another type
   */
  public static SparkDuplicates of(Dataset<Row> documents, String column) {
    return new SparkDuplicates(documents, TextColumn.of(documents, column));
  }

  /**
   * Sets the symbols in a window. The default is 100 bytes, or 50 tokens.
   *
   * @throws IllegalArgumentException unless it is positive
   */
  public SparkDuplicates withLength(int length) {
    return with(copy -> copy.length = RowSymbols.chosenLength(length));
  }

  /** Says which copy stays, by default the first. */
  public SparkDuplicates withKeep(Keep keep) {
    return with(copy -> copy.keep = Objects.requireNonNull(keep));
  }

  /**
   * Sorts the rows by a column first, with nulls last, which is one more shuffle of the corpus.
   * Ties are ordered by a hash of their text, and rows with the same text by their other columns,
   * so the result does not depend on the partitioning.
   *
   * @throws IllegalArgumentException if there is no such column, or Spark cannot sort its type
   */
  public SparkDuplicates withOrder(String column) {
    RowOrder.check(documents, column);
    return with(copy -> copy.order = column);
  }

  /**
   * Sorts and compares in this many tasks. By default Spark chooses for the sort, and comparing has
   * 4 for each core, with 4 to 256 MiB of text for each.
   *
   * @throws IllegalArgumentException unless it is from 1 to 10,000
   */
  public SparkDuplicates withPartitions(int count) {
    return with(copy -> copy.partitions = Partitions.chosen(count));
  }

  /**
   * Returns the rows with a last column {@code duplicate_spans}, in place of any of that name: a
   * list of {@code [start, end]} as {@link #remove} would cut them, in bytes of UTF-8 or in tokens.
   *
   * <p>This call reads the dataset. The first action on the result runs the search, and later ones
   * only its last stage.
   */
  public Dataset<Row> annotate() throws IOException {
    return RowCutter.run(documents, column.name(), RowSymbols.of(column), true, this::search);
  }

  /**
   * As {@link #annotate}, but returns the rows with their spans cut by the rules of {@link
   * org.sufsel.formats.Cuts}. A row that loses all its text is left out.
   */
  public Dataset<Row> remove() throws IOException {
    return RowCutter.run(documents, column.name(), RowSymbols.of(column), false, this::search);
  }

  private JavaRDD<Row> search(Dataset<Row> rows, RowCutter cutter) throws IOException {
    TextColumn text = cutter.column();
    JavaRDD<Object[]> fields =
        (order == null ? TextColumn.fields(rows) : RowOrder.fields(rows, order, text, partitions))
            .persist(StorageLevel.DISK_ONLY());
    JavaRDD<byte[]> corpus =
        fields.map(row -> Fragments.of(MemorySegment.ofArray(text.bytes(row[text.index()])), 0));
    JavaRDD<long[]> spans =
        ClusterDedup.spans(
            corpus, text.width(), cutter.symbols().length(length), keep == Keep.NONE, partitions);
    return fields.zipPartitions(spans, cutter::apply);
  }

  private SparkDuplicates with(Consumer<SparkDuplicates> change) {
    SparkDuplicates copy = new SparkDuplicates(documents, column);
    copy.length = length;
    copy.partitions = partitions;
    copy.keep = keep;
    copy.order = order;
    change.accept(copy);
    return copy;
  }
}
