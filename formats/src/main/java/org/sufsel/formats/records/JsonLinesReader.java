package org.sufsel.formats.records;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.FormatReader;
import org.sufsel.formats.read.Head;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.formats.read.TextField;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.SymbolKind;

/** Reads JSON Lines. Jackson is loaded only by {@link JsonLinesParser}. */
public final class JsonLinesReader implements FormatReader {
  private static final List<String> SHARED_EXTENSIONS =
      List.of("json", "jl", "jsonlines", "ldjson");

  @Override
  public List<String> extensions() {
    return List.of("jsonl", "ndjson");
  }

  @Override
  public boolean looksLike(Head head) {
    return opens(head, "{\"") && head.lines().getFirst().length() > 1;
  }

  /**
   * C4 and Dolma name their shards .json.gz. A single JSON value that has no text is left alone,
   * unless the user asked for a field.
   */
  @Override
  public boolean claims(OpenSource input, Head head) {
    if (!SHARED_EXTENSIONS.contains(input.source().extension())) {
      return false;
    }
    List<String> lines = head.lines();
    return lines.isEmpty()
        || input.options().field != null
        || (looksLike(head)
            && ((lines.size() > 1 && lines.get(1).startsWith("{") && lines.getFirst().endsWith("}"))
                || JsonLinesParser.startsWithField(head.text(), new TextField(input).name())));
  }

  @Override
  public @Nullable Message doubt(Head head) {
    if (opens(head, "[{\"")) {
      return warning("a JSON array", "write an object per line for");
    }
    return opens(head, "{\"") ? warning(looksLike(head) ? "JSON Lines" : "JSON", "use") : null;
  }

  @Override
  public Rewriter rewriter(OpenSource input, boolean annotate) throws IOException {
    return new JsonLinesRewriter(input.bytes(), new TextField(input).name(), annotate);
  }

  @Override
  public Decoder open(OpenSource input) {
    TextField field = new TextField(input);
    return new Decoder("JSON Lines, field '" + field.name() + "'", SymbolKind.BYTES) {
      @Override
      protected void decode(DocumentSink sink) throws IOException {
        new JsonLinesParser(field, input.options().nameField, sink).read(input.bytes());
      }

      @Override
      protected boolean keepsLineEnds() {
        return false;
      }
    };
  }

  /** Whether these characters come first, with any white space between them. */
  private static boolean opens(Head head, String marks) {
    String rest = head.text();
    for (int i = 0; i < marks.length(); i++) {
      if (!rest.startsWith(marks.substring(i, i + 1))) {
        return false;
      }
      rest = rest.substring(1).stripLeading();
    }
    return true;
  }

  private static Message warning(String kind, String advice) {
    return Message.of(
        "it looks like %s, but is read as plain text, escapes and all: %s %s, or confirm with %s",
        kind, advice, Setting.FORMAT.to("jsonl"), Setting.FORMAT.to("text"));
  }
}
