package org.sufsel.bench;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.util.Optional;

/** A C library's full suffix sort of up to 2^31 − 1 bytes, on one thread. */
@SuppressWarnings("restricted") // Calling C is this class's job.
final class Peer {
  private static final FunctionDescriptor SORT =
      FunctionDescriptor.of(JAVA_INT, ADDRESS, ADDRESS, JAVA_INT);

  private final SymbolLookup library;
  private final MethodHandle sort;

  private Peer(SymbolLookup library, MethodHandle sort) {
    this.library = library;
    this.sort = sort;
  }

  /** The system's libdivsufsort, if it has one. */
  static Optional<Peer> divsufsort() {
    try {
      SymbolLookup library = SymbolLookup.libraryLookup("libdivsufsort.so.3", Arena.global());
      return Optional.of(
          new Peer(
              library,
              Linker.nativeLinker().downcallHandle(library.findOrThrow("divsufsort"), SORT)));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  static Peer libsais(Path file) {
    SymbolLookup library = SymbolLookup.libraryLookup(file, Arena.global());
    MemorySegment function = library.findOrThrow("libsais");
    MethodHandle sort =
        Linker.nativeLinker()
            .downcallHandle(function, SORT.appendArgumentLayouts(JAVA_INT, ADDRESS));
    return new Peer(
        library,
        MethodHandles.insertArguments(sort, 3, 0, MemorySegment.NULL)); // No spare room, no counts.
  }

  /** libsais on this many threads. More than one takes a build with OpenMP. */
  Peer onThreads(int threads) {
    if (threads == 1) {
      return this;
    }
    FunctionDescriptor type = SORT.appendArgumentLayouts(JAVA_INT, ADDRESS, JAVA_INT);
    MethodHandle parallel =
        Linker.nativeLinker().downcallHandle(library.findOrThrow("libsais_omp"), type);
    return new Peer(
        library, MethodHandles.insertArguments(parallel, 3, 0, MemorySegment.NULL, threads));
  }

  /** Fills {@code array} with 32-bit positions. */
  void sort(MemorySegment text, MemorySegment array) {
    int status;
    try {
      status = (int) sort.invokeExact(text, array, Math.toIntExact(text.byteSize()));
    } catch (Throwable e) {
      throw new IllegalStateException("the peer cannot sort this text", e);
    }
    if (status != 0) {
      throw new IllegalStateException("the peer failed with status " + status);
    }
  }

  /** The time that libsais takes for the suffix array and the LCP array, in ready memory. */
  double secondsWithLcp(MemorySegment source) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment text = arena.allocate(source.byteSize()).copyFrom(source);
      MemorySegment arrays = arena.allocate(JAVA_INT, 3 * source.byteSize());
      return Stopwatch.time(() -> sortWithLcp(text, arrays));
    }
  }

  /**
   * Fills the thirds of {@code arrays} with the suffix array, the LCP array and the permuted one.
   */
  void sortWithLcp(MemorySegment text, MemorySegment arrays) {
    int length = Math.toIntExact(text.byteSize());
    MemorySegment lcps = arrays.asSlice(4L * length);
    MemorySegment permuted = arrays.asSlice(8L * length);
    sort(text, arrays);
    call("libsais_plcp", text, arrays, permuted, length);
    call("libsais_lcp", permuted, arrays, lcps, length);
  }

  private void call(String name, MemorySegment a, MemorySegment b, MemorySegment c, int length) {
    FunctionDescriptor type = FunctionDescriptor.of(JAVA_INT, ADDRESS, ADDRESS, ADDRESS, JAVA_INT);
    MethodHandle function = Linker.nativeLinker().downcallHandle(library.findOrThrow(name), type);
    int status;
    try {
      status = (int) function.invokeExact(a, b, c, length);
    } catch (Throwable e) {
      throw new IllegalStateException("cannot call " + name, e);
    }
    if (status != 0) {
      throw new IllegalStateException(name + " failed with status " + status);
    }
  }
}
