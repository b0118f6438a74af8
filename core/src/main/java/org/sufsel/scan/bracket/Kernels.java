package org.sufsel.scan.bracket;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.sufsel.scan.pass.ByteKernel;

/**
 * Chooses between the two kernels, which give the same results.
 *
 * <p>Vector code is far slower than plain code until the JIT has compiled it, and stays so where
 * the processor lacks the instructions. So scans start on the {@link WordKernel}, while a
 * background thread exercises the {@link VectorKernel} and switches to it once it is fast.
 */
public final class Kernels {
  /** A smaller scan is over before the vector classes have loaded. */
  private static final long WORTH_VECTORS = 8 << 20;

  private static final int TRIAL_WORDS = 256;

  /**
   * The JIT compiles a method after some thousands of calls. Calls on zero words count too, and are
   * cheap even in the interpreter.
   */
  private static final int EMPTY_CALLS = 400;

  private static final int MAX_TRIALS = 4000;

  /**
   * Nanoseconds per word that only compiled vector code stays under. {@link WordKernel} takes about
   * this.
   */
  private static final long COMPILED_NANOS = 12;

  /** Allows for reading the clock. */
  private static final long CLOCK_NANOS = 400;

  private static final AtomicBoolean started = new AtomicBoolean();
  private static volatile ByteKernel fastest = new WordKernel();

  private Kernels() {}

  /** The faster kernel as of now. */
  public static ByteKernel fastest() {
    return fastest;
  }

  /**
   * Starts warming up the vector kernel, if a scan of {@code bytes} bytes is long enough to gain by
   * it.
   */
  public static void prepare(long bytes) {
    if (bytes >= WORTH_VECTORS && !started.getAndSet(true)) {
      Thread.ofPlatform().daemon().name("sufsel-warm-up").start(Kernels::warmUp);
    }
  }

  /** The vector kernel, if the JVM was given {@code --add-modules jdk.incubator.vector}. */
  public static Optional<ByteKernel> vector() {
    try {
      Class.forName("jdk.incubator.vector.ByteVector");
      return Optional.of(new VectorKernel());
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  private static void warmUp() {
    ByteKernel vector = vector().orElse(null);
    for (int trial = 0; vector != null && trial < MAX_TRIALS; trial++) {
      time(vector, EMPTY_CALLS, 0);
      if (isFast(vector, 2) && isFast(vector, TRIAL_WORDS)) {
        fastest = vector;
        return;
      }
      LockSupport.parkNanos(1_000_000);
    }
  }

  private static boolean isFast(ByteKernel kernel, int words) {
    return time(kernel, 1, words) < CLOCK_NANOS + words * COMPILED_NANOS;
  }

  private static long time(ByteKernel kernel, int calls, int words) {
    byte[] block = new byte[words * Long.SIZE];
    long[] tied = new long[words];
    long[] less = new long[words];
    long start = System.nanoTime();
    for (int call = 0; call < calls; call++) {
      kernel.narrow(block, 0, (byte) 0, tied, less, words);
    }
    return System.nanoTime() - start;
  }
}
