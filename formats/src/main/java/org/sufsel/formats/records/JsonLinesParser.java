package org.sufsel.formats.records;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.read.TextField;
import org.sufsel.formats.store.DocumentSink;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * Reads one string of each JSON object as a document, in UTF-8, named by the object's {@code id}.
 * Strings are streamed or skipped, and no key is remembered, so a file of any size takes constant
 * memory.
 */
final class JsonLinesParser {
  /** The most characters in a key or a number, which the parser holds whole. */
  private static final int MAX_TOKEN = 1_000_000;

  /** The parser keeps about 60 bytes for each open array or object. */
  private static final int MAX_DEPTH = 100_000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(MAX_TOKEN)
                  .maxNumberLength(MAX_TOKEN)
                  .maxNestingDepth(MAX_DEPTH)
                  .build())
          .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN in metadata.
          .build();

  private final TextField field;
  private final String nameField;
  private final DocumentSink output;
  private final Utf8Writer text;
  private final NestedText nestedText;
  private final Utf8Writer name;

  /** Where the open record began, or 0 between records. */
  private long line;

  /** The first token of the value that the dotted path led to in the open record, if any. */
  private @Nullable JsonToken nested;

  JsonLinesParser(TextField field, String nameField, DocumentSink output) {
    this.nameField = nameField;
    this.field = field;
    this.output = output;
    this.text = new Utf8Writer(output.symbols());
    this.nestedText = new NestedText(text);
    this.name = new Utf8Writer(output.name());
  }

  /** Whether {@code head}, which may be cut anywhere, opens an object that has a string field. */
  static boolean startsWithField(String head, String field) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), head)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
        if (parser.nextToken() == JsonToken.VALUE_STRING && field.equals(parser.currentName())) {
          return true;
        }
        parser.skipChildren();
      }
      return false;
    } catch (JacksonException _) {
      return false;
    }
  }

  void read(ByteInput input) throws IOException {
    try (JsonParser parser = parser(input)) {
      try {
        while (parser.nextToken() != null) {
          line = Integer.toUnsignedLong(parser.currentTokenLocation().getLineNr());
          readRecord(parser);
          output.endDocument(line);
          line = 0;
        }
      } catch (JacksonException e) {
        throw explain(
            e, line > 0 ? line : Integer.toUnsignedLong(parser.currentLocation().getLineNr()));
      }
    } catch (JacksonException e) {
      throw explain(e, 0);
    }
  }

  /**
   * Without its table of keys, Jackson would replace bytes that are not UTF-8, so it is given
   * characters. JSON in UTF-16 or UTF-32 has a zero among its first bytes, and is left to Jackson.
   */
  private static JsonParser parser(ByteInput input) throws IOException {
    input.skipByteOrderMark();
    for (byte b : input.peek(Integer.BYTES)) {
      if (b == 0) {
        return FACTORY.createParser(ObjectReadContext.empty(), input);
      }
    }
    return FACTORY.createParser(ObjectReadContext.empty(), new JsonChars(input));
  }

  private void readRecord(JsonParser parser) throws BadInput {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw new BadInput(
          line, "the record is not a JSON object", "write one object per line, with no array");
    }
    JsonToken topLevel = null;
    nested = null;
    boolean hasName = false;
    while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
      String key = parser.currentName();
      JsonToken value = parser.nextToken();
      if (key.equals(field.name())) {
        if (topLevel != null || !nestedText.discard()) {
          throw field.unusable(line, "occurs twice");
        }
        topLevel = value;
        readText(parser, text);
      } else if (key.equals(nameField) && !hasName && isName(value)) {
        parser.readString(name);
        name.flush();
        hasName = true;
      } else if (topLevel == null) {
        followPath(parser, key, 0);
      } else {
        parser.skipChildren();
      }
    }
    nestedText.flush();
    checkText(topLevel == null ? nested : topLevel);
  }

  /**
   * Consumes the value of {@code key}, and enters it if the key is the part of the field's name
   * that starts at {@code from}.
   */
  private void followPath(JsonParser parser, String key, int from) throws BadInput {
    String path = field.name();
    int to = from + key.length();
    boolean onPath = path.startsWith(key, from);
    if (onPath && to == path.length()) {
      if (nested != null) {
        throw field.unusable(line, "occurs twice");
      }
      nested = parser.currentToken();
      readText(parser, nestedText);
    } else if (onPath && path.charAt(to) == '.' && parser.isExpectedStartObjectToken()) {
      while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
        String inner = parser.currentName();
        parser.nextToken();
        followPath(parser, inner, to + 1);
      }
    } else {
      parser.skipChildren();
    }
  }

  private static void readText(JsonParser parser, Writer target) {
    if (parser.currentToken() == JsonToken.VALUE_STRING) {
      parser.readString(target);
    } else {
      parser.skipChildren();
    }
  }

  private void checkText(@Nullable JsonToken value) throws BadInput {
    if (value == null || value == JsonToken.VALUE_NULL) {
      field.skip(line, value == null ? "is missing" : "is null, not a string");
    } else if (value != JsonToken.VALUE_STRING) {
      throw field.unusable(line, "is not a string");
    }
  }

  private static boolean isName(JsonToken value) {
    return value == JsonToken.VALUE_STRING || value.isNumeric();
  }

  private static BadInput explain(JacksonException failure, long line) {
    if (failure.getCause() instanceof BadInput unreadable) {
      return unreadable;
    }
    if (failure.getCause() instanceof CharacterCodingException) {
      return new BadInput(line, "bad JSON (it is not UTF-8)", "convert the file to UTF-8");
    }
    String reason = failure.getOriginalMessage();
    // Jackson appends its own settings to the reason. The user cannot change them, so cut them.
    if (failure instanceof StreamConstraintsException) {
      return new BadInput(
          line,
          "the record is past a limit: " + reason.replaceFirst(", from `.*", ")"),
          "shorten or remove it");
    }
    reason = reason.replaceFirst("(?s)\\s*\\(.*\\[Source.*|(?<=\\)): .*", "");
    return new BadInput(line, "bad JSON (" + reason + ")", "correct or remove the line");
  }
}
