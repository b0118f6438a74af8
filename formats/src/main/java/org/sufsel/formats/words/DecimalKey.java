package org.sufsel.formats.words;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Escapes;

/**
 * Turns a decimal number into bytes that order as numbers do, exactly, and are equal just when the
 * numbers are.
 *
 * <p>A positive number is 0.d₁d₂… × 10^e, with no zero at either end of its digits. Its key is e,
 * the digits two to a byte, and a zero byte. A small e takes one byte, so that the start of the key
 * decides most comparisons. A negative number has the complement of that key, and zero lies between
 * the two.
 */
public final class DecimalKey {
  private static final int MAX_LENGTH = 1 << 16;
  private static final long MAX_EXPONENT = 1_000_000_000_000_000_000L;

  // The first byte of a key. A long exponent follows TINY or HUGE.
  private static final int ZERO = 0x80;
  private static final int TINY = 0x81;
  private static final int EXPONENT_ZERO = 0xc0;
  private static final int HUGE = 0xff;

  private final byte[] token;
  private int position;

  private DecimalKey(byte[] token) {
    this.token = token;
  }

  /** The key of a token such as {@code -12}, {@code .5} or {@code 1.0E+3}. */
  public static byte[] of(MemorySegment token) throws BadInput {
    if (token.byteSize() > MAX_LENGTH) {
      throw new BadInput(
          "a token of %d bytes is too long for a number, which may have %d"
              .formatted(token.byteSize(), MAX_LENGTH),
          "separate the numbers with white space");
    }
    return new DecimalKey(token.toArray(JAVA_BYTE)).parse();
  }

  private byte[] parse() throws BadInput {
    boolean negative = readSign();
    byte[] digits = new byte[token.length + 1];
    int wholeDigits = readDigits(digits, 0);
    int end = accept('.') ? readDigits(digits, wholeDigits) : wholeDigits;
    long exponent = accept('e') || accept('E') ? readExponent() : 0;
    if (end == 0 || position < token.length) {
      throw refusal("is not a decimal number");
    }
    int start = 0;
    while (start < end && digits[start] == 0) {
      start++;
    }
    while (end > start && digits[end - 1] == 0) {
      end--;
    }
    if (start == end) {
      return new byte[] {(byte) ZERO};
    }
    byte[] key = positiveKey(exponent + wholeDigits - start, digits, start, end);
    for (int i = 0; negative && i < key.length; i++) {
      key[i] = (byte) ~key[i];
    }
    return key;
  }

  private static byte[] positiveKey(long exponent, byte[] digits, int start, int end) {
    ByteBuffer key = ByteBuffer.allocate(3 + Long.BYTES + (end - start) / 2);
    int first = Math.clamp(EXPONENT_ZERO + exponent, TINY, HUGE);
    key.put((byte) first);
    if (first == TINY || first == HUGE) {
      key.putLong(exponent ^ Long.MIN_VALUE); // Flipping the sign bit gives unsigned order.
    }
    for (int i = start; i < end; i += 2) {
      key.put((byte) (1 + 10 * digits[i] + digits[i + 1]));
    }
    return Arrays.copyOf(key.array(), key.position() + 1);
  }

  private long readExponent() throws BadInput {
    boolean negative = readSign();
    if (!atDigit()) {
      throw refusal("is not a decimal number");
    }
    long exponent = 0;
    while (atDigit()) {
      if (exponent >= MAX_EXPONENT / 10) {
        throw refusal("has an exponent of more than 18 digits");
      }
      exponent = 10 * exponent + token[position++] - '0';
    }
    return negative ? -exponent : exponent;
  }

  /** Appends the values of digits to {@code digits[0, count)}, and returns the new count. */
  private int readDigits(byte[] digits, int count) {
    while (atDigit()) {
      digits[count++] = (byte) (token[position++] - '0');
    }
    return count;
  }

  private boolean readSign() {
    return !accept('+') && accept('-');
  }

  private boolean atDigit() {
    return position < token.length && token[position] >= '0' && token[position] <= '9';
  }

  private boolean accept(char c) {
    boolean found = position < token.length && token[position] == c;
    position += found ? 1 : 0;
    return found;
  }

  private BadInput refusal(String fault) {
    return new BadInput(
        Escapes.excerpt(new String(token, UTF_8)) + " " + fault,
        "keep only numbers such as -12, 0.5 or 1e3, with white space between them");
  }
}
