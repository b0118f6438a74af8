package org.sufsel.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.formats.CorpusWriter.Mode;
import org.sufsel.formats.compression.Compression;
import org.sufsel.formats.compression.Compressor;
import org.sufsel.formats.tokens.NpyHeader;

/** Cleaned copies, from spans that are given as a document, a start and an end in turn. */
class CleanTest extends FolderFixture {
  private static final CorpusReader LINES = READER.withFormat(Format.DOC_PER_LINE);

  @Test
  void aSpanOfBytesShrinksToWholeCharacters() throws IOException {
    assertThat(cleaned(READER, "a.txt", "é€x😀é", 0, 1, 8)).isEqualTo("é😀é");
    assertThat(cleaned(READER, "a.txt", "é€", 0, 1, 4)).isEqualTo("é€");
    byte[] binary = {(byte) 0x80, (byte) 0xe2, (byte) 0x82, 1};
    assertThat(Cuts.of(binary, SymbolType.U8, 0, 2).remove()).containsExactly(0x82, 1);
  }

  @Test
  void spansOfWordsCharactersAndLinesBecomeBytes() {
    byte[] text = Samples.utf8("\ufeffTo be, — or\r\nnöt  to be\n");
    assertThat(Cuts.of(text, SymbolType.WORDS, 0, 1, 2, 5).ranges()).containsExactly(3, 5, 10, 22);
    assertThat(Cuts.ofFoldedWords(text, 1, 3).remove())
        .asString(UTF_8)
        .isEqualTo("\ufeffTo \r\nnöt  to be\n");
    assertThat(Cuts.of(text, SymbolType.CHARS, 11, 14).ranges()).containsExactly(16, 21);
    assertThat(Cuts.of(text, SymbolType.LINES, 0, 1).ranges()).containsExactly(3, 18);
    assertThat(Cuts.of(text, SymbolType.WORDS, 1, 6).isDroppedUnder(2)).isFalse();
    assertThat(Cuts.of(text, SymbolType.WORDS, 1, 6).isDroppedUnder(3)).isTrue();
    assertThat(Cuts.of(text, SymbolType.WORDS).isDroppedUnder(100)).isFalse();
    assertThatThrownBy(() -> Cuts.of(text, SymbolType.WORDS, 6, 8))
        .hasMessageContaining("runs past");
  }

  /** The texts are long enough for spans, characters and escapes to straddle every buffer. */
  @ParameterizedTest
  @ValueSource(strings = {"U8", "CHARS", "WORDS"})
  void longJsonStringsLoseJustTheirSpans(SymbolType symbols) throws IOException {
    String[] texts = {"a", "é", "é", "😀", "😀", "\"", "\\", "€"};
    String[] json = {"a", "é", "\\u00e9", "😀", "\\ud83d\\ude00", "\\\"", "\\\\", "€"};
    var random = new SplittableRandom(symbols.name().length());
    var input = new StringBuilder();
    var expected = new StringBuilder();
    List<Long> spans = new ArrayList<>();
    long at = 0;
    for (int run = 0; run < 20_000; run++) {
      long start = at;
      var stored = new StringBuilder();
      for (int i = random.nextInt(1, 9); i > 0; i--) {
        int pick = random.nextInt(texts.length);
        stored.append(json[pick]).append(symbols == SymbolType.WORDS && i > 1 ? " " : "");
        at += symbols == SymbolType.U8 ? Samples.utf8(texts[pick]).length : 1;
      }
      String gap = symbols == SymbolType.WORDS ? " \\n" : "";
      input.append(stored).append(gap);
      expected.append(run % 2 == 0 ? stored : "").append(gap);
      spans.addAll(run % 2 == 0 ? List.of() : List.of(0L, start, at));
    }
    long[] flat = spans.stream().mapToLong(n -> n).toArray();
    assertThat(
            cleaned(READER.withSymbols(symbols), "a.jsonl", "{\"text\":\"" + input + "\"}", flat))
        .isEqualTo("{\"text\":\"" + expected + "\"}");
  }

  @Test
  void otherFieldsKeepTheirBytesAndOrder() throws IOException {
    String record =
        "{ \"n\":1.50e+2,\"m\":{\"text\":\"}\\\"\",\"l\":[NaN,{}]}, \"te\\u0078t\" : \"%s\" ,\"z\":null}\r\n";
    String input =
        "\ufeff"
            + record.formatted("ab\\/\\ud800cd")
            + record.formatted("gone")
            + "\n"
            + record.formatted("");
    assertThat(cleaned(READER, "a.jsonl", input, 0, 1, 2, 0, 6, 7, 1, 0, 4))
        .isEqualTo("\ufeff" + record.formatted("a\\/\\ud800d") + "\n" + record.formatted(""));
    assertThat(cleaned(READER.withField("m.text"), "a.jsonl", record.formatted("x"), 0, 0, 1))
        .isEqualTo(record.formatted("x").replace("\"}\\", "\"\\"));
  }

