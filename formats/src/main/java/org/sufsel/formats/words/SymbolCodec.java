package org.sufsel.formats.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.stream.LongStream;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.StringTable;

/** Translates between the symbols of a text and the way that people write them. */
public final class SymbolCodec {
  private SymbolCodec() {}

  /** How a symbol that occurs in the text is written. */
  public static String of(Contents contents, long symbol) {
    return switch (contents.alphabet()) {
      case BYTES, UPPER_CASE_BYTES, SEQUENCE_BYTES, CHARS -> Character.toString((int) symbol);
      case TOKENS -> Long.toString(symbol);
      case WORDS, LINES, NUMBERS -> contents.dictionary().get(symbol / 2);
      case FOLDED_WORDS ->
          new String(
              Folding.fold(contents.dictionary().slice(symbol / 2)).toArray(ValueLayout.JAVA_BYTE),
              UTF_8);
    };
  }

  /** Reads a pattern's unsigned symbols in the way that the text was read. */
  public static int[] parse(Contents contents, byte[] pattern) throws BadInput {
    Alphabet alphabet = contents.alphabet();
    LongStream.Builder symbols = LongStream.builder();
    Tokenizer tokenizer = new Tokenizer(MemorySegment.ofArray(pattern));
    switch (alphabet) {
      case BYTES, UPPER_CASE_BYTES, SEQUENCE_BYTES -> {
        for (byte b : pattern) {
          if (alphabet.isSequence() && (b == ' ' || (b >= '\t' && b <= '\r'))) {
            continue;
          }
          boolean raised = alphabet == Alphabet.UPPER_CASE_BYTES && b >= 'a' && b <= 'z';
          symbols.add(raised ? b - 'a' + 'A' : Byte.toUnsignedInt(b));
        }
      }
      case TOKENS -> {
        for (String token : new String(pattern, UTF_8).split("[\\s,]+", -1)) {
          if (!token.isEmpty()) {
            symbols.add(token(token, contents.width().maxSymbol()));
          }
        }
      }
      case CHARS -> {
        for (int c = tokenizer.nextChar(); c != Tokenizer.END; c = tokenizer.nextChar()) {
          symbols.add(c);
        }
      }
      case WORDS, FOLDED_WORDS, LINES, NUMBERS -> {
        while (tokenizer.nextToken(alphabet)) {
          symbols.add(lookUp(contents.dictionary(), TokenOrder.of(alphabet), tokenizer.token()));
        }
      }
    }
    return symbols.build().mapToInt(symbol -> (int) symbol).toArray();
  }

  private static long token(String token, long max) throws BadInput {
    if (!token.matches("\\d{1,18}") || Long.parseLong(token) > max) {
      throw new BadInput(
          Escapes.excerpt(token) + " is not a token",
          "write numbers from 0 to " + max + ", with spaces or commas between them");
    }
    return Long.parseLong(token);
  }

  /** The odd symbol of a token that is in the dictionary, or else the even one of its gap. */
  private static long lookUp(StringTable dictionary, TokenOrder order, MemorySegment token)
      throws BadInput {
    MemorySegment key = order.key(token);
    long low = 0;
    long high = dictionary.size();
    while (low < high) {
      long middle = (low + high) >>> 1;
      int comparison = TokenOrder.compareKeys(order.key(dictionary.slice(middle)), key);
      if (comparison == 0) {
        return 2 * middle + 1;
      } else if (comparison < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 2 * low;
  }
}
