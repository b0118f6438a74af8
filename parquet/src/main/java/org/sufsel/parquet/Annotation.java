package org.sufsel.parquet;

import static org.apache.parquet.format.FieldRepetitionType.OPTIONAL;
import static org.apache.parquet.format.FieldRepetitionType.REPEATED;
import static org.sufsel.formats.edit.Rewriter.ANNOTATION;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnOrder;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.ListType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.TypeDefinedOrder;
import org.sufsel.formats.edit.Ranges;
import org.sufsel.formats.io.BadInput;

/**
 * Copies every column, and adds a last one that lists each row's spans as {@code [start, end]}. It
 * takes the place of any that has its name.
 */
final class Annotation implements ParquetRewriter.Change {
  // The repetition level of the entry that starts a row, a later span, and the end of a span.
  private static final int NEW_ROW = 0;
  private static final int NEW_SPAN = 1;
  private static final int SAME_SPAN = 2;

  private final ParquetInput input;
  private final List<Column> kept;
  private final Column spans;

  Annotation(ParquetInput input) throws BadInput {
    this.input = input;
    if (isReplaced(input.documents)) {
      throw new BadInput(
          "its documents are in the column " + ANNOTATION + ", which the spans would replace",
          "rename that column");
    }
    kept = input.footer.columns().stream().filter(column -> !isReplaced(column)).toList();
    SchemaElement offset = new SchemaElement("element").setType(Type.INT64);
    spans =
        new Column(
            kept.size(),
            List.of(
                list(ANNOTATION),
                repeated(),
                list("element"),
                repeated(),
                offset.setRepetition_type(OPTIONAL)));
  }

  private static boolean isReplaced(Column column) {
    return column.path().getFirst().name.equals(ANNOTATION);
  }

  private static SchemaElement list(String name) {
    return new SchemaElement(name)
        .setRepetition_type(OPTIONAL)
        .setNum_children(1)
        .setConverted_type(ConvertedType.LIST)
        .setLogicalType(LogicalType.LIST(new ListType()));
  }

  private static SchemaElement repeated() {
    return new SchemaElement("list").setRepetition_type(REPEATED).setNum_children(1);
  }

  @Override
  public RowGroup write(EditedGroup group, ParquetOutput output) throws IOException {
    List<ColumnChunk> chunks = new ArrayList<>();
    for (Column column : kept) {
      chunks.add(group.copy(column, output));
    }
    chunks.add(writeSpans(group, output));
    return group.replacement(
        chunks,
        group.rows(),
        index -> index >= 0 && index < kept.size() && kept.get(index).index() == index);
  }

  /** Offsets count bytes in a string, and tokens in a list. */
  private ColumnChunk writeSpans(EditedGroup group, ParquetOutput output) throws IOException {
    CompressionCodec ofText = Objects.requireNonNull(group.chunk(input.documents).codec);
    CompressionCodec codec = Codecs.canCompress(ofText) ? ofText : CompressionCodec.GZIP;
    int symbolBytes = input.kind().width().bytes();
    int emptyList = spans.presentLevel();
    try (ChunkWriter writer =
        new ChunkWriter(spans, codec, false, input.source.workspace(), output)) {
      for (long row = 0; row < group.rows(); row++) {
        int repetition = NEW_ROW;
        for (Ranges cuts = group.edit(row).cuts(); cuts.next(); repetition = NEW_SPAN) {
          writer.writeLong(repetition, cuts.start() / symbolBytes);
          writer.writeLong(SAME_SPAN, cuts.end() / symbolBytes);
        }
        if (repetition == NEW_ROW) {
          writer.writeAbsent(NEW_ROW, emptyList);
        }
      }
      return writer.finish();
    }
  }

  @Override
  public void describe(FileMetaData metadata) {
    replaceInSchema(metadata.schema);
    List<ColumnOrder> orders = metadata.column_orders;
    metadata.unsetColumn_orders();
    if (orders != null && orders.size() == input.footer.columns().size()) {
      kept.forEach(column -> metadata.addToColumn_orders(orders.get(column.index())));
      metadata.addToColumn_orders(ColumnOrder.TYPE_ORDER(new TypeDefinedOrder()));
    }
    // Arrow and Spark keep schemas of their own, and trust them more.
    for (KeyValue entry :
        Objects.requireNonNullElse(metadata.key_value_metadata, List.<KeyValue>of())) {
      if (entry.isSetValue() && entry.key.equals(ArrowSchema.KEY)) {
        entry.setValue(ArrowSchema.withSpans(entry.value));
      } else if (entry.isSetValue() && entry.key.equals(SparkSchema.KEY)) {
        entry.setValue(SparkSchema.withSpans(entry.value));
      }
    }
  }

  private void replaceInSchema(List<SchemaElement> schema) {
    SchemaElement root = schema.getFirst();
    for (int from = 1; from < schema.size(); ) {
      int to = from;
      for (int unvisited = 1; unvisited > 0; to++) { // Finds the end of a subtree in preorder.
        unvisited += Math.max(0, schema.get(to).num_children) - 1;
      }
      if (schema.get(from).name.equals(ANNOTATION)) {
        schema.subList(from, to).clear();
        root.num_children--;
      } else {
        from = to;
      }
    }
    schema.addAll(spans.path());
    root.num_children++;
  }
}
