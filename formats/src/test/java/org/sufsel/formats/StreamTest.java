package org.sufsel.formats;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.DocumentStream;
import org.sufsel.Settings;
import org.sufsel.Text;
import org.sufsel.formats.tokens.NpyHeader;

/** A corpus that is streamed in the symbols of a query. */
class StreamTest extends FolderFixture {
  private record Document(String name, List<Long> symbols) {}

  @ParameterizedTest
  @ValueSource(strings = {"U8", "CHARS", "WORDS", "LINES"})
  void aStreamHasWhatAnOpenCorpusHasWithNoTemporaryDisk(SymbolType symbols) throws IOException {
    String[] parts = {"a", "é", "😀", " ", "\r\n", "\n", "\ufeff", "\u00a0", "€€€"};
    var random = new SplittableRandom(7);
    var text = new StringBuilder("x".repeat(70_000));
    random.ints(150_000, 0, parts.length).forEach(i -> text.append(parts[i]));
    Path[] inputs = {
      file("a.txt", text.toString()),
      file("b.txt", ""),
      file("c.jsonl", "{\"text\":\"a é\",\"id\":7}\n{\"text\":\"a\"}")
    };
    CorpusReader reader = READER.withSymbols(symbols);
    Corpus whole = open(reader, inputs);
    List<Document> expected = new ArrayList<>();
    Text all = whole.text();
    for (long d = 0; d < all.documentCount(); d++) {
      expected.add(
          new Document(
              whole.name(d),
              LongStream.range(all.documentStart(d), all.documentEnd(d))
                  .map(all::symbol)
                  .boxed()
                  .toList()));
    }
    Settings noDisk = Settings.defaults().withTempDirectory(folder.resolve("missing"));
    CorpusStream stream = reader.withSettings(noDisk).stream(List.of(inputs), whole);
    assertThat(fed(stream, whole).equals(expected)).isTrue();
    assertThat(stream.description()).isEqualTo(whole.description());
    assertThat(stream.file(3)).isEqualTo(whole.file(3));
  }

  @Test
  void foldedWordsAreLookedUpInTheQuery() throws IOException {
    CorpusReader reader = READER.withFoldedWords();
    Corpus query = open(reader, file("q.txt", "Don't — «ÉCOLE», $5"));
    assertThat(LongStream.range(0, 3).mapToObj(query::spelling))
        .containsExactly("dont", "école", "5");
    Path corpus = file("c.txt", "5% ... other école DONT");
    List<Long> symbols =
        List.of(query.text().symbol(2), 0L, query.text().symbol(1), query.text().symbol(0));
    assertThat(fed(reader.stream(List.of(corpus), query), query).getFirst().symbols())
        .isEqualTo(symbols);
    Path packed = folder.resolve("c.sufsel");
    open(reader, corpus).pack(packed);
    assertThat(fed(reader.stream(List.of(packed), query), query).getFirst().symbols())
        .isEqualTo(symbols);
  }

  @Test
  void tokensAreWidenedButNeverNarrowed() throws IOException {
    Path wide = file("w.npy", NpyHeader.ofUnsigned(4, 0));
    var narrow = new ByteArrayOutputStream();
    narrow.writeBytes(NpyHeader.ofUnsigned(2, 2));
    narrow.writeBytes(new byte[] {1, 0, -1, -1});
    Path tokens = file("n.npy", narrow.toByteArray());
    assertThat(fed(READER.stream(List.of(tokens), open(wide)), open(wide)).getFirst().symbols())
        .containsExactly(1L, 65535L);
    assertThatThrownBy(() -> fed(READER.stream(List.of(wide), open(tokens)), open(tokens)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("w.npy: its symbols are u32, but those of the query are u16");
  }

  @Test
  void faultsNameTheirFile() throws IOException {
    CorpusReader words = READER.withSymbols(SymbolType.WORDS);
    Corpus query = open(words, file("q.txt", "a"));
    Path latin = file("latin.txt", new byte[] {'a', (byte) 0xe9});
    assertThatThrownBy(() -> fed(words.stream(List.of(latin), query), query))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("latin.txt", "0xe9");
    CorpusStream pipe =
        words.withStandardInput(Samples.trickle(new byte[] {'a'})).stream(
            List.of(Path.of("-")), query);
    assertThat(fed(pipe, query)).hasSize(1);
    assertThatThrownBy(() -> fed(pipe, query))
        .hasMessageContaining("standard input: it can be read only once");
  }

  private static List<Document> fed(CorpusStream stream, Corpus query) throws IOException {
    int width = query.text().width().bytes();
    List<Document> documents = new ArrayList<>();
    var bytes = new ByteArrayOutputStream();
    stream.feed(
        new DocumentStream.Sink() {
          @Override
          public void append(MemorySegment symbols) {
            bytes.writeBytes(symbols.toArray(JAVA_BYTE));
          }

          @Override
          public void endDocument(String name) {
            byte[] all = bytes.toByteArray();
            long[] symbols = new long[all.length / width];
            for (int i = 0; i < all.length; i++) {
              symbols[i / width] |= (all[i] & 0xffL) << (8 * (i % width));
            }
            documents.add(new Document(name, LongStream.of(symbols).boxed().toList()));
            bytes.reset();
          }
        });
    return documents;
  }
}
