package org.sufsel.cli.ranks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Resources;

/**
 * Reads a file of ranks or positions, separated by commas or line ends. Plain numbers, of which
 * there may be millions, go straight into arrays.
 */
final class RequestFile<T> {
  private static final int CHUNK = 8 << 10;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** No valid item is this long, so a file of anything else is refused early. */
  private static final int MAX_ITEM_LENGTH = 100;

  /** The most digits that always fit a {@code long}. */
  private static final int SAFE_DIGITS = 18;

  /** A number is held twice: as it was read, and in the library's sorted copy. */
  private static final int BYTES_PER_NUMBER = 2 * Long.BYTES;

  private static final int BYTES_PER_OTHER_ITEM = 512;

  private final Coordinate<T> coordinate;
  private final String name;
  private final Resources resources;
  private final List<T> parts;
  private final StringBuilder item = new StringBuilder();
  private final long[] numbers = new long[CHUNK];
  private int numberCount;
  private long bytesHeld;
  private long line = 1;
  private long farthestItem;
  private long farthestLine;
  private long rowsNeeded;

  private RequestFile(Coordinate<T> coordinate, String name, Resources resources, List<T> parts) {
    this.coordinate = coordinate;
    this.name = name;
    this.resources = resources;
    this.parts = parts;
  }

  /** Adds the file's items to {@code parts}, and reserves their memory. */
  static <T> RowRequest.FarthestItem read(
      Coordinate<T> coordinate, Path path, Resources resources, List<T> parts) {
    RequestFile<T> file = new RequestFile<>(coordinate, Console.sourceName(path), resources, parts);
    try (Reader reader =
        new InputStreamReader(resources.console().open(path), UTF_8.newDecoder())) {
      file.readItems(reader);
    } catch (CharacterCodingException e) {
      throw new CommandException(file.name + " is not UTF-8: save it as plain text in UTF-8", e);
    } catch (IOException e) {
      throw CommandException.cannotRead(file.name, e);
    }
    resources.reserve("holding the " + coordinate.noun() + "s of " + file.name, file.bytesHeld);
    return new RowRequest.FarthestItem(
        file.place(file.farthestLine), Long.toString(file.farthestItem), file.rowsNeeded);
  }

  private void readItems(Reader reader) throws IOException {
    char[] chunk = new char[CHUNK];
    char previous = 0;
    for (int length; (length = reader.read(chunk)) >= 0; ) {
      for (int i = 0; i < length; i++) {
        char c = chunk[i];
        if (c == ',' || c == '\r' || c == '\n') {
          endItem();
          line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
        } else if (!item.isEmpty() || !isBlank(c)) {
          append(c);
        }
        previous = c;
      }
    }
    endItem();
    keepNumbers();
  }

  private void append(char c) {
    if (item.length() < MAX_ITEM_LENGTH) {
      item.append(c);
    } else if (!isBlank(c)) {
      throw new CommandException(
          "%s: too long for a %s: separate %2$ss with commas or line ends"
              .formatted(place(line), coordinate.noun()));
    }
  }

  private void endItem() {
    while (!item.isEmpty() && isBlank(item.charAt(item.length() - 1))) {
      item.setLength(item.length() - 1);
    }
    if (item.isEmpty()) {
      return;
    }
    if (isInteger()) {
      addInteger(Long.parseLong(item, 0, item.length(), 10));
    } else {
      addOtherItem();
    }
    item.setLength(0);
  }

  private boolean isInteger() {
    int from = item.charAt(0) == '-' ? 1 : 0;
    for (int i = from; i < item.length(); i++) {
      if (item.charAt(i) < '0' || item.charAt(i) > '9') {
        return false;
      }
    }
    return from < item.length() && item.length() <= SAFE_DIGITS;
  }

  private void addInteger(long rank) {
    long rows = rank < 0 ? -rank : rank + 1;
    if (rows > rowsNeeded) {
      rowsNeeded = rows;
      farthestItem = rank;
      farthestLine = line;
    }
    if (rank < 0) {
      addOtherItem();
      return;
    }
    numbers[numberCount++] = rank;
    if (numberCount == numbers.length) {
      keepNumbers();
    }
  }

  private void addOtherItem() {
    try {
      keep(coordinate.parse().apply(item.toString()), BYTES_PER_OTHER_ITEM);
    } catch (IllegalArgumentException e) {
      throw new CommandException(place(line) + ": " + e.getMessage(), e);
    }
  }

  private void keepNumbers() {
    keep(
        coordinate.of().apply(Arrays.copyOf(numbers, numberCount)),
        (long) numberCount * BYTES_PER_NUMBER);
    numberCount = 0;
  }

  /** Once over the cap, only counts bytes, so that the error can name a cap for the whole file. */
  private void keep(T part, long bytes) {
    bytesHeld += bytes;
    if (resources.hasRoomFor(bytesHeld)) {
      parts.add(part);
    }
  }

  private String place(long lineNumber) {
    return name + ", line " + lineNumber;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == BYTE_ORDER_MARK;
  }
}