  @Test
  void annotatingAddsOrReplacesOneField() throws IOException {
    Path input =
        file(
            "a.jsonl",
            "{\"text\":\"é€xyz\"}\n{\"duplicate_spans\":[[9,9]],\"text\":\"ab\"}\n{\"text\":\"\"}");
    write(writer(READER, input).withMode(Mode.ANNOTATE), 0, 1, 5, 0, 6, 8, 1, 0, 2);
    assertThat(folder.resolve("out/a.jsonl"))
        .hasContent(
            """
            {"text":"é€xyz","duplicate_spans":[[2,5],[6,8]]}
            {"duplicate_spans":[[0,2]],"text":"ab"}
            {"text":"","duplicate_spans":[]}""");
  }

  @Test
  void onlyADocumentThatLostSomethingIsDropped() throws IOException {
    Path input = file("a.txt", "abc\r\n\nx\nab\rcd\nabcd");
    assertThat(write(writer(LINES, input).withDropUnder(3), 0, 0, 1, 3, 0, 1, 4, 1, 2))
        .isEqualTo(1);
    assertThat(Files.readString(folder.resolve("out/a.txt"))).isEqualTo("\nx\nb\rcd\nacd");
    write(writer(LINES, input).withDropUnder(0), 0, 0, 3, 4, 0, 4);
    assertThat(Files.readString(folder.resolve("out/a.txt"))).isEqualTo("\r\n\nx\nab\rcd\n\n");
    assertThat(cleaned(READER, "b.txt", "abc", 0, 0, 3)).isEmpty();
  }

  @Test
  void fastaKeepsItsHeadersCaseAndWidth() throws IOException {
    String input = ";c\n>a x\r\nACgt\r\nacGT\r\nTT\r\n\r\n>b\nAC\nGT\n>c\nA C\n\nGTT\n>d\nACGTA";
    assertThat(cleaned(READER, "a.fa", input, 0, 1, 3, 1, 0, 4, 3, 0, 2))
        .isEqualTo(";c\n>a x\r\nAtac\r\nGTTT\r\n\r\n>c\nA C\n\nGTT\n>d\nGTA\n");
  }

  @Test
  void tokenFilesGetNewCountsAndKeepTheirSeparators() throws IOException {
    CorpusReader reader = READER.withSeparator(9);
    byte[] before = numbers(2, 1, 2, 3, 9, 4, 9, 9, 5, 6, 7, 8);
    byte[] after = numbers(2, 1, 3, 9, 9, 5, 6);
    long[] spans = {0, 1, 2, 1, 0, 1, 3, 2, 4};
    assertThat(cleaned(reader.withSymbols(SymbolType.U16), "a.bin", before, spans))
        .isEqualTo(after);
    assertThat(cleaned(reader, "a.npy", join(NpyHeader.ofUnsigned(2, 11), before), spans))
        .isEqualTo(join(NpyHeader.ofUnsigned(2, 6), after));
    assertThat(cleaned(reader, "b.bin", join(llmc(11), before), spans))
        .isEqualTo(join(llmc(6), after));
  }

