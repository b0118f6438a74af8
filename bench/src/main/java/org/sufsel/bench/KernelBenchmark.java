package org.sufsel.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.sufsel.scan.bracket.Kernels;
import org.sufsel.scan.bracket.WordKernel;
import org.sufsel.scan.pass.ByteKernel;

/** One step of each kernel over a block in which every suffix is tied, per byte. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.BYTES)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
  static final int BYTES = 16 << 10;

  private final byte[] block = new byte[BYTES + 1];
  private final long[] tied = new long[BYTES / Long.SIZE];
  private final long[] less = new long[tied.length];
  private final ByteKernel words = new WordKernel();
  private final ByteKernel vectors = Kernels.vector().orElseThrow();

  /** Fills the block with random bytes. */
  public KernelBenchmark() {
    new SplittableRandom(1).nextBytes(block);
  }

  static void run(Lab unused) throws IOException {
    try {
      new Runner(new OptionsBuilder().include(KernelBenchmark.class.getName()).build()).run();
    } catch (RunnerException e) {
      throw new IOException(e);
    }
  }

  @Benchmark
  public int words() {
    return step(words);
  }

  @Benchmark
  public int vectors() {
    return step(vectors);
  }

  @Benchmark
  @Fork(
      value = 1,
      jvmArgsAppend = {"-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2"})
  public int vectorsWithAvx2() {
    return step(vectors);
  }

  private int step(ByteKernel kernel) {
    Arrays.fill(tied, -1);
    return kernel.narrow(block, 1, (byte) 'e', tied, less, tied.length);
  }
}
