package org.sufsel.parquet;

import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.foreign.MemorySegment;
import java.util.UUID;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteSink;

/** Names each row by its {@code id}, spelled as JSON would spell it. */
final class RowNames {
  private static final int UUID_BYTES = 16;

  private enum Kind {
    TEXT,
    SIGNED,
    UNSIGNED,
    REAL,
    UUID
  }

  private final Column column;
  private final Kind kind;

  private RowNames(Column column, Kind kind) {
    this.column = column;
    this.kind = kind;
  }

  /** Returns null if no column but that of the documents can name the rows. */
  static @Nullable RowNames of(Footer footer, Column documents, String name) {
    Column id = footer.flat(name);
    if (id == null || id.index() == documents.index()) {
      return null;
    } else if (id.isText()) {
      return new RowNames(id, Kind.TEXT);
    } else if (id.holdsIntegers()) {
      return new RowNames(id, id.isUnsigned() ? Kind.UNSIGNED : Kind.SIGNED);
    } else if (id.leaf().type == Type.DOUBLE) { // What pandas makes of integers with a null.
      return new RowNames(id, Kind.REAL);
    }
    boolean isUuid = id.annotation().equals("UUID") && id.leaf().type_length == UUID_BYTES;
    return isUuid ? new RowNames(id, Kind.UUID) : null;
  }

  Column column() {
    return column;
  }

  /** Reads the next row from a cursor on {@link #column}. A null gives no name. */
  void read(ColumnCursor id, ByteSink name) throws BadInput {
    id.startRow();
    if (id.hasValue()) {
      name.write(spell(id));
    }
    id.next();
  }

  private MemorySegment spell(ColumnCursor id) throws BadInput {
    return switch (kind) {
      case TEXT -> id.bytes();
      case SIGNED -> ascii(Long.toString(id.integer()));
      case UNSIGNED -> ascii(Long.toUnsignedString(id.integer()));
      case REAL -> ascii(Double.toString(id.real()));
      case UUID -> ascii(uuid(id.bytes()).toString());
    };
  }

  private static UUID uuid(MemorySegment bytes) {
    var half = JAVA_LONG_UNALIGNED.withOrder(BIG_ENDIAN);
    return new UUID(bytes.getAtIndex(half, 0), bytes.getAtIndex(half, 1));
  }

  private static MemorySegment ascii(String text) {
    return MemorySegment.ofArray(text.getBytes(US_ASCII));
  }
}
