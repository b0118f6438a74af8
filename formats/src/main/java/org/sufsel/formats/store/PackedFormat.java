package org.sufsel.formats.store;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.sufsel.formats.io.LittleEndian.INT;
import static org.sufsel.formats.io.LittleEndian.LONG;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.sufsel.Monitor;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.LittleEndian;

/**
 * Stores {@link Contents} so that they can be mapped in place: a header, the symbols, and nine
 * tables. docs/formats.md gives the layout.
 *
 * <p>Checksums cover the header, the tables and the symbols. Opening a large file does not read its
 * symbols: that is left to its {@link Contents#symbolCheck}.
 */
public final class PackedFormat {
  private static final byte[] MAGIC = {(byte) 0x89, 'S', 'U', 'F', 'S', 'E', 'L', '\n'};
  private static final int VERSION = 1;
  private static final int SECTIONS = 10;

  private static final int VERSION_AT = 8;
  private static final int WIDTH_AT = 12;
  private static final int ALPHABET_AT = 13;
  private static final int IS_COLLECTION_AT = 14;
  private static final int HAS_SYMBOLS_CHECKSUM_AT = 15;
  private static final int SIZES_AT = 16;
  private static final int BOTH_STRANDS_AT = 96;
  private static final int SYMBOLS_CHECKSUM_AT = 116;
  private static final int TABLES_CHECKSUM_AT = 120;
  private static final int HEADER_CHECKSUM_AT = 124;
  private static final int HEADER_BYTES = 128;

  /** Symbols of up to this size are checked on opening, which takes about a millisecond. */
  private static final int CHECKED_AT_ONCE = 4 << 20;

  private static final int CHECKSUM_STEP = 64 << 10;
  private static final int WRITE_STEP = 256 << 10;

  private PackedFormat() {}

  public static boolean hasMagic(ByteInput input) throws IOException {
    return input.startsWith(MAGIC);
  }

  /** Reads the kind of symbols from the header that comes next, without consuming it. */
  public static SymbolKind peekKind(ByteInput input) throws IOException {
    MemorySegment header = checkedHeader(MemorySegment.ofArray(input.peek(HEADER_BYTES)));
    return new SymbolKind(width(header), alphabet(header));
  }

  /** Reads whether it holds both strands, in the same way. */
  public static boolean peekBothStrands(ByteInput input) throws IOException {
    MemorySegment header = checkedHeader(MemorySegment.ofArray(input.peek(HEADER_BYTES)));
    return header.get(JAVA_BYTE, BOTH_STRANDS_AT) != 0;
  }

  public static void write(Contents contents, OutputStream output, Monitor monitor)
      throws IOException {
    List<MemorySegment> sections = sections(contents);
    output.write(header(contents, sections).toArray(JAVA_BYTE));
    byte[] step = new byte[WRITE_STEP];
    long total = sections.stream().mapToLong(MemorySegment::byteSize).sum();
    long done = 0;
    for (MemorySegment section : sections) {
      long size = section.byteSize();
      for (long offset = 0; offset < size; offset += WRITE_STEP) {
        monitor.progress("writing", done + offset, total);
        int count = (int) Math.min(WRITE_STEP, size - offset);
        MemorySegment.copy(section, JAVA_BYTE, offset, step, 0, count);
        output.write(step, 0, count);
      }
      output.write(new byte[(int) (padded(size) - size)]);
      done += size;
    }
    monitor.progress("writing", total, total);
  }

