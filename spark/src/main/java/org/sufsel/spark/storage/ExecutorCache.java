package org.sufsel.spark.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Loads what the tasks of an executor share, once for them all. Spark does not tell an executor
 * when a job ends, so values are held softly and the garbage collector frees them.
 */
final class ExecutorCache {
  private static final Map<Object, ExecutorCache> SLOTS = new ConcurrentHashMap<>();

  private SoftReference<@Nullable Object> value = new SoftReference<>(null);

  @FunctionalInterface
  interface Loader<T> {
    T load() throws IOException;
  }

  private ExecutorCache() {}

  /** The value for a key, which other callers wait for while the first one loads it. */
  @SuppressWarnings("unchecked") // Equal keys come with equal loaders.
  static <T> T get(Object key, Loader<T> loader) {
    return (T) SLOTS.computeIfAbsent(key, _ -> new ExecutorCache()).get(loader);
  }

  private synchronized Object get(Loader<?> loader) {
    Object loaded = value.get();
    if (loaded == null) {
      try {
        loaded = loader.load();
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
      value = new SoftReference<>(loaded);
    }
    return loaded;
  }
}
