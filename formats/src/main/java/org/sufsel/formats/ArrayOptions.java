package org.sufsel.formats;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.sufsel.Engine;
import org.sufsel.Fault;
import org.sufsel.Ranks;
import org.sufsel.Settings;

/** The options of {@link ArrayFiles}. They change only in a fresh copy. */
final class ArrayOptions {
  final Map<Fault.Array, Path> files = new EnumMap<>(Fault.Array.class);
  Layout layout = Layout.PLAIN;
  OptionalInt width = OptionalInt.empty();
  boolean sentinel;
  OptionalLong terminator = OptionalLong.empty();
  Ranks ranks = Ranks.all();
  int shard;

  /** Zero if the build is not sharded. */
  int shards;

  Engine engine = Engine.AUTO;
  Settings settings = Settings.defaults();

  ArrayOptions copy() {
    ArrayOptions copy = new ArrayOptions();
    copy.files.putAll(files);
    copy.layout = layout;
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

  boolean has(Fault.Array array) {
    return files.containsKey(array);
  }
}
