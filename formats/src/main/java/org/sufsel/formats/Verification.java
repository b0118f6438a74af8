package org.sufsel.formats;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sufsel.Fault;
import org.sufsel.Verifier;
import org.sufsel.formats.arrays.StoredArray;
import org.sufsel.formats.io.Interrupts;

/** Maps stored arrays, undoes their layout, and hands them to a {@link Verifier}. */
final class Verification {
  private final ArrayOptions options;
  private final SortedText sorted;
  private final long rows;
  private final Map<Fault.Array, StoredArray> arrays = new EnumMap<>(Fault.Array.class);
  private final @Nullable PrimaryFile recorded;

  private Verification(ArrayOptions options, Corpus corpus, Arena arena) throws InputException {
    this.options = options;
    this.sorted = new SortedText(options, corpus);
    this.rows = sorted.rows();
    for (var entry : options.files.entrySet()) {
      arrays.put(entry.getKey(), map(entry.getKey(), entry.getValue(), arena));
    }
    Path bwt = options.files.get(Fault.Array.BWT);
    Path primary = bwt == null ? null : PrimaryFile.nameFor(bwt);
    this.recorded = primary != null && Files.exists(primary) ? PrimaryFile.read(primary) : null;
  }

  static Optional<Fault> run(ArrayOptions options, Corpus corpus) throws InputException {
    if (!options.has(Fault.Array.SA)) {
      throw new IllegalArgumentException(
          "the other arrays are checked against the suffix array: give --sa");
    }
    try (Arena arena = Arena.ofShared()) {
      Verification verification = new Verification(options, corpus, arena);
      return verification.checkSizes().or(() -> verification.checkEntries(arena));
    }
  }

  private StoredArray map(Fault.Array array, Path file, Arena arena) throws InputException {
    try {
      return array == Fault.Array.BWT
          ? StoredArray.map(file, sorted.text().width().bytes(), 0, arena)
          : StoredArray.map(
              file, sorted.usualWidth(), options.layout == Layout.TOKENGRAMS ? 0 : rows, arena);
    } catch (IOException e) {
      throw new InputException(file.toString(), e);
    }
  }

  private Optional<Fault> checkSizes() {
    for (var entry : arrays.entrySet()) {
      long size = entry.getValue().bytes().byteSize();
      int width = entry.getValue().width();
      if (size != rows * width) {
        long entries = size / Math.max(1, width);
        String reason =
            "the file %s: it has %d bytes of entries, but %d rows of %d bytes take %d"
                .formatted(
                    entries < rows ? "ends there" : "goes on", size, rows, width, rows * width);
        return Optional.of(new Fault(entry.getKey(), Math.min(rows, entries), reason));
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> checkEntries(Arena arena) {
    StoredArray table = Objects.requireNonNull(arrays.get(Fault.Array.SA));
    int scale = sorted.scale();
    Verifier verifier =
        Verifier.of(sorted.suffixes(arena), scale == 1 ? table : inTokens(table, scale));
    StoredArray lcps = arrays.get(Fault.Array.LCP);
    if (lcps != null) {
      verifier = verifier.withLcp(lcps);
    }
    StoredArray bwt = arrays.get(Fault.Array.BWT);
    if (bwt != null) {
      return checkWithBwt(verifier, bwt, rowOfPositionZero(table));
    }
    return verifier.check().map(fault -> scale == 1 ? fault : inBytes(fault, table, scale));
  }

  private Optional<Fault> checkWithBwt(Verifier verifier, StoredArray bwt, long primary) {
    boolean libsais =
        options.layout == Layout.LIBSAIS
            || (recorded != null && recorded.layout() == Layout.LIBSAIS);
    LongUnaryOperator symbols =
        libsais ? row -> bwt.applyAsLong(row == primary ? 0 : row < primary ? row + 1 : row) : bwt;
    // Position 0 follows a terminator if there are any, which shows how another tool wrote them.
    long terminator = rows == 0 ? 0 : symbols.applyAsLong(primary);
    terminator = recorded == null ? terminator : recorded.terminator().orElse(terminator);
    Optional<Fault> fault =
        verifier.withBwt(symbols, options.terminator.orElse(terminator)).check();
    long index = libsais ? Math.min(rows, primary + 1) : primary;
    if (fault.isPresent() || recorded == null || recorded.index() == index) {
      return fault;
    }
    String reason =
        "the primary index is recorded as %d, not %d".formatted(recorded.index(), index);
    return Optional.of(new Fault(Fault.Array.BWT, primary, reason));
  }

  /** Some row if there is none, in which case the suffix array will be found wrong. */
  private long rowOfPositionZero(StoredArray table) {
    long row = 0;
    while (row < rows - 1 && table.applyAsLong(row) != 0) {
      Interrupts.checkAt(row++);
    }
    return row;
  }

  /** An offset inside a token becomes a number that is no position. */
  private static LongUnaryOperator inTokens(StoredArray offsets, int scale) {
    int shift = Integer.numberOfTrailingZeros(scale);
    return row -> Long.rotateRight(offsets.applyAsLong(row), shift);
  }

  private static Fault inBytes(Fault fault, StoredArray offsets, int scale) {
    long offset = offsets.applyAsLong(fault.row());
    return new Fault(
        fault.array(),
        fault.row(),
        offset % scale == 0
            ? fault.reason() + ", counting in tokens of " + scale + " bytes"
            : "it holds the offset " + offset + ", which is inside a token");
  }
}
