package org.sufsel.formats.tokens;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.LittleEndian;

/** The header of NumPy's format, versions 1 to 3: a magic number, then a Python dictionary. */
public final class NpyHeader {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int LENGTH_AT = 8;
  private static final int ALIGNMENT = 64;

  private NpyHeader() {}

  public static boolean hasMagic(ByteInput input) throws IOException {
    return input.startsWith(MAGIC);
  }

  /** Consumes the header. An array of several dimensions is taken row after row. */
  public static TokenArray read(ByteInput input) throws IOException {
    String dictionary = readDictionary(input);
    String type = value(dictionary, "descr", "['\"]?([^'\",]*)");
    if (!type.matches("[<>|=]?[iu][1248]")) {
      throw new BadInput(
          "its elements, of type " + Escapes.excerpt(type) + ", are not integers",
          "save the tokens with an integer dtype");
    }
    boolean byColumn = value(dictionary, "fortran_order", "(True|False)").equals("True");
    long count = count(value(dictionary, "shape", "\\(([^)]*)\\)"), byColumn);
    int bytes = type.charAt(type.length() - 1) - '0';
    return new TokenArray(bytes, type.contains("i"), type.startsWith(">"), count);
  }

  /** The header of an array of {@code count} unsigned integers, each {@code bytes} wide. */
  public static byte[] ofUnsigned(int bytes, long count) {
    return of((bytes == 1 ? "'|u" : "'<u") + bytes + "'", count);
  }

  /** The header of an array of {@code count} records, with a 64-bit integer for each field. */
  public static byte[] ofRecords(List<String> fields, long count) {
    return ofRecords(fields, List.of(), count);
  }

  /** The same, except that the fields among {@code doubles} hold floating-point numbers. */
  public static byte[] ofRecords(List<String> fields, List<String> doubles, long count) {
    Stream<String> types =
        fields.stream()
            .map(name -> "('" + name + (doubles.contains(name) ? "', '<f8')" : "', '<i8')"));
    return of(types.toList().toString(), count);
  }

  /** Returns what gives a header a smaller count, and leaves its size and all else as they were. */
  static LongFunction<byte[]> resizer(byte[] header) throws BadInput {
    String text = new String(header, ISO_8859_1);
    Matcher shape =
        Pattern.compile("(['\"]shape['\"]\\s*+:\\s*+\\(\\s*+)(\\d+)(L?\\s*+,\\s*+\\).*})")
            .matcher(text);
    if (!shape.find()) {
      throw new BadInput(
          "its array is not one row of tokens, and rows that were cut would differ in length",
          "save it flattened, or print the spans instead");
    }
    return count -> {
      String digits = Long.toString(count);
      String padding = " ".repeat(shape.group(2).length() - digits.length());
      String rest = shape.group(3) + padding + text.substring(shape.end());
      return (text.substring(0, shape.start(2)) + digits + rest).getBytes(ISO_8859_1);
    };
  }

  /** Version 1.0, padded to a size that does not depend on {@code count}. */
  private static byte[] of(String type, long count) {
    int prefix = LENGTH_AT + Short.BYTES;
    int longest = prefix + dictionary(type, Long.MAX_VALUE).length() + 1;
    int length = Math.ceilDiv(longest, ALIGNMENT) * ALIGNMENT - prefix;
    String dictionary = dictionary(type, count);
    return ByteBuffer.allocate(prefix + length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .put(new byte[] {1, 0})
        .putShort((short) length)
        .put(
            (dictionary + " ".repeat(length - dictionary.length() - 1) + "\n").getBytes(ISO_8859_1))
        .array();
  }

  private static String dictionary(String type, long count) {
    return "{'descr': " + type + ", 'fortran_order': False, 'shape': (" + count + ",), }";
  }

  private static String readDictionary(ByteInput input) throws IOException {
    byte[] head = input.peek(LENGTH_AT + Integer.BYTES);
    if (head.length < LENGTH_AT + Integer.BYTES) {
      throw damaged("is cut short after " + head.length + " bytes");
    }
    int version = Byte.toUnsignedInt(head[MAGIC.length]);
    if (version < 1 || version > 3) {
      throw damaged("has the unknown version " + version);
    }
    int lengthBytes = version == 1 ? Short.BYTES : Integer.BYTES;
    long length = LittleEndian.unsigned(head, LENGTH_AT, lengthBytes);
    input.advance(LENGTH_AT + lengthBytes);
    if (length > ByteInput.WINDOW) {
      throw damaged("claims " + length + " bytes, too many for an array of integers");
    }
    byte[] dictionary = input.readNBytes((int) length);
    if (dictionary.length < length) {
      throw damaged("is cut short after " + input.offset() + " bytes");
    }
    return new String(dictionary, ISO_8859_1);
  }

  private static String value(String dictionary, String key, String form) throws BadInput {
    Matcher entry = Pattern.compile("['\"]" + key + "['\"]\\s*+:\\s*+" + form).matcher(dictionary);
    if (!entry.find()) {
      throw damaged("has no " + key);
    }
    return entry.group(1);
  }

  private static long count(String shape, boolean byColumn) throws BadInput {
    long count = 1;
    int longAxes = 0;
    try {
      for (String axis : shape.replace("L", "").split(",", -1)) { // Python 2 wrote 3L.
        long length = axis.isBlank() ? 1 : Long.parseLong(axis.strip());
        if (length < 0) {
          throw new NumberFormatException();
        }
        count = Math.multiplyExact(count, length);
        longAxes += length > 1 ? 1 : 0;
      }
    } catch (NumberFormatException | ArithmeticException _) {
      throw damaged("has the impossible shape " + Escapes.excerpt(shape));
    }
    if (byColumn && longAxes > 1) {
      throw new BadInput(
          "its array is stored column by column (fortran_order)",
          "save numpy.ascontiguousarray of it");
    }
    return count;
  }

  private static BadInput damaged(String how) {
    return new BadInput("its NumPy header " + how, "copy or write the file again");
  }
}
