package org.sufsel.formats.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.compression.Compression;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;

/**
 * Recognises files that are about to be indexed as bytes, but are probably meant otherwise. Any
 * bytes may be indexed, so this only warns. The exception is a pointer to a file that is elsewhere.
 */
final class Lookalikes {
  private static final String UNPACK = "unpack it first";
  private static final String DECOMPRESS = "decompress it first";
  private static final String TO_JSON = "export it as JSON Lines";
  private static final String TO_NPY = "save its tokens as .npy";
  private static final String TO_FASTA = "convert it to FASTA or FASTQ";
  private static final String TO_UTF8 = "convert it to UTF-8";

  /** A kind of file that has {@code magic}, in Latin-1, at {@code offset}. */
  private record Signature(int offset, String magic, String kind, String fix) {
    Signature(String magic, String kind, String fix) {
      this(0, magic, kind, fix);
    }
  }

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("PK\3\4", "a zip archive", UNPACK),
          new Signature("PK\5\6", "a zip archive", UNPACK),
          new Signature("PK\7\b", "a zip archive", UNPACK),
          new Signature(257, "ustar\0", "a tar archive", UNPACK),
          new Signature(257, "ustar  \0", "a tar archive", UNPACK),
          new Signature("7z\u00bc\u00af'\34", "a 7z archive", UNPACK),
          new Signature("Rar!\32\7", "a RAR archive", UNPACK),
          new Signature("!<arch>\n", "an ar archive", UNPACK),
          new Signature("07070100", "a cpio archive", UNPACK),
          new Signature("\4\"M\30", "LZ4 data", DECOMPRESS),
          new Signature("\2!L\30", "LZ4 data", DECOMPRESS),
          new Signature("LZIP\1", "lzip data", DECOMPRESS),
          new Signature("\u0089LZO\0", "lzop data", DECOMPRESS),
          new Signature("\u00ff\6\0\0sNaPpY", "Snappy data", DECOMPRESS),
          new Signature("\u0082SNAPPY\0", "Snappy data", DECOMPRESS),
          new Signature("\37\u009d\u0090", "the output of compress", DECOMPRESS),
          new Signature("BZ3v1", "bzip3 data", DECOMPRESS),
          new Signature("PAR1\25", "Parquet", "read it as such, with the Parquet module"),
          new Signature("ARROW1\0\0", "an Arrow file", TO_JSON),
          new Signature("Obj\1", "an Avro file", TO_JSON),
          new Signature("SQLite format 3\0", "an SQLite database", TO_JSON),
          new Signature("\u0089HDF\r\n", "an HDF5 file", TO_NPY),
          new Signature("\u0080\4\u0095", "a Python pickle", TO_NPY),
          new Signature("\u0080\5\u0095", "a Python pickle", TO_NPY),
          new Signature("WARC/1.", "a web archive", "extract its documents as JSON Lines"),
          new Signature("%PDF-", "a PDF file", "extract its text first"),
          new Signature("BAM\1", "BAM", TO_FASTA),
          new Signature("CRAM\2", "CRAM", TO_FASTA),
          new Signature("CRAM\3", "CRAM", TO_FASTA),
          new Signature("@HD\tVN:", "SAM", TO_FASTA),
          new Signature("@SQ\tSN:", "SAM", TO_FASTA),
          new Signature("C'A\32", "a 2bit genome", TO_FASTA),
          new Signature("NCBI.sra", "an SRA run", TO_FASTA),
          new Signature("LOCUS       ", "a GenBank record", TO_FASTA),
          new Signature("# STOCKHOLM 1.", "a Stockholm alignment", TO_FASTA),
          new Signature("CLUSTAL ", "a Clustal alignment", TO_FASTA));

  /** Kinds whose magic number is too short to trust, or that have none. */
  private static final Set<String> COMPRESSED =
      Set.of("br", "lzma", "zz", "zlib", "snappy", "deflate");

  private static final Set<String> TABLES = Set.of("arrow", "orc", "tfrecord", "tfrecords", "mds");
  private static final Set<String> TENSORS = Set.of("safetensors", "pkl", "pickle");
  private static final Set<String> TOKENS = Set.of("bin", "ds", "u16", "u32");

  /** The longest pointer, by Git LFS's specification. It also holds every signature. */
  private static final int START_BYTES = 1024;

  private Lookalikes() {}

  /** Refuses the few lines that a repository holds in place of a large file. */
  static void refusePointer(ByteInput input) throws IOException {
    if (input.peek() != 'v' && input.peek() != '/') {
      return;
    }
    String start = start(input);
    if (start.startsWith("version https://git-lfs.github.com/spec/")
        && start.contains("oid sha256:")) {
      throw pointer("Git LFS", "git lfs pull");
    }
    if (start.startsWith("/annex/objects/") && start.lines().count() == 1) {
      throw pointer("git-annex", "git annex get");
    }
  }

  /** Says what an input that no reader recognised looks like, or returns null. */
  static @Nullable Message doubt(OpenSource input) throws IOException {
    String start = start(input.bytes());
    for (Signature signature : SIGNATURES) {
      if (start.startsWith(signature.magic, signature.offset)) {
        return unopened(signature.kind, signature.fix);
      }
    }
    String extension = input.source().extension();
    if (input.compression() != Compression.NONE
        && Compression.of(input.bytes(), Compression.NONE) != Compression.NONE) {
      return unopened("data that was compressed twice", "decompress it once");
    } else if (COMPRESSED.contains(extension)) {
      return unopened("compressed data", DECOMPRESS);
    } else if (TABLES.contains(extension)) {
      return unopened("a table of records", TO_JSON);
    } else if (TENSORS.contains(extension)) {
      return unopened("a file of tensors", TO_NPY);
    } else if (input.options().symbols != null) {
      return null;
    } else if (Head.hasUtf16Mark(input.bytes())) {
      return unopened("UTF-16 text", TO_UTF8);
    } else if (TOKENS.contains(extension) || hasZeroHighBytes(start)) {
      return Message.of(
          "it looks like tokens, but is read as bytes: give their width with %s or %s, or confirm with %s",
          Setting.SYMBOLS.to("u16"), Setting.SYMBOLS.to("u32"), Setting.SYMBOLS.to("u8"));
    }
    return null;
  }

  /** The warning for a kind of file that no reader opens. {@code fix} says how to get one. */
  private static Message unopened(String kind, String fix) {
    return Message.of(
        "it looks like %s, but is read as it is: %s, or confirm with %s",
        kind, fix, Setting.FORMAT.to("text"));
  }

  /**
   * Every fourth byte is the highest of a token, whether that has 16 or 32 bits. It is often zero,
   * and the lowest byte seldom is.
   */
  private static boolean hasZeroHighBytes(String start) {
    int words = start.length() / Integer.BYTES;
    int high = 0;
    int low = 0;
    for (int at = 0; at < words * Integer.BYTES; at += Integer.BYTES) {
      low += start.charAt(at) == 0 ? 1 : 0;
      high += start.charAt(at + Integer.BYTES - 1) == 0 ? 1 : 0;
    }
    return high >= Math.max(2, words / 16) && high > 8 * low;
  }

  private static String start(ByteInput input) throws IOException {
    return new String(input.peek(START_BYTES), ISO_8859_1);
  }

  private static BadInput pointer(String tool, String command) {
    return new BadInput(
        "it is a " + tool + " pointer, not the file that it stands for",
        "fetch that with '%s', or index the pointer itself with %s",
        command,
        Setting.FORMAT.to("raw"));
  }
}
