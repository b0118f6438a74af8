package org.sufsel.formats;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.sufsel.Text;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Makes inputs as other tools do, and takes corpora apart. */
final class Samples {
  private Samples() {}

  static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }

  static byte[] concat(byte[]... parts) {
    var whole = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(whole::writeBytes);
    return whole.toByteArray();
  }

  static byte[] compress(String extension, byte[] data) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (OutputStream encoder =
        switch (extension) {
          case "gz" -> new GZIPOutputStream(bytes);
          case "zst" -> new ZstdOutputStream(bytes).setChecksum(true);
          case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
          case "bz2" -> new BZip2CompressorOutputStream(bytes, 1);
          default -> bytes;
        }) {
      encoder.write(data);
    }
    return bytes.toByteArray();
  }

  static byte[] numbers(int width, boolean bigEndian, long... values) {
    byte[] bytes = new byte[width * values.length];
    for (int i = 0; i < bytes.length; i++) {
      int place = bigEndian ? width - 1 - i % width : i % width;
      bytes[i] = (byte) (values[i / width] >> (8 * place));
    }
    return bytes;
  }

  static byte[] numbers(int width, long... values) {
    return numbers(width, false, values);
  }

  static byte[] npy(int version, String type, long... tokens) {
    String dictionary =
        "{'shape': (%d,), 'fortran_order': False, 'descr': '%s', }  \n"
            .formatted(tokens.length, type);
    return concat(
        "\223NUMPY".getBytes(ISO_8859_1),
        numbers(2, version),
        numbers(version == 1 ? 2 : 4, dictionary.length()),
        utf8(dictionary),
        numbers(type.charAt(2) - '0', type.startsWith(">"), tokens));
  }

  static byte[] llmc(int width, long... tokens) {
    ByteBuffer header = ByteBuffer.allocate(1024).order(LITTLE_ENDIAN);
    header.putInt(width == 2 ? 20240520 : 20240801).putInt(width == 2 ? 1 : 7);
    return concat(header.putInt(tokens.length).array(), numbers(width, tokens));
  }

  /** For five 16-bit tokens: sequences of 2, 1 and 2, in documents of two, none and one of them. */
  static byte[] megatronIndex() {
    return concat(
        utf8("MMIDIDX\0\0"),
        numbers(8, 1),
        numbers(1, 8),
        numbers(8, 3, 4),
        numbers(4, 2, 1, 2),
        numbers(8, 0, 4, 6),
        numbers(8, 0, 2, 2, 3));
  }

  /** Gives a byte at a time, and never says that more is available, like a slow pipe. */
  static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, 1));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  /** The symbols, with -1 for a terminator. */
  static long[] symbols(Corpus corpus) {
    return symbols(corpus.text());
  }

  static long[] symbols(Text text) {
    return LongStream.range(0, text.length()).map(text::symbol).toArray();
  }

  static List<String> documents(Corpus corpus) {
    Text text = corpus.text();
    List<String> documents = new ArrayList<>();
    for (long document = 0; document < text.documentCount(); document++) {
      var bytes = new ByteArrayOutputStream();
      for (long i = text.documentStart(document); i < text.documentEnd(document); i++) {
        bytes.write((int) text.symbol(i));
      }
      documents.add(bytes.toString(UTF_8));
    }
    return documents;
  }

  static List<String> names(Corpus corpus) {
    return LongStream.range(0, corpus.text().documentCount()).mapToObj(corpus::name).toList();
  }

  static List<String> spellings(Corpus corpus) {
    return LongStream.range(0, corpus.text().length()).mapToObj(corpus::spelling).toList();
  }
}
