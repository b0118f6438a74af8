package org.sufsel.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sufsel.formats.Samples.documents;
import static org.sufsel.formats.Samples.names;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class JsonLinesTest extends FolderFixture {
  private static final CorpusReader NESTED = READER.withField("meta.text");

  /** Writes the records a line each, with double quotes for single ones. */
  private Path records(String... records) throws IOException {
    return file("a.jsonl", String.join("\n", records).replace('\'', '"'));
  }

  @Test
  void aRecordWithoutTextIsAnErrorOrAnEmptyDocument() throws IOException {
    assertRefused(READER, records("{'text':null}"), "line 1", "is null", "withSkipMissing");
    assertRefused(READER, records("{'text':''}", "{}"), "line 2", "is missing", "withSkipMissing");
    CorpusReader skipping = READER.withSkipMissing();
    Corpus corpus = open(skipping, records("{'text':null,'id':'a'}", "{'text':'x'}", "{'b':1}"));
    assertThat(documents(corpus)).containsExactly("", "x", "");
    assertThat(names(corpus)).startsWith("a");
    assertThat(corpus.description().orElseThrow()).endsWith("; 2 records had no text");
    assertRefused(skipping, records("{'text':['a']}"), "is not a string");
  }

  @Test
  void aDottedFieldIsAPathUnlessATopLevelFieldHasThatName() throws IOException {
    Path file =
        records(
            "{'text':'no','met':{'text':'no'},'meta':{'a':{'text':'no'},'text':'a'},'id':'x'}",
            "{'meta':{'text':'no'},'meta.text':'b'}",
            "{'meta.text':'c','meta':{'text':'no'}}",
            "{'meta':{'text':[1]},'meta.text':'d'}",
            "{'meta':null}",
            "{'meta':{'text':null}}",
            "{'meta':[{'text':'no'}]}");
    Corpus corpus = open(NESTED.withSkipMissing(), file);
    assertThat(documents(corpus)).containsExactly("a", "b", "c", "d", "", "", "");
    assertThat(corpus.name(0)).isEqualTo("x");
    assertRefused(NESTED, file, "line 5", "'meta.text' is missing");
    Path deep = records("{'a':{'b':{'c':'1'}}}", "{'a':{'b.c':'2'}}");
    assertThat(documents(open(READER.withField("a.b.c"), deep))).containsExactly("1", "2");
  }

  @Test
  void aLongNestedTextIsStreamed() throws IOException {
    String text = "é😀a".repeat(300_000);
    String nested = "'meta':{'text':'" + text + "'}";
    Path file = records("{" + nested + "}", "{'meta':{'text':'b'}}");
    assertThat(documents(open(NESTED, file))).containsExactly(text, "b");
    assertRefused(NESTED, records("{" + nested + ",'meta.text':'b'}"), "occurs twice");
  }

  @Test
  void fieldsThatAreNotReadMayHoldAnyValidJson() throws IOException {
    Path file =
        records(
            "{'n':%s,'f':0.%1$se%1$s,'text':'a'}".formatted("7".repeat(2_000)),
            "{'n':" + "[{'a':".repeat(10_000) + "1" + "}]".repeat(10_000) + ",'text':'b'}",
            "{'\\ud83d':'\\ude00','m':{'\\ude00x':'\\ud83d'},'text':'c'}",
            "{'" + "k".repeat(200_000) + "':1,'text':'d'}");
    assertThat(documents(open(file))).containsExactly("a", "b", "c", "d");
    assertRefused(READER, records("{'n':" + "[".repeat(200_000)), "line 1", "limit", "100000)");
  }

  @Test
  void bytesThatAreNotUtf8AreAnErrorOnTheirLine() throws IOException {
    String good = "{\"text\":\"a\"}\n";
    Path latin = file("a.jsonl", (good + good + "{\"text\":\"é\"}\n" + good).getBytes(ISO_8859_1));
    assertRefused(READER, latin, "line 3", "not UTF-8");
    Path wide = file("b.jsonl", "{\"text\":\"é\"}".getBytes(UTF_16));
    assertThat(documents(open(wide))).containsExactly("é");
  }

  @Test
  void escapesAreReadWhereverABufferEnds() throws IOException {
    String written = "\\ud83d\\ude00\\\\ud83d\\ud83d\\n😀\\ude00é";
    String record = "{\"text\":\"" + written.repeat(5_000) + "\"}";
    String text = "😀\\ud83d\ufffd\n😀\ufffdé".repeat(5_000);
    assertThat(documents(open(file("a.jsonl", record)))).containsExactly(text);
    assertThat(documents(pipe(READER, Samples.utf8(record)))).containsExactly(text);
  }
}
