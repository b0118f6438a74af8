package org.sufsel.parquet;

import static org.apache.parquet.format.FieldRepetitionType.REPEATED;
import static org.apache.parquet.format.FieldRepetitionType.REQUIRED;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;

/**
 * A leaf of the schema. Each entry of a column has two levels. Its repetition level is 0 if it
 * starts a row. Its definition level counts the optional and repeated nodes on the path that are
 * present, so only an entry at the highest level has a value.
 *
 * @param index its place among the chunks of a row group
 * @param path the nodes from below the root down to the leaf
 */
record Column(int index, List<SchemaElement> path) {
  /** Returns the leaves of a schema, whose nodes are in preorder. */
  static List<Column> allOf(List<SchemaElement> schema) {
    List<Column> columns = new ArrayList<>();
    Iterator<SchemaElement> nodes = schema.iterator();
    addChildren(nodes.next(), nodes, List.of(), columns);
    if (nodes.hasNext()) {
      throw new IllegalArgumentException("the schema has nodes outside its root");
    }
    return columns;
  }

  private static void addChildren(
      SchemaElement parent,
      Iterator<SchemaElement> nodes,
      List<SchemaElement> above,
      List<Column> columns) {
    for (int i = 0; i < parent.num_children; i++) {
      SchemaElement node = nodes.next();
      List<SchemaElement> path = new ArrayList<>(above);
      path.add(node);
      if (!node.isSetRepetition_type()) {
        throw new IllegalArgumentException("a node of the schema has no repetition");
      } else if (node.isSetType() && node.num_children == 0) {
        columns.add(new Column(columns.size(), path));
      } else {
        addChildren(node, nodes, path, columns);
      }
    }
  }

  SchemaElement leaf() {
    return path.getLast();
  }

  /** The names of all nodes on its path, as a chunk's metadata has them. */
  List<String> pathInSchema() {
    return path.stream().map(SchemaElement::getName).toList();
  }

  /** Its dotted name as users know it, without the nodes that only spell out a list. */
  String name() {
    StringJoiner name = new StringJoiner(".");
    for (int i = 0; i < path.size(); i++) {
      if (!isInsideList(i)) {
        name.add(path.get(i).name);
      }
    }
    return name.toString();
  }

  /** A list is a group, a repeated node and its element. Old files leave out the last. */
  private boolean isInsideList(int node) {
    return (node >= 1 && isList(path.get(node - 1)))
        || (node >= 2 && isList(path.get(node - 2)) && path.get(node - 1).num_children == 1);
  }

  private static boolean isList(SchemaElement node) {
    return node.converted_type == ConvertedType.LIST
        || (node.isSetLogicalType() && node.logicalType.isSetLIST());
  }

  int maxRepetition() {
    return (int) path.stream().filter(node -> node.repetition_type == REPEATED).count();
  }

  int maxDefinition() {
    return (int) path.stream().filter(node -> node.repetition_type != REQUIRED).count();
  }

  /** The lowest definition level of a row that is not null: it has a value, or an empty list. */
  int presentLevel() {
    return (int)
        path.stream()
            .takeWhile(node -> node.repetition_type != REPEATED)
            .filter(node -> node.repetition_type != REQUIRED)
            .count();
  }

  /** Whether each row has one string, or one array of bytes. */
  boolean isText() {
    return maxRepetition() == 0 && holdsBytes();
  }

  /** Whether each row has one list of integers. */
  boolean isTokens() {
    boolean isElement = leaf().repetition_type == REPEATED || isInsideList(path.size() - 1);
    return maxRepetition() == 1 && isElement && holdsIntegers();
  }

  /** Whether its values must be UTF-8. */
  boolean holdsStrings() {
    return switch (annotation()) {
      case "STRING", "UTF8", "JSON", "ENUM" -> leaf().type == Type.BYTE_ARRAY;
      default -> false;
    };
  }

  private boolean holdsBytes() {
    return holdsStrings() || (leaf().type == Type.BYTE_ARRAY && annotation().isEmpty());
  }

  boolean holdsIntegers() {
    return (leaf().type == Type.INT32 || leaf().type == Type.INT64)
        && annotation().matches("|U?INT_\\d+");
  }

  boolean isUnsigned() {
    return annotation().startsWith("UINT");
  }

  /** The width of its integers. */
  int bits() {
    String annotation = annotation();
    int physical = leaf().type == Type.INT32 ? Integer.SIZE : Long.SIZE;
    return annotation.isEmpty() ? physical : Integer.parseInt(annotation.replaceAll("\\D", ""));
  }

  /** What its stored type stands for, such as STRING, DATE or UINT_16, or else nothing. */
  String annotation() {
    SchemaElement leaf = leaf();
    if (leaf.isSetLogicalType() && leaf.logicalType.isSetINTEGER()) {
      var integer = leaf.logicalType.getINTEGER();
      return (integer.isSigned ? "INT_" : "UINT_") + Byte.toUnsignedInt(integer.bitWidth);
    }
    if (leaf.isSetLogicalType() && leaf.logicalType.isSet()) {
      return leaf.logicalType.getSetField().name();
    }
    return leaf.isSetConverted_type() ? leaf.converted_type.name() : "";
  }

  /** Its type in messages, such as "list of int32". */
  String typeName() {
    String type = annotation().isEmpty() ? leaf().type.name() : annotation();
    if (holdsBytes()) {
      type = holdsStrings() ? "string" : "binary";
    } else if (holdsIntegers()) {
      type = (isUnsigned() ? "uint" : "int") + bits();
    } else if (type.equals("UNKNOWN")) {
      type = "null";
    }
    boolean inRecords =
        maxRepetition() > 0 && leaf().repetition_type != REPEATED && !isInsideList(path.size() - 1);
    return (inRecords ? "" : "list of ".repeat(maxRepetition()))
        + type.toLowerCase(Locale.ROOT)
        + (inRecords ? " in a list of records" : "");
  }

  /** What Parquet's decoders and encoders need to know. */
  ColumnDescriptor descriptor() {
    SchemaElement leaf = leaf();
    PrimitiveTypeName stored =
        leaf.type == Type.BYTE_ARRAY
            ? PrimitiveTypeName.BINARY
            : PrimitiveTypeName.valueOf(leaf.type.name());
    Repetition repetition = Repetition.valueOf(leaf.repetition_type.name());
    return new ColumnDescriptor(
        pathInSchema().toArray(String[]::new),
        new PrimitiveType(repetition, stored, leaf.type_length, leaf.name),
        maxRepetition(),
        maxDefinition());
  }
}
