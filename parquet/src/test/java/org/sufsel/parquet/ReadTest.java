package org.sufsel.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.Settings;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.Format;
import org.sufsel.formats.InputException;
import org.sufsel.formats.SymbolType;

/** Reads what pyarrow wrote in inputs.py. */
class ReadTest {
  private static final CorpusReader READER = CorpusReader.create();

  @TempDir static Path folder;

  private record Document(String name, List<Long> symbols) {}

  @BeforeAll
  static void writeFiles() throws Exception {
    Pyarrow.require();
    Pyarrow.run("inputs.py", folder);
  }

  @Test
  void everyCompressionAndEncodingGivesWhatJsonLinesGives() throws IOException {
    List<Document> expected = read(READER, "corpus.jsonl");
    try (Stream<Path> files = Files.list(folder.resolve("same"))) {
      assertThat(files)
          .hasSize(21)
          .allSatisfy(file -> assertThat(read(READER, file.toString())).isEqualTo(expected));
    }
    assertThat(read(READER, "shards")).isEqualTo(expected);
    CorpusReader words = READER.withSymbols(SymbolType.WORDS);
    assertThat(read(words, "shards")).isEqualTo(read(words, "corpus.jsonl"));
  }

  @Test
  void itIsKnownByItsContentInAnyFileOrPipe() throws IOException {
    List<Document> expected = read(READER, "corpus.jsonl");
    byte[] bytes = bytes("same/one-page.parquet");
    Files.write(folder.resolve("part-0"), bytes);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("p.gz")))) {
      out.write(bytes);
    }
    assertThat(read(READER, "part-0")).isEqualTo(expected);
    assertThat(read(READER, "p.gz")).isEqualTo(expected);
    assertThat(pipe(READER, bytes)).isEqualTo(expected);
    assertThat(pipe(READER.withFormat(Format.RAW), bytes).getFirst().symbols).hasSize(bytes.length);
  }

  @Test
  void aTextMayStartWithPar1() throws IOException {
    assertThat(pipe(READER, "PAR1\t9".getBytes(ISO_8859_1)).getFirst().symbols).hasSize(6);
    Files.writeString(folder.resolve("text.parquet"), "plain words");
    assertRefused(READER, "text.parquet", "does not start as Parquet does");
  }

  @Test
  void aNullAtAnyDepthIsAnErrorOrAnEmptyDocument() throws IOException {
    CorpusReader nested = READER.withField("meta.body.text");
    assertRefused(nested, "nested.parquet", "is null in row 2", "withSkipMissing");
    assertThat(read(nested.withSkipMissing(), "nested.parquet"))
        .hasSize(5)
        .isEqualTo(read(nested.withSkipMissing(), "nested.jsonl"));
    assertThat(read(READER.withField("a.b"), "dotted.parquet").getFirst().symbols).hasSize(3);
  }

  @Test
  void aRowIsNamedByItsIdOrItsNumber() throws IOException {
    assertThat(read(READER, "unsigned-id.parquet"))
        .extracting(Document::name)
        .containsExactly("18446744073709551615", folder.resolve("unsigned-id.parquet") + ":2");
    assertThat(read(READER, "uuid-id.parquet").getFirst().name)
        .isEqualTo("00000000-0000-0000-0000-0000000000ff");
  }

  @ParameterizedTest
  @CsvSource({"int8, U8", "uint16, U16", "int32, U32", "int64, U32", "in.ids, U32"})
  void aListOfIntegersIsTokens(String field, SymbolWidth width) throws IOException {
    CorpusReader reader = READER.withField(field).withSkipMissing();
    for (String file : List.of("tokens.parquet", "old-tokens.parquet")) {
      assertThat(read(reader, file))
          .extracting(Document::symbols)
          .containsExactly(
              List.of(1L, 2L, 127L),
              List.of(),
              List.of(),
              Collections.nCopies(3000, 0L),
              List.of(5L));
      try (Corpus corpus = reader.open(folder.resolve(file))) {
        assertThat(corpus.text().width()).isEqualTo(width);
      }
    }
    assertThat(read(reader.withSymbols(SymbolType.U16), "tokens.parquet"))
        .isEqualTo(read(reader, "tokens.parquet"));
  }

  @Test
  void tokensMustFit() throws IOException {
    CorpusReader top = READER.withField("top");
    assertThat(read(top, "odd.parquet").getFirst().symbols).containsExactly(0xffff_ffffL);
    assertRefused(top.withSymbols(SymbolType.U16), "odd.parquet", "does not fit u16");
    assertRefused(READER.withField("masked"), "odd.parquet", "token -100 in row 1");
    assertRefused(READER.withField("huge"), "odd.parquet", "token 4294967296");
    assertRefused(READER.withField("holes"), "odd.parquet", "null token");
  }

  @ParameterizedTest
  @CsvSource({
    "text, there is no column",
    "score, has the type double",
    "chat, is a group of columns",
    "chat.turn, int64 in a list of records"
  })
  void aWrongFieldListsTheColumns(String field, String fault) {
    assertRefused(
        READER.withField(field), "odd.parquet", fault, "top (list of uint32)", "score (double)");
  }

  @Test
  void aPageLargerThanTheCapIsRead() throws IOException {
    CorpusReader capped = READER.withSettings(Settings.defaults().withMemory(4 << 20));
    try (Corpus corpus = capped.open(folder.resolve("long-page.parquet"))) {
      assertThat(corpus.text().length()).isEqualTo(1000 * 8001);
      assertThat(corpus.text().symbol(corpus.text().length() - 2)).isEqualTo('9');
    }
  }

  @Test
  void aCutFileIsRefused() throws IOException {
    byte[] whole = bytes("tiny-zstd.parquet");
    for (int length = 5; length < whole.length; length += 7) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> pipe(READER, cut)).hasMessageContaining("cut short");
    }
  }

  @Test
  void aChecksumOrBrokenUtf8ShowsDamage() throws IOException {
    byte[] bytes = bytes("checked.parquet");
    bytes[new String(bytes, ISO_8859_1).indexOf("needle")] = 'N';
    assertThatThrownBy(() -> pipe(READER, bytes))
        .hasMessageContainingAll("a page of the column 'text'", "damaged");
    assertRefused(READER, "not-utf8.parquet", "not UTF-8 in row 2");
  }

  /** Without checksums a changed letter cannot be seen, but the number of rows must hold. */
  @ParameterizedTest
  @ValueSource(strings = {"none", "snappy", "zstd", "gzip", "lz4"})
  void noFlippedByteGivesAnythingButAClearError(String codec) throws IOException {
    byte[] whole = bytes("tiny-" + codec + ".parquet");
    int refused = 0;
    for (int i = 0; i < whole.length; i++) {
      byte[] bytes = whole.clone();
      bytes[i] ^= (byte) (1 << ((i + Pyarrow.SEED) % 8));
      try {
        assertThat(pipe(READER.withFormat(Format.PARQUET), bytes)).as("byte %d", i).hasSize(12);
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("standard input: ").hasMessageNotContaining("java.");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(whole.length / 4);
  }

  private static byte[] bytes(String file) throws IOException {
    return Files.readAllBytes(folder.resolve(file));
  }

  private static List<Document> pipe(CorpusReader reader, byte[] bytes) throws IOException {
    return documents(reader.withStandardInput(new ByteArrayInputStream(bytes)), Path.of("-"));
  }

  private static List<Document> read(CorpusReader reader, String file) throws IOException {
    return documents(reader, folder.resolve(file));
  }

  private static List<Document> documents(CorpusReader reader, Path input) throws IOException {
    try (Corpus corpus = reader.open(input)) {
      Text text = corpus.text();
      List<Document> documents = new ArrayList<>();
      for (long d = 0; d < text.documentCount(); d++) {
        List<Long> symbols = new ArrayList<>();
        for (long i = text.documentStart(d); i < text.documentEnd(d); i++) {
          symbols.add(text.symbol(i));
        }
        documents.add(new Document(corpus.name(d), symbols));
      }
      return documents;
    }
  }

  private static void assertRefused(CorpusReader reader, String file, String... fragments) {
    assertThatThrownBy(() -> read(reader, file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(file)
        .hasMessageContainingAll(fragments);
  }
}
