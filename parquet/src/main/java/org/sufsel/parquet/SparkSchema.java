package org.sufsel.parquet;

import static org.sufsel.formats.edit.Rewriter.ANNOTATION;

import java.util.StringJoiner;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Adds the spans to the schema that Spark stores in a footer. Spark shows no column outside it. */
final class SparkSchema {
  static final String KEY = "org.apache.spark.sql.parquet.row.metadata";

  private static final String LIST =
      "{\"type\":\"array\",\"elementType\":%s,\"containsNull\":true}";
  private static final String SPANS =
      "{\"name\":\"%s\",\"type\":%s,\"nullable\":true,\"metadata\":{}}"
          .formatted(ANNOTATION, LIST.formatted(LIST.formatted("\"long\"")));

  private SparkSchema() {}

  /** Takes and returns JSON. A value that is no schema is returned as it is. */
  static String withSpans(String stored) {
    try (JsonParser parser =
        new JsonFactory().createParser(ObjectReadContext.empty(), stored.toCharArray())) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
        if (parser.nextToken() == JsonToken.START_ARRAY && parser.currentName().equals("fields")) {
          return withSpans(stored, parser);
        }
        parser.skipChildren();
      }
      return stored;
    } catch (JacksonException _) {
      return stored;
    }
  }

  /** The parser is at the start of the array of fields. */
  private static String withSpans(String stored, JsonParser parser) {
    String before = stored.substring(0, offset(parser) + 1);
    StringJoiner fields = new StringJoiner(",");
    while (parser.nextToken() == JsonToken.START_OBJECT) {
      int start = offset(parser);
      if (!readName(parser).equals(ANNOTATION)) {
        fields.add(stored.substring(start, offset(parser) + 1));
      }
    }
    return before + fields.add(SPANS) + stored.substring(offset(parser));
  }

  /** Reads to the end of a field's object. */
  private static String readName(JsonParser parser) {
    String name = "";
    while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
      if (parser.nextToken() == JsonToken.VALUE_STRING && parser.currentName().equals("name")) {
        name = parser.getString();
      }
      parser.skipChildren();
    }
    return name;
  }

  private static int offset(JsonParser parser) {
    return (int) parser.currentTokenLocation().getCharOffset();
  }
}
