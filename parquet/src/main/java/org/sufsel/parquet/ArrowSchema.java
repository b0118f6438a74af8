package org.sufsel.parquet;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.sufsel.formats.edit.Rewriter.ANNOTATION;

import com.google.flatbuffers.FlatBufferBuilder;
import com.google.flatbuffers.Table;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adds the spans to the schema that Arrow stores in a footer. That schema holds what Parquet's
 * cannot, such as time zones, and Arrow ignores it unless it has a field for each column.
 *
 * <p>It is a FlatBuffer: a Message that holds a Schema, as in Arrow's Message.fbs and Schema.fbs.
 * FlatBuffers point forward only, so a new Message and Schema are put in front of the old bytes,
 * and point at the old fields. No type but that of the spans need be understood.
 */
final class ArrowSchema {
  static final String KEY = "ARROW:schema";

  /** Precedes the length of a message, except in those from before Arrow 0.15. */
  private static final int CONTINUATION = -1;

  // The slots of the tables Message, Schema, Field and Int.
  private static final int MESSAGE_VERSION = 0;
  private static final int MESSAGE_HEADER_TYPE = 1;
  private static final int MESSAGE_HEADER = 2;
  private static final int MESSAGE_METADATA = 4;
  private static final int SCHEMA_ENDIANNESS = 0;
  private static final int SCHEMA_FIELDS = 1;
  private static final int SCHEMA_METADATA = 2;
  private static final int SCHEMA_FEATURES = 3;
  private static final int FIELD_NAME = 0;
  private static final int FIELD_NULLABLE = 1;
  private static final int FIELD_TYPE_TAG = 2;
  private static final int FIELD_TYPE = 3;
  private static final int FIELD_CHILDREN = 5;
  private static final int INT_BITS = 0;
  private static final int INT_SIGNED = 1;

  // The tags of the unions MessageHeader and Type.
  private static final byte SCHEMA = 1;
  private static final byte INT = 2;
  private static final byte LIST = 12;

  private final FlatBufferBuilder builder = new FlatBufferBuilder();
  private final OldTable message;

  /** The builder's offset of the first old byte. It counts from the end of the buffer. */
  private final int oldStart;

  private ArrowSchema(ByteBuffer old) {
    message = new OldTable(old, old.getInt(0));
    builder.startVector(1, old.remaining(), Long.BYTES);
    for (int i = old.remaining() - 1; i >= 0; i--) {
      builder.putByte(old.get(i));
    }
    oldStart = builder.offset();
    builder.endVector();
  }

  /** Takes and returns Base64. A value that is no schema is returned as it is. */
  static String withSpans(String stored) {
    try {
      ByteBuffer framed = ByteBuffer.wrap(Base64.getDecoder().decode(stored)).order(LITTLE_ENDIAN);
      int length = framed.getInt();
      length = length == CONTINUATION ? framed.getInt() : length;
      ByteBuffer old = framed.slice(framed.position(), length).order(LITTLE_ENDIAN);
      byte[] message = new ArrowSchema(old).build();
      ByteBuffer result = ByteBuffer.allocate(2 * Integer.BYTES + message.length);
      result.order(LITTLE_ENDIAN).putInt(CONTINUATION).putInt(message.length).put(message);
      return Base64.getEncoder().encodeToString(result.array());
    } catch (RuntimeException _) {
      return stored;
    }
  }

  private byte[] build() {
    int schema = schema(message.table(MESSAGE_HEADER));
    builder.startTable(MESSAGE_METADATA + 1);
    builder.addShort(MESSAGE_VERSION, message.shortAt(MESSAGE_VERSION), 0);
    builder.addByte(MESSAGE_HEADER_TYPE, SCHEMA, 0);
    builder.addOffset(MESSAGE_HEADER, schema, 0);
    keep(message, MESSAGE_METADATA);
    builder.finish(builder.endTable());
    return builder.sizedByteArray();
  }

  private int schema(OldTable old) {
    List<Integer> fields = new ArrayList<>();
    for (OldTable field : old.tables(SCHEMA_FIELDS)) {
      if (!field.string(FIELD_NAME).equals(ANNOTATION)) {
        fields.add(oldStart - field.position());
      }
    }
    fields.add(list(ANNOTATION, list("element", int64("element"))));
    int vector = builder.createVectorOfTables(fields.stream().mapToInt(field -> field).toArray());
    builder.startTable(SCHEMA_FEATURES + 1);
    builder.addShort(SCHEMA_ENDIANNESS, old.shortAt(SCHEMA_ENDIANNESS), 0);
    builder.addOffset(SCHEMA_FIELDS, vector, 0);
    keep(old, SCHEMA_METADATA);
    keep(old, SCHEMA_FEATURES);
    return builder.endTable();
  }

  /** Points a slot of the open table at what the old table has there. */
  private void keep(OldTable old, int slot) {
    if (old.has(slot)) {
      builder.addOffset(slot, oldStart - old.target(slot), 0);
    }
  }

  private int int64(String name) {
    builder.startTable(INT_SIGNED + 1);
    builder.addInt(INT_BITS, Long.SIZE, 0);
    builder.addBoolean(INT_SIGNED, true, false);
    return field(name, INT, builder.endTable());
  }

  private int list(String name, int element) {
    builder.startTable(0);
    return field(name, LIST, builder.endTable(), element);
  }

  private int field(String name, byte tag, int type, int... children) {
    int string = builder.createString(name);
    int vector = builder.createVectorOfTables(children);
    builder.startTable(FIELD_CHILDREN + 1);
    builder.addOffset(FIELD_NAME, string, 0);
    builder.addBoolean(FIELD_NULLABLE, true, false);
    builder.addByte(FIELD_TYPE_TAG, tag, 0);
    builder.addOffset(FIELD_TYPE, type, 0);
    builder.addOffset(FIELD_CHILDREN, vector, 0);
    return builder.endTable();
  }

  /** A table of the old bytes, read by slot. */
  private static final class OldTable extends Table {
    OldTable(ByteBuffer bytes, int position) {
      __reset(position, bytes);
    }

    int position() {
      return bb_pos;
    }

    /** A vtable has two lengths, then two bytes for each slot. */
    private int offset(int slot) {
      return __offset(2 * (2 + slot));
    }

    boolean has(int slot) {
      return offset(slot) != 0;
    }

    int target(int slot) {
      return __indirect(bb_pos + offset(slot));
    }

    short shortAt(int slot) {
      return has(slot) ? bb.getShort(bb_pos + offset(slot)) : 0;
    }

    String string(int slot) {
      return has(slot) ? __string(bb_pos + offset(slot)) : "";
    }

    OldTable table(int slot) {
      return new OldTable(bb, target(slot));
    }

    List<OldTable> tables(int slot) {
      int first = __vector(offset(slot));
      return IntStream.range(0, __vector_len(offset(slot)))
          .mapToObj(i -> new OldTable(bb, __indirect(first + i * Integer.BYTES)))
          .toList();
    }
  }
}
