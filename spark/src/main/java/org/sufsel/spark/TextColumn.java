package org.sufsel.spark;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The column that holds the documents. While they are searched it has a working type: binary for
 * text, so that no string is decoded, and a list of longs for tokens.
 */
record TextColumn(String name, int index, DataType type) implements Serializable {
  private static final long MAX_TOKEN = 0xffff_ffffL;

  /** Finds a top-level column of strings, binary, or lists of integers. */
  static TextColumn of(Dataset<Row> rows, String name) {
    int index = indexOf(rows, name);
    DataType type = rows.schema().fields()[index].dataType();
    boolean tokens = type instanceof ArrayType list && list.elementType() instanceof IntegralType;
    if (!tokens && !(type instanceof StringType) && !(type instanceof BinaryType)) {
      throw new IllegalArgumentException(
          "the column '%s' is %s: name one of strings, binary, or lists of integers"
              .formatted(name, type.simpleString()));
    }
    return new TextColumn(name, index, type);
  }

  static int indexOf(Dataset<Row> rows, String name) {
    int index = List.of(rows.columns()).indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "there is no column '%s': name one of %s"
              .formatted(name, Arrays.toString(rows.columns())));
    }
    return index;
  }

  /** The column of exactly this name, dots and all. */
  static Column column(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }

  /** The fields of each row, which unlike the row do not carry the schema. */
  static JavaRDD<Object[]> fields(Dataset<Row> rows) {
    return rows.javaRDD()
        .map(
            row -> {
              Object[] fields = new Object[row.length()];
              Arrays.setAll(fields, row::get);
              return fields;
            });
  }

  boolean hasTokens() {
    return type instanceof ArrayType;
  }

  int width() {
    return hasTokens() ? Integer.BYTES : 1;
  }

  /** Gives the column its working type. */
  Dataset<Row> toWorking(Dataset<Row> rows) {
    DataType working =
        type instanceof ArrayType list
            ? DataTypes.createArrayType(DataTypes.LongType, list.containsNull())
            : DataTypes.BinaryType;
    return rows.withColumn(name, column(name).cast(working));
  }

  /** Gives the column back the type and the metadata of {@code original}. */
  Dataset<Row> fromWorking(Dataset<Row> rows, StructField original) {
    return rows.withColumn(name, column(name).cast(type).as(name, original.metadata()));
  }

  /** The symbols of a working value. A null is an empty document. */
  byte[] bytes(@Nullable Object value) {
    if (!(value instanceof Seq<?> tokens)) {
      return value == null ? new byte[0] : (byte[]) value;
    }
    ByteBuffer bytes = ByteBuffer.allocate(tokens.size() * width()).order(ByteOrder.LITTLE_ENDIAN);
    for (Object token : CollectionConverters.asJava(tokens)) {
      if (!(token instanceof Long number) || number < 0 || number > MAX_TOKEN) {
        throw new IllegalArgumentException(
            "the column '%s' has the token %s: tokens are from 0 to %d"
                .formatted(name, token, MAX_TOKEN));
      }
      bytes.putInt(number.intValue());
    }
    return bytes.array();
  }

  /** The reverse of {@link #bytes}. */
  Object value(byte[] bytes) {
    if (!hasTokens()) {
      return bytes;
    }
    List<Long> tokens = new ArrayList<>();
    ByteBuffer symbols = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    while (symbols.hasRemaining()) {
      tokens.add(Integer.toUnsignedLong(symbols.getInt()));
    }
    return CollectionConverters.asScala(tokens);
  }
}