  @Test
  void megatronGetsANewIndex() throws IOException {
    byte[] head = HexFormat.of().parseHex("4d4d49444944580000010000000000000008");
    file(
        "a.idx",
        join(
            head,
            numbers(8, 4, 4),
            numbers(4, 2, 1, 2, 3),
            numbers(8, 0, 4, 6, 10, 0, 2, 3, 4),
            numbers(1, 5, 6, 7, 8)));
    assertThat(
            cleaned(READER, "a.bin", numbers(2, 1, 2, 3, 4, 5, 6, 7, 8), 0, 1, 3, 1, 0, 2, 2, 0, 1))
        .isEqualTo(numbers(2, 1, 7, 8));
    assertThat(folder.resolve("out/a.idx"))
        .hasBinaryContent(
            join(
                head,
                numbers(8, 2, 3),
                numbers(4, 1, 2),
                numbers(8, 0, 2, 0, 1, 2),
                numbers(1, 5, 8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "zstd", "xz", "bzip2"})
  void theCompressionIsKept(String tool) throws Exception {
    Path input = file("in/sub/a.txt", "keep, cut");
    assumeTrue(
        new ProcessBuilder("sh", "-c", "command -v " + tool).start().waitFor() == 0
            || System.getenv("CI") != null);
    Path packed = folder.resolve("in/sub/a.z");
    new ProcessBuilder(tool, "-c", input.toString())
        .redirectOutput(packed.toFile())
        .start()
        .waitFor();
    Files.delete(input);
    write(writer(READER, folder.resolve("in")), 0, 4, 9);
    Process back =
        new ProcessBuilder(tool, "-dc")
            .redirectInput(folder.resolve("out/sub/a.z").toFile())
            .start();
    assertThat(back.getInputStream().readAllBytes()).asString(UTF_8).isEqualTo("keep");
    assertThat(back.waitFor()).isZero();
  }

  @Test
  void bgzipStaysBgzip() throws IOException {
    byte[] end =
        HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");
    byte[] noise = new byte[200_000];
    new SplittableRandom(1).nextBytes(noise);
    var blocks = new ByteArrayOutputStream();
    try (var stream = Compressor.like(Compression.GZIP, end, blocks, 0)) {
      stream.write(noise);
    }
    byte[] copy = cleaned(READER, "a.gz", blocks.toByteArray());
    assertThat(copy).startsWith(Arrays.copyOf(end, 16)).endsWith(end);
    assertThat(new GZIPInputStream(new ByteArrayInputStream(copy)).readAllBytes()).isEqualTo(noise);
  }

  @Test
  void whatCannotBeWrittenIsRefusedBeforeAnyWork() throws IOException {
    Path text = file("in/a.txt", "text");
    assertRefusedEarly(
        writer(READER, text).withMode(Mode.ANNOTATE), "a.txt: plain text has no field");
    assertRefusedEarly(writer(READER, file("a.fq", "@r\nA\n+\nI\n")), "FASTQ is not cleaned");
    assertRefusedEarly(writer(READER, text, file("b/a.txt", "")), "would both be written");
    assertRefusedEarly(READER.writer(List.of(text), text.getParent()), "is also an input");
    assertRefusedEarly(
        READER.writer(List.of(text.getParent()), folder.resolve("in/new")), "within the input");
    assertRefusedEarly(
        READER
            .writer(List.of(text), folder.resolve("b"))
            .withProtected(List.of(folder.resolve("b/a.txt"))),
        "is also an input");
    assertRefusedEarly(READER.writer(List.of(text), text), "is no folder");
    open(text).pack(folder.resolve("a.sufsel"));
    assertRefusedEarly(writer(READER, folder.resolve("a.sufsel")), "packed text");
    byte[] square =
        new String(NpyHeader.ofUnsigned(1, 1000), ISO_8859_1)
            .replace("(1000,)", "(2, 2,)")
            .getBytes(ISO_8859_1);
    assertRefusedEarly(writer(READER, file("a.npy", join(square, new byte[4]))), "not one row");
    assertThatThrownBy(() -> writer(READER, Path.of("-"))).hasMessageContaining("only once");
    assertThatThrownBy(() -> writer(READER.withJoin(), text)).hasMessageContaining("withJoin");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aFaultLeavesNoFile() throws IOException {
    Path input = file("a.txt", "abc");
    CorpusWriter writer = writer(READER, input);
    assertThatThrownBy(() -> write(writer, 0, 1, 4)).hasMessageContaining("runs past");
    assertThatThrownBy(() -> write(writer, 0, 1, 2, 0, 0, 1)).hasMessageContaining("out of order");
    assertThatThrownBy(() -> writer.write(_ -> Files.writeString(input, "abcd")))
        .hasMessageContaining("changed after it was read");
    assertThat(filesInFolder()).containsExactly("a.txt");
  }

  private static void assertRefusedEarly(CorpusWriter writer, String reason) {
    assertThatThrownBy(() -> writer.write(_ -> assertThat("no work").isEmpty()))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(reason);
  }

  private CorpusWriter writer(CorpusReader reader, Path... inputs) throws IOException {
    return reader.writer(List.of(inputs), folder.resolve("out"));
  }

  private static long write(CorpusWriter writer, long... spans) throws IOException {
    return writer.write(
        sink -> {
          for (int i = 0; i < spans.length; i += 3) {
            sink.add(spans[i], spans[i + 1], spans[i + 2]);
          }
        });
  }

  private byte[] cleaned(CorpusReader reader, String name, byte[] content, long... spans)
      throws IOException {
    write(writer(reader, file(name, content)), spans);
    return Files.readAllBytes(folder.resolve("out").resolve(name));
  }

  private String cleaned(CorpusReader reader, String name, String content, long... spans)
      throws IOException {
    return new String(cleaned(reader, name, Samples.utf8(content), spans), UTF_8);
  }

  private static byte[] llmc(int count) {
    return Arrays.copyOf(numbers(4, 20240520, 1, count), 1024);
  }

  private static byte[] numbers(int width, long... values) {
    var bytes =
        ByteBuffer.allocate(width * values.length + Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < values.length; i++) {
      bytes.putLong(width * i, values[i]);
    }
    return Arrays.copyOf(bytes.array(), width * values.length);
  }

  private static byte[] join(byte[]... parts) {
    var all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
