package org.sufsel.formats.records;

import java.io.IOException;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.store.DocumentSink;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * Reads one top-level string of each JSON object as a document, in UTF-8, named by the object's
 * {@code id}. Strings are streamed or skipped, never held, so their length costs no memory.
 */
final class JsonLinesParser {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN in metadata.
          .build();

  private final String field;
  private final DocumentSink output;
  private final Utf8Writer text;
  private final Utf8Writer name;

  /** Where the open record began, or 0 between records. */
  private long line;

  JsonLinesParser(String field, DocumentSink output) {
    this.field = field;
    this.output = output;
    this.text = new Utf8Writer(output.symbols());
    this.name = new Utf8Writer(output.name());
  }

  void read(ByteInput input) throws IOException {
    input.skipByteOrderMark();
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), input)) {
      while (parser.nextToken() != null) {
        line = Integer.toUnsignedLong(parser.currentTokenLocation().getLineNr());
        readRecord(parser);
        output.endDocument(line);
        line = 0;
      }
    } catch (JacksonException e) {
      if (e.getCause() instanceof BadInput unreadable) {
        throw unreadable;
      }
      long where = line > 0 || e.getLocation() == null ? line : e.getLocation().getLineNr();
      // Jackson appends its own settings to the reason. The user cannot change them, so cut them.
      String reason =
          e.getOriginalMessage().replaceFirst("(?s)\\s*\\(.*\\[Source.*|(?<=\\)): .*", "");
      throw new BadInput(where, "bad JSON (" + reason + ")", "correct or remove the line");
    }
  }

  private void readRecord(JsonParser parser) throws BadInput {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw new BadInput(
          line, "the record is not a JSON object", "write one object per line, with no array");
    }
    boolean hasText = false;
    boolean hasName = false;
    while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
      String key = parser.currentName();
      JsonToken value = parser.nextToken();
      if (key.equals(field)) {
        if (hasText || value != JsonToken.VALUE_STRING) {
          throw badField(hasText ? "occurs twice" : "is not a string");
        }
        parser.readString(text);
        text.flush();
        hasText = true;
      } else if (key.equals("id") && !hasName && isName(value)) {
        parser.readString(name);
        name.flush();
        hasName = true;
      } else {
        parser.skipChildren();
      }
    }
    if (!hasText) {
      throw badField("is missing");
    }
  }

  private static boolean isName(JsonToken value) {
    return value == JsonToken.VALUE_STRING || value.isNumeric();
  }

  private BadInput badField(String fault) {
    return new BadInput(
        line,
        "the field " + Escapes.excerpt(field) + " " + fault,
        "correct the line, or name the field that holds the text with %s",
        Setting.FIELD);
  }
}
