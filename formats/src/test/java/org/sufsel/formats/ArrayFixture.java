package org.sufsel.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sufsel.Monitor;
import org.sufsel.Settings;

/** The three arrays' names in a test's folder, and ways to read them back. */
abstract class ArrayFixture extends FolderFixture {
  Path path(String name) {
    return folder.resolve(name);
  }

  Settings settings() {
    return watchedBy((_, _, _) -> {});
  }

  Settings watchedBy(Monitor monitor) {
    return Settings.defaults()
        .withThreads(2)
        .withTempDirectory(folder)
        .withMonitor(noting(monitor));
  }

  ArrayFiles none() {
    return ArrayFiles.create().withSettings(settings());
  }

  ArrayFiles table() {
    return none().withSuffixArray(path("sa"));
  }

  ArrayFiles all() {
    return table().withLcp(path("lcp")).withBwt(path("bwt"));
  }

  Corpus corpus(String text) throws IOException {
    return open(file("text", text));
  }

  Corpus lines(String text) throws IOException {
    return open(READER.withFormat(Format.DOC_PER_LINE), file("text", text));
  }

  static String randomText(long seed, int length) {
    StringBuilder text = new StringBuilder();
    new SplittableRandom(seed).ints(length, 'a', 'e').forEach(text::appendCodePoint);
    return text.toString();
  }

  byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(path(name));
  }

  String string(String name) throws IOException {
    return Files.readString(path(name), ISO_8859_1);
  }

  String hex(String name) throws IOException {
    return HexFormat.ofDelimiter(" ").formatHex(bytes(name));
  }

  long[] numbers(String name, int width) throws IOException {
    byte[] bytes = bytes(name);
    long[] numbers = new long[Math.ceilDiv(bytes.length, width)];
    IntStream.range(0, bytes.length)
        .forEach(i -> numbers[i / width] |= (bytes[i] & 0xffL) << (8 * (i % width)));
    return numbers;
  }
}
