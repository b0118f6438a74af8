package org.sufsel.formats.arrays;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sufsel.Engine;
import org.sufsel.Fault;
import org.sufsel.Ranks;
import org.sufsel.Settings;

/** The options of an {@code ArrayFiles}, which changes only a fresh {@link #copy}. */
public final class ArrayRequest {
  public final Map<Fault.Array, Path> files = new EnumMap<>(Fault.Array.class);

  /** Every layout, with the default first. */
  final List<ArrayLayout> layouts;

  public ArrayLayout layout;
  public @Nullable Path prefix;

  /** The suffix array has an entry only for the ranks that are multiples of this. */
  public int sampleStep = 1;

  public OptionalInt width = OptionalInt.empty();
  public boolean sentinel;
  public OptionalLong terminator = OptionalLong.empty();
  public Ranks ranks = Ranks.all();
  public int shard;

  /** Zero if the build is not sharded. */
  public int shards;

  public Engine engine = Engine.AUTO;
  public Settings settings = Settings.defaults();

  public ArrayRequest(List<ArrayLayout> layouts) {
    this.layouts = layouts;
    this.layout = layouts.getFirst();
  }

  public ArrayRequest copy() {
    ArrayRequest copy = new ArrayRequest(layouts);
    copy.files.putAll(files);
    copy.layout = layout;
    copy.prefix = prefix;
    copy.sampleStep = sampleStep;
    copy.width = width;
    copy.sentinel = sentinel;
    copy.terminator = terminator;
    copy.ranks = ranks;
    copy.shard = shard;
    copy.shards = shards;
    copy.engine = engine;
    copy.settings = settings;
    return copy;
  }

  /** Whether no text is so long that some of its rows are left out. */
  public boolean wantsAllRows() {
    long most = 1L << 48;
    return shards == 0 && Stride.of(ranks, most).filter(rows -> rows.count() == most).isPresent();
  }

  public boolean has(Fault.Array array) {
    return files.containsKey(array);
  }
}
