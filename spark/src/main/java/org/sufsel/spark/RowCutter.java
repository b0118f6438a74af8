package org.sufsel.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.Cuts;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.spark.duplicates.DocumentSpans;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Applies the spans of a share to its rows: it adds them as a last field, or else cuts them. */
record RowCutter(TextColumn column, RowSymbols symbols, boolean annotate) implements Serializable {
  private static final DataType SPANS =
      DataTypes.createArrayType(DataTypes.createArrayType(DataTypes.LongType, false), false);

  /** Finds the spans of rows whose text has its working type, and has the cutter apply them. */
  @FunctionalInterface
  interface Search {
    JavaRDD<Row> run(Dataset<Row> working, RowCutter cutter) throws IOException;
  }

  /** Returns the documents as a search has changed them, with the types that they had. */
  static Dataset<Row> run(
      Dataset<Row> documents, String column, RowSymbols symbols, boolean annotate, Search search)
      throws IOException {
    Dataset<Row> rows = annotate ? documents.drop(Rewriter.ANNOTATION) : documents;
    TextColumn text = TextColumn.of(rows, column);
    Dataset<Row> working = text.toWorking(rows);
    JavaRDD<Row> changed =
        search.run(working, new RowCutter(text, symbols.checkedFor(text), annotate));
    StructType schema =
        annotate ? working.schema().add(Rewriter.ANNOTATION, SPANS, false) : working.schema();
    return text.fromWorking(
        rows.sparkSession().createDataFrame(changed, schema), rows.schema().fields()[text.index()]);
  }

  Iterator<Row> apply(Iterator<Object[]> rows, Iterator<long[]> spans) {
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false)
        .map(fields -> apply(fields, new DocumentSpans(spans.next())))
        .filter(Objects::nonNull)
        .iterator();
  }

  private @Nullable Row apply(Object[] fields, DocumentSpans spans) {
    if (spans.count() == 0) {
      return annotate ? with(fields, fields.length, pairs(new long[0])) : RowFactory.create(fields);
    }
    Cuts cuts = symbols.cuts(column.bytes(fields[column.index()]), spans.bounds());
    if (annotate) {
      return with(fields, fields.length, pairs(cuts.ranges()));
    }
    return cuts.isDroppedUnder(1)
        ? null
        : with(fields, column.index(), column.value(cuts.remove()));
  }

  /** Cuts are given in bytes, but a list is cut in tokens. */
  private Seq<long[]> pairs(long[] bounds) {
    int width = column.width();
    return CollectionConverters.asScala(
        IntStream.range(0, bounds.length / 2)
            .mapToObj(i -> new long[] {bounds[2 * i] / width, bounds[2 * i + 1] / width})
            .toList());
  }

  private static Row with(Object[] fields, int index, Object value) {
    Object[] changed = Arrays.copyOf(fields, Math.max(fields.length, index + 1));
    changed[index] = value;
    return RowFactory.create(changed);
  }
}
