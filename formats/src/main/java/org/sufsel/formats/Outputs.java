package org.sufsel.formats;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.sufsel.Fault;
import org.sufsel.RankRange;
import org.sufsel.Text;
import org.sufsel.formats.arrays.ArraySpec;
import org.sufsel.formats.arrays.BuildSpec;
import org.sufsel.formats.arrays.RowEncoder;
import org.sufsel.formats.arrays.RowEncoder.Kind;

/** Turns a build's options into the rows and the encoding of each file, or refuses them. */
final class Outputs {
  private Outputs() {}

  static BuildSpec buildSpec(ArrayOptions options, SortedText sorted) {
    if (options.files.isEmpty()) {
      throw new IllegalArgumentException("nothing to build: give any of --sa, --lcp and --bwt");
    }
    RankRange range = range(options, sorted.rows());
    OptionalLong terminator = sorted.storedTerminator();
    return new BuildSpec(
        sorted::contents,
        range,
        specs(options, sorted, range, terminator.orElse(0)),
        rank -> primaryFile(options, sorted, terminator, rank).map(PrimaryFile::toBytes));
  }

  private static Optional<PrimaryFile> primaryFile(
      ArrayOptions options, SortedText sorted, OptionalLong terminator, long rank) {
    if (rank < 0 && sorted.rows() > 0) {
      return Optional.empty();
    }
    long index = options.layout == Layout.LIBSAIS ? rank + 1 : Math.max(0, rank);
    return Optional.of(
        new PrimaryFile(
            index, options.layout, sorted.text().width(), options.sentinel, terminator));
  }

  /** The ranks to write. */
  private static RankRange range(ArrayOptions options, long rows) {
    RankRange range =
        options
            .ranks
            .asRange(rows)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "a build takes consecutive rows, not ranks with gaps:"
                            + " give a range such as -r 0:50%, or use select"));
    return options.shards == 0
        ? range
        : new RankRange(
            cut(range, options.shard, options.shards),
            cut(range, options.shard + 1L, options.shards));
  }

  /** The files, whose BWT holds {@code terminator} for a terminator. */
  private static Map<Fault.Array, ArraySpec> specs(
      ArrayOptions options, SortedText sorted, RankRange range, long terminator) {
    Map<Fault.Array, ArraySpec> specs = new EnumMap<>(Fault.Array.class);
    options.files.forEach(
        (array, name) -> {
          RowEncoder encoder =
              switch (array) {
                case SA -> new RowEncoder(Kind.POSITION, width(options, sorted), sorted.scale());
                case LCP -> new RowEncoder(Kind.LCP, width(options, sorted), 0);
                case BWT -> bwtEncoder(options.layout, sorted.text(), terminator);
              };
          if (ArraySpec.isNpy(name)) {
            checkNpy(name, encoder, options, range.count() == sorted.rows());
          }
          specs.put(array, new ArraySpec(name, encoder, range.from(), range.to(), sorted.order()));
        });
    return specs;
  }

  /** The start of a share, at floor(rows × share / shares) without the overflow. */
  private static long cut(RankRange range, long share, int shares) {
    long rows = range.count();
    return range.from() + rows / shares * share + rows % shares * share / shares;
  }

  private static int width(ArrayOptions options, SortedText sorted) {
    int width = options.width.orElse(sorted.usualWidth());
    if (width < sorted.narrowestWidth()) {
      throw new IllegalArgumentException(
          "--width %d is too narrow for %d rows: use --width %d or more"
              .formatted(width, sorted.rows(), sorted.narrowestWidth()));
    }
    if (options.layout == Layout.TOKENGRAMS && width != Long.BYTES) {
      throw new IllegalArgumentException("tokengrams reads 8-byte entries: leave out --width");
    }
    return width;
  }

  private static RowEncoder bwtEncoder(Layout layout, Text text, long terminator) {
    int width = text.width().bytes();
    return layout == Layout.LIBSAIS && text.length() > 0
        ? new RowEncoder(Kind.LIBSAIS_BWT, width, text.symbol(text.length() - 1))
        : new RowEncoder(Kind.BWT, width, terminator);
  }

  private static void checkNpy(Path name, RowEncoder encoder, ArrayOptions options, boolean whole) {
    String clash = null;
    if (options.shards > 0) {
      clash = "shards with headers cannot be joined";
    } else if (options.layout.isCorpusTool()) {
      clash = options.layout + " reads no header";
    } else if (encoder.kind() == Kind.LIBSAIS_BWT && !whole) {
      clash = "the length of a slice of libsais's BWT is not known beforehand";
    } else if (Integer.bitCount(encoder.width()) != 1) {
      clash = "NumPy has no integers of " + encoder.width() + " bytes";
    }
    if (clash != null) {
      throw new IllegalArgumentException(
          "%s would be a NumPy file, but %s: choose a name that does not end in .npy"
              .formatted(name, clash));
    }
  }
}