  /** Checks a packed file, in time linear in its tables, and returns views of it. */
  public static Contents read(MemorySegment file) throws BadInput {
    MemorySegment header = checkedHeader(file);
    List<MemorySegment> sections = split(file);
    if (tablesChecksum(sections) != header.get(INT, TABLES_CHECKSUM_AT)) {
      throw damaged("its tables do not match their checksum");
    }
    Origins origins =
        new Origins(
            new StringTable(sections.get(2), sections.get(3)),
            sections.get(4),
            new StringTable(sections.get(5), sections.get(6)),
            sections.get(7),
            MemorySegment.NULL,
            header.get(JAVA_BYTE, BOTH_STRANDS_AT) != 0);
    Contents contents =
        new Contents(
            sections.get(0),
            width(header),
            alphabet(header),
            header.get(JAVA_BYTE, IS_COLLECTION_AT) == 0 ? null : sections.get(1),
            origins,
            new StringTable(sections.get(8), sections.get(9)));
    if (contents.symbols().byteSize() > CHECKED_AT_ONCE) {
      return contents.withSymbolCheck(() -> checkSymbols(contents, header));
    }
    checkSymbols(contents, header);
    return contents;
  }

  private static void checkSymbols(Contents contents, MemorySegment header) throws BadInput {
    if (header.get(JAVA_BYTE, HAS_SYMBOLS_CHECKSUM_AT) == 0) {
      checkValues(contents);
    } else if (symbolsChecksum(contents) != header.get(INT, SYMBOLS_CHECKSUM_AT)) {
      throw damaged("its symbols do not match their checksum");
    }
  }

  /**
   * Release 0.1.0 wrote no checksum of the symbols. Its files are held to what their readers rely
   * on: each terminator is a zero, and each symbol stands for something.
   */
  private static void checkValues(Contents contents) throws BadInput {
    int width = contents.width().bytes();
    long position = 0;
    for (long document = 0; document < contents.documentCount(); document++) {
      Interrupts.checkAt(document);
      long end = position + contents.document(document).byteSize() / width;
      for (; contents.alphabet().isUnicode() && position < end; position++) {
        Interrupts.checkAt(position);
        if (!isSpelt(LittleEndian.unsignedAtIndex(contents.symbols(), position, width), contents)) {
          throw damaged("the symbol at position %d stands for nothing".formatted(position));
        }
      }
      if (contents.ends() != null
          && LittleEndian.unsignedAtIndex(contents.symbols(), end, width) != 0) {
        throw damaged("document %d has lost its terminator".formatted(document));
      }
      position = end + 1;
    }
  }

  private static boolean isSpelt(long symbol, Contents contents) {
    return contents.alphabet().hasDictionary()
        ? symbol % 2 == 1 && symbol / 2 < contents.dictionary().size()
        : symbol <= Character.MAX_CODE_POINT;
  }

  private static List<MemorySegment> sections(Contents contents) {
    Origins origins = contents.origins();
    return List.of(
        contents.symbols(),
        Objects.requireNonNullElse(contents.ends(), MemorySegment.NULL),
        origins.names().ends(),
        origins.names().bytes(),
        origins.lines(),
        origins.files().ends(),
        origins.files().bytes(),
        origins.firstDocuments(),
        contents.dictionary().ends(),
        contents.dictionary().bytes());
  }

  private static MemorySegment header(Contents contents, List<MemorySegment> sections) {
    MemorySegment header = MemorySegment.ofArray(new byte[HEADER_BYTES]);
    header.copyFrom(MemorySegment.ofArray(MAGIC));
    header.set(INT, VERSION_AT, VERSION);
    header.set(JAVA_BYTE, WIDTH_AT, (byte) contents.width().bytes());
    header.set(JAVA_BYTE, ALPHABET_AT, (byte) contents.alphabet().code);
    header.set(JAVA_BYTE, IS_COLLECTION_AT, (byte) (contents.ends() == null ? 0 : 1));
    for (int i = 0; i < SECTIONS; i++) {
      header.asSlice(SIZES_AT).setAtIndex(LONG, i, sections.get(i).byteSize());
    }
    header.set(JAVA_BYTE, BOTH_STRANDS_AT, (byte) (contents.origins().bothStrands() ? 1 : 0));
    header.set(JAVA_BYTE, HAS_SYMBOLS_CHECKSUM_AT, (byte) 1);
    header.set(INT, SYMBOLS_CHECKSUM_AT, symbolsChecksum(contents));
    header.set(INT, TABLES_CHECKSUM_AT, tablesChecksum(sections));
    header.set(INT, HEADER_CHECKSUM_AT, headerChecksum(header));
    return header;
  }

