package org.sufsel.dedup;

import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * Says when to change to the {@link VectorAnchorKernel}, which gives the same results as the other.
 *
 * <p>Vector code is far slower than plain code until the JIT has compiled it, and stays so where
 * the processor lacks the instructions. So cutting starts on the scalar kernel, while a background
 * thread exercises the vector kernel until it is the faster.
 */
final class VectorWarmUp {
  /** Compiling the vector kernel costs about what it saves on so many symbols. */
  private static final long WORTHWHILE_SYMBOLS = 500_000_000;

  /** The JIT compiles a method after some thousands of calls, and tiny ones are the cheapest. */
  private static final int TINY_CALLS = 200;

  private static final int MAX_TRIALS = 1000;
  private static final int TRIAL_WINDOWS = 1024;

  private static volatile boolean ready;
  private static long symbolsCut;

  private VectorWarmUp() {}

  static boolean isReady() {
    return ready;
  }

  /** Notes that so many symbols are about to be cut, and starts once all of them are worth it. */
  static synchronized void expect(long symbols) {
    boolean started = symbolsCut >= WORTHWHILE_SYMBOLS;
    symbolsCut += symbols;
    if (!started && symbolsCut >= WORTHWHILE_SYMBOLS) {
      Thread.ofPlatform().daemon().name("sufsel-warm-up").start(VectorWarmUp::run);
    }
  }

  private static void run() {
    try {
      Class.forName("jdk.incubator.vector.ByteVector");
    } catch (ClassNotFoundException | LinkageError _) {
      return; // The JVM was not given --add-modules jdk.incubator.vector.
    }
    Shape shape = new Shape(100, 1, 0);
    Shape tiny = new Shape(11, 1, 0);
    byte[] block = new byte[2 * TRIAL_WINDOWS];
    new SplittableRandom(0).nextBytes(block);
    int[] winners = new int[block.length];
    int[] starts = new int[block.length];
    AnchorKernel scalar = new ScalarAnchorKernel(shape, block.length);
    AnchorKernel vector = new VectorAnchorKernel(shape);
    AnchorKernel tinyVector = new VectorAnchorKernel(tiny);
    long scalarNanos = Long.MAX_VALUE;
    for (int trial = 0; trial < MAX_TRIALS && !ready; trial++) {
      for (int call = 0; call < TINY_CALLS; call++) {
        tinyVector.cut(block, 1 + call % 16, tiny.gap(), winners, starts);
      }
      long start = System.nanoTime();
      scalar.cut(block, TRIAL_WINDOWS, shape.gap(), winners, starts);
      long middle = System.nanoTime();
      vector.cut(block, TRIAL_WINDOWS, shape.gap(), winners, starts);
      scalarNanos = Math.min(scalarNanos, middle - start);
      ready = System.nanoTime() - middle < scalarNanos;
      LockSupport.parkNanos(1_000_000);
    }
  }
}
