package org.sufsel.spark;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.sufsel.formats.store.Contents;
import org.sufsel.spark.duplicates.ClusterOverlap;
import org.sufsel.spark.duplicates.ClusterOverlap.Witnessed;

/**
 * Finds what a query, such as a test set, and a dataset have in common, exactly as {@link
 * org.sufsel.Overlap} does. The query is collected and broadcast, and the corpus is not shuffled.
 *
 * {@snippet :
 * SparkOverlap check = SparkOverlap.of(questions, "question").withFoldedWords().withLength(13);
 * check.coverage(pages, "text", "url").filter("overlap.covered > 0").show();
 * check.remove(pages, "text").write().parquet("hdfs:///clean");
 * }
 *
 * <p>It is immutable, and each {@code with} method returns a changed copy.
 */
public final class SparkOverlap {
  private static final String COLUMN = "overlap";

  private static final StructType COVERAGE =
      new StructType()
          .add("length", DataTypes.LongType, false)
          .add("covered", DataTypes.LongType, false)
          .add("share", DataTypes.DoubleType, false)
          .add("longest", DataTypes.LongType, false)
          .add("source", DataTypes.StringType)
          .add("source_offset", DataTypes.LongType);

  private final Dataset<Row> query;
  private final TextColumn column;
  private final RowSymbols symbols;
  private final OptionalInt length;

  private SparkOverlap(
      Dataset<Row> query, TextColumn column, RowSymbols symbols, OptionalInt length) {
    this.query = query;
    this.column = column;
    this.symbols = symbols.checkedFor(column);
    this.length = length;
  }

  /**
   * Returns a search for a column of the query, which is read as {@link SparkDuplicates#of} does.
   *
   * @throws IllegalArgumentException if there is no such column, or it has another type
   */
  public static SparkOverlap of(Dataset<Row> query, String column) {
    Dataset<Row> rows = query.drop(COLUMN);
    TextColumn text = TextColumn.of(rows, column);
    return new SparkOverlap(rows, text, RowSymbols.of(text), OptionalInt.empty());
  }

  /**
   * Sets the symbols in a window. The default is 100 bytes, or 50 tokens or words.
   *
   * @throws IllegalArgumentException unless it is positive
   */
  public SparkOverlap withLength(int length) {
    return new SparkOverlap(query, column, symbols, RowSymbols.chosenLength(length));
  }

  /** Compares words. */
  public SparkOverlap withWords() {
    return new SparkOverlap(query, column, RowSymbols.WORDS, length);
  }

  /** Compares words in lower case and without punctuation, as a 13-gram check does. */
  public SparkOverlap withFoldedWords() {
    return new SparkOverlap(query, column, RowSymbols.FOLDED_WORDS, length);
  }

  /**
   * Reads a corpus, and returns the query's rows with a last column {@code overlap}, in place of
   * any of that name. Its fields are {@code length}, {@code covered}, {@code share}, {@code
   * longest}, {@code source} and {@code source_offset}, as {@code sufsel overlap} prints them. The
   * source is the first in the order of the corpus's partitions and rows, and is null if nothing is
   * covered.
   *
   * @param textColumn the corpus's documents
   * @param nameColumn what {@code source} calls them, where a null gives the empty string
   * @throws IllegalArgumentException if a column is missing, or only one side holds tokens
   */
  public Dataset<Row> coverage(Dataset<Row> corpus, String textColumn, String nameColumn)
      throws IOException {
    symbols.checkedFor(TextColumn.of(corpus, textColumn));
    TextColumn.indexOf(corpus, nameColumn);
    Dataset<Row> named =
        corpus.select(
            TextColumn.column(textColumn).as("text"),
            TextColumn.column(nameColumn).cast(DataTypes.StringType).as("name"));
    TextColumn text = TextColumn.of(named, "text");
    JavaRDD<Object[]> documents = TextColumn.fields(text.toWorking(named));

    Dataset<Row> working = column.toWorking(query);
    List<Row> rows = working.collectAsList();
    List<Row> covered = new ArrayList<>();
    try (Arena arena = Arena.ofConfined()) {
      Contents contents = symbols.query(rows, column, arena);
      Map<Long, List<Witnessed>> spans =
          onCluster(contents, text, 1).querySpans(documents).stream()
              .collect(Collectors.groupingBy(span -> span.document));
      for (Row row : rows) {
        long number = covered.size();
        long size = contents.document(number).byteSize() / contents.width().bytes();
        Row coverage = coverage(size, spans.getOrDefault(number, List.of()));
        Object[] fields = new Object[row.length() + 1];
        Arrays.setAll(fields, i -> i < row.length() ? row.get(i) : coverage);
        covered.add(RowFactory.create(fields));
      }
    }
    StructType schema = working.schema().add(COLUMN, COVERAGE, false);
    return column.fromWorking(
        query.sparkSession().createDataFrame(covered, schema),
        query.schema().fields()[column.index()]);
  }

  /**
   * As {@link SparkDuplicates#annotate}, for the windows of a corpus that the query has too.
   * Repeats within the corpus are left alone. This call reads the query, and each action reads the
   * corpus.
   *
   * @throws IllegalArgumentException if the column is missing, or only one side holds tokens
   */
  public Dataset<Row> annotate(Dataset<Row> corpus, String textColumn) throws IOException {
    return RowCutter.run(corpus, textColumn, symbols, true, this::search);
  }

  /** As {@link #annotate}, but cuts the spans as {@link SparkDuplicates#remove} does. */
  public Dataset<Row> remove(Dataset<Row> corpus, String textColumn) throws IOException {
    return RowCutter.run(corpus, textColumn, symbols, false, this::search);
  }

  private JavaRDD<Row> search(Dataset<Row> corpus, RowCutter cutter) throws IOException {
    Dataset<Row> only = query.select(TextColumn.column(column.name()));
    TextColumn text = TextColumn.of(only, column.name());
    try (Arena arena = Arena.ofConfined()) {
      Contents contents = symbols.query(text.toWorking(only).collectAsList(), text, arena);
      ClusterOverlap<Object[]> overlap = onCluster(contents, cutter.column(), -1);
      return TextColumn.fields(corpus)
          .mapPartitions(
              share -> {
                Iterable<Object[]> rows = SpooledRows.of(share);
                return cutter.apply(rows.iterator(), overlap.corpusSpans(rows.iterator()));
              });
    }
  }

  private ClusterOverlap<Object[]> onCluster(Contents contents, TextColumn text, int nameIndex)
      throws IOException {
    return new ClusterOverlap<>(
        JavaSparkContext.fromSparkContext(query.sparkSession().sparkContext()),
        contents,
        symbols.length(length),
        (share, opened) -> RowSymbols.share(share, text, nameIndex, opened));
  }

  private static Row coverage(long length, List<Witnessed> spans) {
    if (spans.isEmpty()) {
      return RowFactory.create(length, 0L, 0.0, 0L, null, null);
    }
    long covered = spans.stream().mapToLong(span -> span.end - span.start).sum();
    Witnessed longest = // Of several, max gives the first.
        Collections.max(spans, Comparator.comparingLong(span -> span.end - span.start));
    return RowFactory.create(
        length,
        covered,
        (double) covered / length,
        longest.end - longest.start,
        longest.source,
        longest.sourceOffset);
  }
}
