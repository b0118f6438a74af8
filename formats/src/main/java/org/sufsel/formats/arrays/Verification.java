package org.sufsel.formats.arrays;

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
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.store.LoadedCorpus;

/** Maps stored arrays, undoes their layout, and hands them to a {@link Verifier}. */
public final class Verification {
  private final ArrayRequest request;
  private final LayoutText layoutText;
  private final long rows;
  private final Map<Fault.Array, StoredArray> arrays = new EnumMap<>(Fault.Array.class);
  private final @Nullable BwtMetadata recorded;

  private Verification(ArrayRequest request, LoadedCorpus corpus, Arena arena) throws BadInput {
    this.request = request;
    this.layoutText = new LayoutText(request, corpus);
    this.rows = layoutText.rows();
    for (var entry : request.files.entrySet()) {
      arrays.put(entry.getKey(), map(entry.getKey(), entry.getValue(), arena));
    }
    Path bwt = request.files.get(Fault.Array.BWT);
    Path primary = bwt == null ? null : BwtMetadata.nameFor(bwt);
    this.recorded =
        primary != null && Files.exists(primary)
            ? BwtMetadata.read(primary, request.layouts)
            : null;
  }

  public static Optional<Fault> run(ArrayRequest request, LoadedCorpus corpus) throws BadInput {
    if (!request.has(Fault.Array.SA)) {
      throw new SettingException(
          "the other arrays are checked against the suffix array: give %s", Setting.SUFFIX_ARRAY);
    }
    try (Arena arena = Arena.ofShared()) {
      Verification verification = new Verification(request, corpus, arena);
      return verification.checkSizes().or(() -> verification.checkEntries(arena));
    }
  }

  private StoredArray map(Fault.Array array, Path file, Arena arena) throws BadInput {
    try {
      return array == Fault.Array.BWT
          ? StoredArray.map(file, layoutText.text().width().bytes(), 0, arena)
          : StoredArray.map(
              file, layoutText.defaultWidth(), request.layout.hasFixedWidth() ? 0 : rows, arena);
    } catch (IOException e) {
      throw BadInput.in(file.toString(), e);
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
    int scale = layoutText.positionScale();
    Verifier verifier =
        Verifier.of(layoutText.suffixes(arena), scale == 1 ? table : inTokens(table, scale));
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
    // Unless the caller chose a layout, the primary file tells which one wrote the BWT.
    boolean isDefault = request.layout.equals(request.layouts.getFirst());
    ArrayLayout layout = isDefault && recorded != null ? recorded.layout() : request.layout;
    LongUnaryOperator symbols = layout.bwtByRank(bwt, primary);
    // If the text has terminators, the BWT symbol of position 0 is one, which reveals their value.
    long terminator = rows == 0 ? 0 : symbols.applyAsLong(primary);
    terminator = recorded == null ? terminator : recorded.terminator().orElse(terminator);
    Optional<Fault> fault =
        verifier.withBwt(symbols, request.terminator.orElse(terminator)).check();
    long index = layout.primaryIndex(primary, rows);
    if (fault.isPresent() || recorded == null || recorded.index() == index) {
      return fault;
    }
    String reason =
        "the primary index is recorded as %d, not %d".formatted(recorded.index(), index);
    return Optional.of(new Fault(Fault.Array.BWT, primary, reason));
  }

  /** Returns the last row if none holds position 0. The verifier then finds the fault. */
  private long rowOfPositionZero(StoredArray table) {
    long row = 0;
    while (row < rows - 1 && table.applyAsLong(row) != 0) {
      Interrupts.checkAt(row++);
    }
    return row;
  }

  /**
   * Divides offsets by {@code scale}. Rotating moves any remainder to the top bits, out of range.
   */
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
