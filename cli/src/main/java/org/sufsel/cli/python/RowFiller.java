package org.sufsel.cli.python;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.sufsel.Positions;
import org.sufsel.Ranks;
import org.sufsel.RowBlock;
import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;

/** Writes rows straight into NumPy's arrays, which have room for exactly those rows. */
public final class RowFiller {
  private final Session session;
  private final List<Column> columns;
  private final long[] addresses;
  private final long size;
  private final int width;

  /** The rows that a query has delivered so far. */
  private long filled;

  private enum Column {
    RANK,
    POSITION,
    LCP,
    SHARED,
    BWT,
    DOC,
    OFFSET
  }

  /** Takes an array for each named column, of {@code size} entries of {@code width} bytes. */
  public RowFiller(Session session, String[] columns, long[] addresses, long size, int width) {
    this.session = session;
    this.columns =
        Stream.of(columns).map(name -> Column.valueOf(name.toUpperCase(Locale.ROOT))).toList();
    this.addresses = addresses;
    this.size = size;
    this.width = width;
  }

  public Call<Void> select(Ranks ranks) {
    return query((suffixes, sink) -> suffixes.stream(ranks, sink));
  }

  public Call<Void> sort(Positions positions) {
    return query((suffixes, sink) -> suffixes.sort(positions, sink));
  }

  public Call<Void> rank(Positions positions) {
    return query((suffixes, sink) -> suffixes.rank(positions, sink));
  }

  /** Fills in all positions, LCPs or BWT symbols. A terminator is written as {@code terminator}. */
  public Call<Void> sortAll(long terminator) {
    return query((suffixes, _) -> suffixes.sortAll(block -> put(block, terminator)));
  }

  private Call<Void> query(BiConsumer<Suffixes, Consumer<Rows>> query) {
    Rows.Column[] computed =
        Stream.of(Rows.Column.values())
            .filter(column -> columns.contains(Column.valueOf(column.name())))
            .toArray(Rows.Column[]::new);
    return session.call(
        resources -> {
          query.accept(session.suffixes(resources).withColumns(computed), this::append);
          return null;
        });
  }

  private void append(Rows rows) {
    Input input = session.input;
    Text text = input.text();
    for (int column = 0; column < columns.size(); column++) {
      IntToLongFunction cells =
          switch (columns.get(column)) {
            case RANK -> rows::rank;
            case POSITION -> rows::position;
            case LCP -> rows::lcp;
            case SHARED -> rows::shared;
            case BWT -> rows::bwt;
            case DOC -> i -> input.documentAt(rows.position(i));
            case OFFSET ->
                i -> rows.position(i) - text.documentStart(input.documentAt(rows.position(i)));
          };
      MemorySegment part = part(column, filled, rows.size());
      for (int i = 0; i < rows.size(); i++) {
        set(part, i, cells.applyAsLong(i));
      }
    }
    filled += rows.size();
  }

  /** Each column has a loop of its own, which calls nothing that the JIT cannot inline. */
  private void put(RowBlock block, long terminator) {
    MemorySegment part = part(0, block.firstRank(), block.size());
    switch (columns.getFirst()) {
      case LCP -> {
        for (int i = 0; i < block.size(); i++) {
          set(part, i, block.lcp(i));
        }
      }
      case BWT -> {
        for (int i = 0; i < block.size(); i++) {
          set(part, i, block.bwt(i) == Text.TERMINATOR ? terminator : block.bwt(i));
        }
      }
      default -> {
        for (int i = 0; i < block.size(); i++) {
          set(part, i, block.position(i));
        }
      }
    }
  }

  private MemorySegment part(int column, long from, long count) {
    return Buffer.at(addresses[column], size * width).asSlice(from * width, count * width);
  }

  private void set(MemorySegment part, int index, long value) {
    switch (width) {
      case Long.BYTES -> part.setAtIndex(JAVA_LONG, index, value);
      case Integer.BYTES -> part.setAtIndex(JAVA_INT, index, (int) value);
      case Short.BYTES -> part.setAtIndex(JAVA_SHORT, index, (short) value);
      default -> part.setAtIndex(JAVA_BYTE, index, (byte) value);
    }
  }
}
