package org.sufsel.formats.arrays;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sufsel.SuffixArray;
import org.sufsel.SuffixArrayException;
import org.sufsel.Suffixes;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.store.LoadedCorpus;

/** Maps the files of a built suffix array, and works out the width of its entries. */
public final class ArrayParts {
  /** A shorter name comes first, so that part-99999 precedes part-100000. */
  private static final Comparator<Path> PART_ORDER =
      Comparator.<Path>comparingInt(file -> file.toString().length())
          .thenComparing(Comparator.naturalOrder());

  private final ArrayRequest request;
  private final LoadedCorpus corpus;
  private final LayoutText layoutText;
  private final List<MemorySegment> parts = new ArrayList<>();

  /** The width that the NumPy headers state, or 0 if there is none. */
  private int statedWidth;

  private ArrayParts(ArrayRequest options, LoadedCorpus corpus) {
    this.request = options.copy();
    this.request.settings = options.settings.withMonitor(corpus.monitor());
    this.corpus = corpus;
    this.layoutText = new LayoutText(request, corpus);
    if (layoutText.text().width() != corpus.text().width()) {
      throw new SettingException(
          "the table of %s has a row for each byte: leave out %s",
          request.layout.name(), Setting.SYMBOLS);
    }
  }

  /** The files that these files and folders stand for, in order. */
  public static List<Path> list(List<Path> paths) throws BadInput {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      files.addAll(filesOf(path));
    }
    return files;
  }

  /** Returns the suffixes that answer from the array. Its mapping lasts as long as the corpus. */
  public static Suffixes open(List<Path> paths, ArrayRequest request, LoadedCorpus corpus)
      throws BadInput {
    ArrayParts array = new ArrayParts(request, corpus);
    for (Path path : paths) {
      array.map(path);
    }
    String name = paths.getFirst() + (paths.size() == 1 ? "" : " to " + paths.getLast());
    Suffixes suffixes = Suffixes.of(corpus.text());
    try {
      return (request.sentinel ? suffixes.withSentinel() : suffixes).withArray(array.entries());
    } catch (SuffixArrayException e) {
      throw array.mismatch(Message.of("%s", String.valueOf(e.getMessage()))).in(name);
    } catch (BadInput e) {
      throw (isOfBwa(paths.getFirst()) ? sampledByBwa() : array.mismatch(e.explanation())).in(name);
    }
  }

  /** Whether this is named as the {@code .sa} of an index of bwa that lies beside it. */
  private static boolean isOfBwa(Path file) {
    String name = file.toString();
    return name.endsWith(".sa") && Files.exists(Path.of(name.replaceFirst("sa$", "pac")));
  }

  private static BadInput sampledByBwa() {
    return new BadInput(
        "it does not fit the input, and seems to be part of bwa's index, which only bwa can query",
        "search without it, or build a plain suffix array under another name");
  }

  /** A second strand doubles the rows, so an array of the wrong strands may have a fitting size. */
  private BadInput mismatch(Message fault) {
    return new BadInput(
        corpus.contents().alphabet().isSequence()
            ? Message.of("%s; %s must be as in the build", fault, Setting.BOTH_STRANDS)
            : fault);
  }

  /** A file itself, or a folder's files but for those that Hadoop hides, such as _SUCCESS. */
  private static List<Path> filesOf(Path path) throws BadInput {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> listed = Files.list(path)) {
      List<Path> files = listed.filter(file -> !isHidden(file)).sorted(PART_ORDER).toList();
      if (files.isEmpty()) {
        throw new BadInput("the folder has no parts", "name the file or folder that a build wrote");
      }
      return files;
    } catch (IOException e) {
      throw BadInput.in(path.toString(), e);
    }
  }

  private static boolean isHidden(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(".") || name.startsWith("_");
  }

  private void map(Path path) throws BadInput {
    boolean first = true;
    for (Path file : filesOf(path)) {
      // Spark puts the header in the first part of a folder whose name ends in .npy.
      boolean isNpy = ArraySpec.isNpy(file) || (first && ArraySpec.isNpy(path));
      first = false;
      try {
        StoredArray part = StoredArray.map(file, isNpy, 0, 0, corpus.arena());
        if (part.width() != 0 && statedWidth != 0 && part.width() != statedWidth) {
          throw new BadInput(
              "its entries have %d bytes, and those before it %d"
                  .formatted(part.width(), statedWidth),
              "build every shard with one %s",
              Setting.WIDTH);
        }
        statedWidth = Math.max(statedWidth, part.width());
        parts.add(part.bytes());
      } catch (IOException e) {
        throw BadInput.in(file.toString(), e);
      }
    }
  }

  private SuffixArray entries() throws BadInput {
    long rows = request.ranks.count(layoutText.rows());
    long size = parts.stream().mapToLong(MemorySegment::byteSize).sum();
    long width = statedWidth != 0 ? statedWidth : rows == 0 ? Long.BYTES : size / rows;
    if (size != rows * width || width > Long.BYTES || width < layoutText.narrowestWidth()) {
      throw new BadInput(
          "its %d bytes are not the entries of %d rows".formatted(size, rows),
          "give every shard, and the input, %s, %s and %s that it was built for, or check it with verify",
          Setting.SENTINEL,
          Setting.LAYOUT,
          Setting.STORED_RANKS);
    }
    if (width == 0) { // The corpus tools store the one row of a single symbol in no bytes.
      return SuffixArray.of(new int[(int) rows]).withRanks(request.ranks);
    }
    if (parts.stream().anyMatch(part -> part.byteSize() % width != 0)) {
      throw new BadInput(
          "a part ends within an entry of %d bytes".formatted(width),
          "join the parts with cat, and check the result with verify");
    }
    SuffixArray array = SuffixArray.of(parts, (int) width).withRanks(request.ranks);
    return request.layout.comparesStoredBytes() ? array.withByteOffsets() : array;
  }
}
