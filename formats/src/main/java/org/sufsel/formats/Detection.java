package org.sufsel.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.store.PackedFormat;
import org.sufsel.formats.tokens.LlmcHeader;
import org.sufsel.formats.tokens.NpyHeader;

/** Decides a source's format: by the options, a magic number, its extension, or its look. */
final class Detection {
  private Detection() {}

  /** The format of a source, given its bytes after decompression, which are not consumed. */
  static Format formatOf(Source source, ByteInput input, ReaderOptions options) throws IOException {
    Format format = options.format == null ? detect(source, input, options) : options.format;
    if (format == Format.NPY && !NpyHeader.hasMagic(input)) {
      if (options.symbols == null) {
        throw new BadInput(
            "it has no NumPy header, so the width of its tokens is not known",
            "give it with --symbols u16 or --symbols u32");
      }
      return Format.TEXT;
    }
    if (format == Format.LLMC && !LlmcHeader.hasMagic(input)) {
      throw new BadInput(
          "it has no llm.c header", "leave out --format, and give the width with --symbols");
    }
    return format;
  }

  private static Format detect(Source source, ByteInput input, ReaderOptions options)
      throws IOException {
    if (source.index() != null) {
      return Format.MEGATRON;
    } else if (PackedFormat.hasMagic(input)) {
      return Format.PACKED;
    } else if (NpyHeader.hasMagic(input)) {
      return Format.NPY;
    } else if (LlmcHeader.hasMagic(input)) {
      return Format.LLMC;
    } else if (Source.isStandardInput(source.path())) {
      return options.symbols == null ? byLook(input) : Format.TEXT;
    }
    return switch (source.extension()) {
      case "fa", "fasta", "fna", "faa", "ffn", "frn", "fas", "mfa" -> Format.FASTA;
      case "fq", "fastq" -> Format.FASTQ;
      case "jsonl", "ndjson" -> Format.JSONL;
      case "npy" -> Format.NPY;
      case "sufsel" -> Format.PACKED;
      default -> Format.TEXT;
    };
  }

  /** One mark is not enough: quoted mail starts with '>', and a batch file with '@'. */
  private static Format byLook(ByteInput input) throws IOException {
    byte[] head = input.peek(ByteInput.WINDOW);
    String start = new String(head, ISO_8859_1).replaceFirst("^\\xef\\xbb\\xbf", "");
    List<String> lines = start.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    if (lines.isEmpty()) {
      return Format.TEXT;
    }
    String first = lines.getFirst();
    List<String> rest = lines.subList(1, lines.size());
    List<String> afterSequence = rest.stream().dropWhile(Detection::isSequence).toList();
    if (first.startsWith(">")) {
      List<String> body = rest.stream().filter(line -> !line.startsWith(">")).limit(3).toList();
      return !body.isEmpty() && body.stream().allMatch(Detection::isSequence)
          ? Format.FASTA
          : Format.TEXT;
    }
    if (first.startsWith("@")) {
      boolean longRead = !rest.isEmpty() && head.length == ByteInput.WINDOW;
      boolean fastq = afterSequence.isEmpty() ? longRead : afterSequence.getFirst().startsWith("+");
      return fastq ? Format.FASTQ : Format.TEXT;
    }
    boolean object = first.startsWith("{") && first.substring(1).stripLeading().startsWith("\"");
    return object ? Format.JSONL : Format.TEXT;
  }

  private static boolean isSequence(String line) {
    return line.matches("[A-Za-z*.-]+");
  }
}
