package org.sufsel.sais.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.sufsel.memory.ScratchFailure;

/**
 * The result of one stage of the sort: some arrays, and some numbers that describe them.
 *
 * <p>In a build that can resume, the arrays are the files {@code NAME.0}, {@code NAME.1} and so on,
 * and saving adds the manifest {@code NAME}. That holds little-endian 64-bit numbers: {@link
 * #VERSION}, the basis, the number of arrays, each one's width, size and checksum, the facts, and a
 * CRC-32C of all that. Nothing is synced, since nothing is trusted without its checksum.
 */
public final class Stage {
  private static final long VERSION = 1;
  private static final int HEADER_WORDS = 3;
  private static final int ARRAY_WORDS = 3;

  private final Store store;
  private final String name;
  private final long basis;
  private final @Nullable Resumable resumable;
  private final List<PackedArray> arrays = new ArrayList<>();
  private long[] facts = {};

  Stage(Store store, String name, long basis, @Nullable Resumable resumable) {
    this.store = store;
    this.name = name;
    this.basis = basis;
    this.resumable = resumable;
  }

  /** Adds an array of up to {@code length} entries, which are to be written without gaps. */
  public PackedArray add(long length, int width) {
    return add(length, width, false);
  }

  /** Adds an array of exactly {@code length} entries, which can be mapped. */
  public PackedArray addMappable(long length, int width) {
    return add(length, width, true);
  }

  /** The arrays, in the order in which they were added. */
  public PackedArray array(int index) {
    return arrays.get(index);
  }

  /** What was given to {@link #save}. */
  public long[] facts() {
    return facts.clone();
  }

  /** Tells this result from another that the same stage might have had. */
  public long checksum() {
    long checksum = basis;
    for (PackedArray array : arrays) {
      checksum = 31 * checksum + array.checksum();
    }
    return checksum;
  }

  /** Marks the stage as finished. */
  public Stage save(long... facts) {
    this.facts = facts.clone();
    if (resumable != null) {
      resumable.save();
      try {
        Files.write(manifest(), encode());
      } catch (IOException e) {
        throw failure(e);
      }
    }
    return this;
  }

  /** Checks what was read of each array, as {@link PackedArray#check} does. */
  public void check() {
    arrays.forEach(PackedArray::check);
  }

  /** Frees the arrays, and deletes their files. */
  public void discard() {
    arrays.forEach(PackedArray::close);
    if (resumable != null) {
      delete(manifest());
      for (int i = 0; i < arrays.size(); i++) {
        delete(file(i));
      }
    }
    arrays.clear();
  }

  /** Opens what an earlier process saved. If it is damaged or on another basis, it is deleted. */
  boolean recover() {
    if (resumable == null || !Files.isRegularFile(manifest())) {
      return false;
    }
    try {
      if (decode(Files.readAllBytes(manifest()))) {
        return true;
      }
    } catch (IOException e) {
      throw failure(e);
    }
    discard();
    return false;
  }

  /** Reports that this stage, which was recovered, is put to use. */
  public Stage announce() {
    Objects.requireNonNull(resumable).resumed(name);
    return this;
  }

  private PackedArray add(long length, int width, boolean mappable) {
    Path file = resumable == null ? null : file(arrays.size());
    if (file != null) {
      delete(file); // It is what a killed process left unfinished.
    }
    arrays.add(store.array(length, width, mappable, file));
    return arrays.getLast();
  }

  private byte[] encode() {
    int words = HEADER_WORDS + ARRAY_WORDS * arrays.size() + facts.length + 1;
    byte[] bytes = new byte[words * Long.BYTES];
    LongBuffer target = wordsOf(bytes).put(VERSION).put(basis).put(arrays.size());
    for (PackedArray array : arrays) {
      target.put(array.width()).put(array.size()).put(array.checksum());
    }
    target.put(facts).put(crc(bytes));
    return bytes;
  }

  private boolean decode(byte[] bytes) throws IOException {
    LongBuffer source = wordsOf(bytes);
    if (source.limit() <= HEADER_WORDS
        || source.get(source.limit() - 1) != crc(bytes)
        || source.get() != VERSION
        || source.get() != basis) {
      return false;
    }
    for (long left = source.get(); left > 0; left--) {
      int width = (int) source.get();
      long size = source.get();
      Path file = file(arrays.size());
      if (!Files.isRegularFile(file) || Files.size(file) < size * width) {
        return false;
      }
      arrays.add(store.array(size, width, true, file));
      arrays.getLast().restore(size, source.get());
    }
    facts = new long[source.remaining() - 1];
    source.get(facts);
    return arrays.stream().allMatch(PackedArray::isIntact);
  }

  private static LongBuffer wordsOf(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
  }

  /** The checksum of all but the last word. */
  private static long crc(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - Long.BYTES);
    return crc.getValue();
  }

  private void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private Path folder() {
    return Objects.requireNonNull(resumable).folder();
  }

  private Path manifest() {
    return folder().resolve(name);
  }

  private Path file(int index) {
    return folder().resolve(name + "." + index);
  }

  private ScratchFailure failure(IOException cause) {
    return new ScratchFailure(
        "cannot keep the build's progress in %s: %s".formatted(folder(), cause.getMessage()),
        folder(),
        cause);
  }
}
