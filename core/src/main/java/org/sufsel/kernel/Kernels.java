package org.sufsel.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Chooses between the two kernels, which give the same results.
 *
 * <p>Vector code is far slower than plain code until the JIT has compiled it, and stays so where
 * the processor lacks the instructions. So scans start on the {@link WordKernel}, while a
 * background thread exercises the {@link VectorKernel} and switches to it once it is measurably
 * faster.
 */
public final class Kernels {
  /** A smaller scan is over before the vector classes have loaded. */
  private static final long WORTH_VECTORS = 8 << 20;

  private static final int TRIAL_WORDS = 8;
  private static final int TRIAL_CALLS = 200;

  /** The JIT takes up a method after some thousands of calls. From then on the trials only wait. */
  private static final int BUSY_TRIALS = 40;

  private static final int MAX_TRIALS = 2000;

  /** Only compiled vector code takes under a quarter of a nanosecond a byte. */
  private static final long COMPILED_NANOS = TRIAL_CALLS * TRIAL_WORDS * Long.SIZE / 4;

  private static final AtomicBoolean started = new AtomicBoolean();
  private static volatile ByteKernel fastest = new WordKernel();

  private Kernels() {}

  /** The faster kernel as of now. */
  public static ByteKernel fastest() {
    return fastest;
  }

  /** Announces a scan of so many bytes, ahead of time. */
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
      if (time(vector) < Math.min(time(fastest), COMPILED_NANOS)) {
        fastest = vector;
        return;
      }
      if (trial > BUSY_TRIALS) {
        LockSupport.parkNanos(2_000_000);
      }
    }
  }

  private static long time(ByteKernel kernel) {
    byte[] block = new byte[TRIAL_WORDS * Long.SIZE];
    long[] tied = new long[TRIAL_WORDS];
    long[] less = new long[TRIAL_WORDS];
    Arrays.fill(tied, 1, TRIAL_WORDS, -1);
    long start = System.nanoTime();
    for (int call = 0; call < TRIAL_CALLS; call++) {
      kernel.narrow(block, 0, (byte) 0, tied, less, TRIAL_WORDS);
    }
    return System.nanoTime() - start;
  }
}
