package org.sufsel.spark.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.sufsel.Duplicates.Keep;
import org.sufsel.spark.SparkDuplicates;
import org.sufsel.spark.SparkOverlap;

/** The calls that find duplicates in a dataset. */
class DatasetIT extends OnCluster {
  @Test
  void spansEqualThoseOfATableOfEveryWindowInTheOrderOfAColumn() throws IOException {
    List<String> texts =
        Corpora.documents(120, 2).stream().map(text -> text.replaceAll("\\P{ASCII}", "#")).toList();
    Row[] reversed =
        IntStream.range(0, texts.size())
            .mapToObj(i -> RowFactory.create(i, texts.get(i)))
            .toList()
            .reversed()
            .toArray(Row[]::new);
    Dataset<Row> rows =
        SparkDuplicates.of(table("id int, text string", reversed), "text")
            .withLength(25)
            .withOrder("id")
            .withPartitions(3)
            .annotate();
    assertThat(rows.selectExpr("text", "to_json(duplicate_spans)").collectAsList())
        .containsExactlyElementsOf(bruteForce(texts, 25));
  }

  @Test
  void tiesInTheOrderFallTheSameWayHoweverTheRowsArrive() throws IOException {
    // Rows 0 and 3 differ only in a map, 1 and 4 only in a number, and 2 and 5 have no key.
    Row[] rows = {
      RowFactory.create(7, Map.of("id", 0), 0, "first copy"),
      RowFactory.create(7, Map.of(), 1, "second copy"),
      RowFactory.create(null, Map.of(), 2, "first copy"),
      RowFactory.create(7, Map.of("id", 3), 0, "first copy"),
      RowFactory.create(7, Map.of(), 4, "second copy"),
      RowFactory.create(null, Map.of(), 5, "no key")
    };
    String schema = "`k.``x` int, n map<string, int>, n int, text string";
    List<String> kept = keptInOrder(table(schema, rows), 1);
    Collections.reverse(Arrays.asList(rows));
    assertThat(keptInOrder(table(schema, rows), 3)).isEqualTo(kept);
    assertThat(kept)
        .containsExactly("7|Map()|1|second copy", "7|Map(id -> 0)|0|first", "null|Map()|5|no key");
  }

  @Test
  void anEmptyDatasetIsOrderedThoughOtherColumnsCannotBe() throws IOException {
    Dataset<Row> none = table("id int, v variant, g geometry(0), text string");
    assertThat(lines(SparkDuplicates.of(none, "text").withOrder("id").remove())).isEmpty();
  }

  @Test
  void cutsKeepCharactersWholeAndLeaveAllElseAsItWas() throws IOException {
    Dataset<Row> rows =
        table(
            "`a.b` string, n int",
            RowFactory.create("abcdé!", 1),
            RowFactory.create(null, 2),
            RowFactory.create("abcdè?", 3),
            RowFactory.create("abcd", null));
    Dataset<Row> clean = SparkDuplicates.of(rows, "a.b").withLength(4).remove();
    assertThat(clean.schema()).isEqualTo(rows.schema());
    assertThat(lines(clean.coalesce(1))).containsExactly("abcdé!|1", "null|2", "è?|3");
  }

  @Test
  void listsAreTokens() throws IOException {
    Dataset<Row> rows =
        table(
            "ids array<int>",
            RowFactory.create(List.of(7, 70_000, 0, 1)),
            RowFactory.create(List.of(2, 7, 70_000, 0)));
    Dataset<Row> clean = SparkDuplicates.of(rows, "ids").withLength(3).withKeep(Keep.NONE).remove();
    assertThat(clean.collectAsList())
        .map(row -> row.getList(0))
        .isEqualTo(List.of(List.of(1), List.of(2)));
  }

  @Test
  void aQueryIsFoundAndRemovedWithoutAShuffle() throws Exception {
    Dataset<Row> query =
        table(
            "q string", RowFactory.create("To be, or not to be"), RowFactory.create("Who is it?"));
    Dataset<Row> corpus =
        table(
            "id int, text string",
            RowFactory.create(5, "Act 3. TO BE - OR NOT!"),
            RowFactory.create(6, "to be or not to be"));
    SparkOverlap check = SparkOverlap.of(query, "q").withFoldedWords().withLength(3);
    assertThat(lines(check.coverage(corpus, "text", "id")))
        .containsExactly("To be, or not to be|[6,6,1.0,6,5,2]", "Who is it?|[3,0,0.0,0,null,null]");
    assertThat(lines(check.remove(corpus, "text"))).containsExactly("5|Act 3. ");
    assertThat(watch.shuffledBytes()).isZero();
  }

  @Test
  void rowsThatComeOutDifferentlyOnceLostAreAnError() throws IOException {
    Dataset<Row> random =
        spark.range(0, 1, 1, 1).selectExpr("reflect('java.util.UUID', 'randomUUID') text");
    Dataset<Row> clean = SparkDuplicates.of(random, "text").remove();
    JavaSparkContext.fromSparkContext(spark.sparkContext())
        .getPersistentRDDs()
        .values()
        .forEach(rdd -> rdd.unpersist(true));
    assertThatThrownBy(clean::collectAsList).hasMessageContaining("came out differently");
  }

  @Test
  void aColumnThatHoldsNoDocumentsIsRefusedAtOnce() {
    Dataset<Row> rows = table("id int, text string");
    assertThatThrownBy(() -> SparkDuplicates.of(rows, "body")).hasMessageContaining("[id, text]");
    assertThatThrownBy(() -> SparkDuplicates.of(rows, "id")).hasMessageContaining("'id' is int");
    SparkDuplicates search = SparkDuplicates.of(table("m map<int, int>, text string"), "text");
    assertThatThrownBy(() -> search.withOrder("m")).hasMessageContaining("Spark cannot sort");
  }

  private static List<String> keptInOrder(Dataset<Row> rows, int partitions) throws IOException {
    SparkDuplicates search = SparkDuplicates.of(rows, "text").withLength(5).withOrder("k.`x");
    return lines(search.withPartitions(partitions).remove());
  }

  private static Dataset<Row> table(String schema, Row... rows) {
    return spark.createDataFrame(List.of(rows), StructType.fromDDL(schema));
  }

  private static List<String> lines(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(row -> row.mkString("|")).toList();
  }

  private static List<Row> bruteForce(List<String> texts, int length) {
    Set<String> seen = new HashSet<>();
    List<Row> rows = new ArrayList<>();
    for (String text : texts) {
      BitSet covered = new BitSet();
      for (int i = 0; i + length <= text.length(); i++) {
        if (!seen.add(text.substring(i, i + length))) {
          covered.set(i, i + length);
        }
      }
      List<String> spans = new ArrayList<>();
      for (int i = covered.nextSetBit(0); i >= 0; i = covered.nextSetBit(covered.nextClearBit(i))) {
        spans.add("[" + i + "," + covered.nextClearBit(i) + "]");
      }
      rows.add(RowFactory.create(text, "[" + String.join(",", spans) + "]"));
    }
    return rows;
  }
}
