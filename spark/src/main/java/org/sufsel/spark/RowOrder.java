package org.sufsel.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.xxhash64;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.RowOrdering;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/**
 * Sorts rows by a column, then by a hash of their text, and then by all their columns.
 *
 * <p>The keys depend on the rows alone. So the same copy is first however the rows arrive, and a
 * lost partition comes out the same again. The hash spreads the rows among the partitions where the
 * column has few values.
 */
final class RowOrder {
  private static final String HASH = "hash";

  private RowOrder() {}

  /** Refuses a column that is missing or cannot be sorted. */
  static void check(Dataset<Row> rows, String column) {
    DataType type = rows.schema().fields()[TextColumn.indexOf(rows, column)].dataType();
    if (!RowOrdering.isOrderable(type)) {
      throw new IllegalArgumentException(
          "the column '%s' is %s, which Spark cannot sort: name another"
              .formatted(column, type.simpleString()));
    }
  }

  /** The {@link TextColumn#fields} of the sorted rows. */
  static JavaRDD<Object[]> fields(
      Dataset<Row> rows, String column, TextColumn text, OptionalInt partitions) {
    // Columns are named by their place, since after a join two may have the same name.
    StructField[] fields = rows.schema().fields();
    String[] names = new String[fields.length];
    Arrays.setAll(names, i -> "c" + i);
    // As a mere sort key, the hash would be computed anew in every comparison.
    Dataset<Row> hashed = rows.toDF(names).withColumn(HASH, xxhash64(col(names[text.index()])));

    Column first = col(names[TextColumn.indexOf(rows, column)]).asc_nulls_last();
    List<Column> keys = new ArrayList<>(List.of(first, col(HASH), col(names[text.index()])));
    for (int i = 0; i < fields.length; i++) {
      if (i != text.index()) {
        tieBreaker(col(names[i]), fields[i].dataType()).ifPresent(keys::add);
      }
    }
    Dataset<Row> ranges =
        partitions.isPresent()
            ? hashed.repartitionByRange(partitions.getAsInt(), first, col(HASH))
            : hashed.repartitionByRange(first, col(HASH));
    return TextColumn.fields(ranges.sortWithinPartitions(keys.toArray(Column[]::new)).drop(HASH));
  }

  /**
   * A collation may call different strings equal, and maps and variants have an order only as
   * strings. A geometry has none at all, and breaks no tie.
   */
  private static Optional<Column> tieBreaker(Column column, DataType type) {
    if (type instanceof StringType) {
      return Optional.of(column.cast(DataTypes.BinaryType));
    } else if (RowOrdering.isOrderable(type)) {
      return Optional.of(column);
    }
    return Cast.canAnsiCast(type, DataTypes.StringType)
        ? Optional.of(column.cast(DataTypes.StringType))
        : Optional.empty();
  }
}