  private static MemorySegment checkedHeader(MemorySegment file) throws BadInput {
    int compared = (int) Math.min(MAGIC.length, file.byteSize());
    if (MemorySegment.mismatch(file, 0, compared, MemorySegment.ofArray(MAGIC), 0, compared) >= 0) {
      throw new BadInput(
          "it does not start as a packed file does",
          "pack it again, or name its %s",
          Setting.FORMAT);
    }
    if (file.byteSize() < HEADER_BYTES) {
      throw cutShort(file.byteSize());
    }
    long version = Integer.toUnsignedLong(file.get(INT, VERSION_AT));
    if (version != VERSION) {
      throw new BadInput(
          "it is packed in format version %d, and this release reads version %d"
              .formatted(version, VERSION),
          "upgrade sufsel, or pack the input again");
    }
    if (headerChecksum(file) != file.get(INT, HEADER_CHECKSUM_AT)) {
      throw damaged("its header does not match its checksum");
    }
    return file.asSlice(0, HEADER_BYTES);
  }

  private static List<MemorySegment> split(MemorySegment file) throws BadInput {
    List<MemorySegment> sections = new ArrayList<>();
    long offset = HEADER_BYTES;
    for (int i = 0; i < SECTIONS; i++) {
      long size = file.asSlice(SIZES_AT).getAtIndex(LONG, i);
      if (size < 0 || size > file.byteSize() || padded(size) > file.byteSize() - offset) {
        throw cutShort(file.byteSize());
      }
      sections.add(file.asSlice(offset, size));
      offset += padded(size);
    }
    if (offset != file.byteSize()) {
      throw damaged("it should end after %d bytes, but has %d".formatted(offset, file.byteSize()));
    }
    return sections;
  }

  private static SymbolWidth width(MemorySegment header) throws BadInput {
    for (SymbolWidth width : SymbolWidth.values()) {
      if (width.bytes() == header.get(JAVA_BYTE, WIDTH_AT)) {
        return width;
      }
    }
    throw damaged("its symbols have an unknown width");
  }

  private static Alphabet alphabet(MemorySegment header) throws BadInput {
    for (Alphabet alphabet : Alphabet.values()) {
      if (alphabet.code == header.get(JAVA_BYTE, ALPHABET_AT)) {
        return alphabet;
      }
    }
    throw damaged("its symbols are of an unknown kind");
  }

  private static int headerChecksum(MemorySegment header) {
    return checksum(List.of(header.asSlice(0, HEADER_CHECKSUM_AT)));
  }

  private static int symbolsChecksum(Contents contents) {
    return checksum(List.of(contents.symbols()));
  }

  private static int tablesChecksum(List<MemorySegment> sections) {
    return checksum(sections.subList(1, SECTIONS));
  }

  /** Bytes are copied first, as the checksum's intrinsic would crash on a file that has shrunk. */
  private static int checksum(List<MemorySegment> parts) {
    CRC32C crc = new CRC32C();
    byte[] step = new byte[CHECKSUM_STEP];
    for (MemorySegment part : parts) {
      for (long offset = 0; offset < part.byteSize(); offset += step.length) {
        Interrupts.check();
        int count = (int) Math.min(step.length, part.byteSize() - offset);
        MemorySegment.copy(part, JAVA_BYTE, offset, step, 0, count);
        crc.update(step, 0, count);
      }
    }
    return (int) crc.getValue();
  }

  private static long padded(long size) {
    return Math.ceilDiv(size, Long.BYTES) * Long.BYTES;
  }

  private static BadInput cutShort(long size) {
    return new BadInput(
        "the packed file is cut short after %d bytes".formatted(size), "copy or pack it again");
  }

  private static BadInput damaged(String how) {
    return new BadInput("the packed file is damaged: " + how, "copy or pack it again");
  }
}
