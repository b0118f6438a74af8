package org.sufsel.profile;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.sufsel.job.Job;
import org.sufsel.text.Symbols;

/**
 * Finds every occurrence of some <em>seeds</em>, which are pieces of the text of 32 bytes each.
 *
 * <p>Idea: wherever a seed occurs, one of its first 16 grams of 16 bytes lies at a multiple of 16.
 * So only those aligned grams of the text are looked up, in a filter that says at which offsets a
 * seed may have the gram. Only at those offsets are 32 bytes hashed and sought among the seeds. A
 * {@link Verifier} then reads the text, so no answer rests on a hash.
 *
 * <p>Cost: one pass, and a visit for each occurrence. Those can be far more than the symbols, so
 * the scan gives up once visits have cost about as much as a method that does not depend on luck.
 */
final class SeedScan {
  static final int SEED_BYTES = 32;
  static final int MAX_SEEDS = 3 << 14;

  private static final int GRAM_BYTES = 16;
  private static final int BLOCK_BYTES = 1 << 14;
  private static final int BLOCKS_PER_TASK = 16;
  private static final int MIN_FILTER_BITS = 14;
  private static final int MAX_FILTER_BITS = 18;

  /** Work is counted in about nanoseconds. This much is allowed for each symbol of the text. */
  private static final int WORK_PER_SYMBOL = 8;

  private static final int WORK_PER_VISIT = 2;

  /** A thread rebuilds its tables after this many needless visits for each seed in them. */
  private static final int VISITS_PER_REBUILD = 8;

  private static final int NONE = -1;
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Takes the candidates of one thread, in text order. */
  interface Verifier {
    /** Whether a seed still matters at this position. Once it does not, it does at no later one. */
    boolean needs(int seed, long position);

    /**
     * Checks whether a seed occurs at this position, and returns the {@link #workToRead} of that.
     */
    long verify(int seed, long position);
  }

  private final Job job;
  private final Symbols text;
  private final long[] seeds;
  private final AtomicLong budget;

  /** Looks for the seeds that start at these positions. */
  SeedScan(Job job, Symbols text, long[] seeds) {
    assert seeds.length <= MAX_SEEDS;
    this.job = job;
    this.text = text;
    this.seeds = seeds;
    this.budget = new AtomicLong(WORK_PER_SYMBOL * text.length());
  }

  /** The heap that each thread takes for this many seeds. */
  static long bytesPerThread(int seeds) {
    return Integer.BYTES * ((21L << filterBits(seeds)) / 16 + 2L * seeds) + 4 * BLOCK_BYTES;
  }

  /** The work of comparing this many symbols. */
  static long workToRead(long symbols) {
    return 8 + symbols / 16;
  }

  /** Hashes the seed that starts at {@code bytes[at]}. The high bits are the best. */
  static long hashOfSeed(byte[] bytes, int at) {
    return mix(hashOfGram(bytes, at), hashOfGram(bytes, at + GRAM_BYTES));
  }

  /**
   * Shows every occurrence to one of the {@code verifiers}, of which each thread gets its own.
   *
   * @return false if it gave up, having shown only some
   */
  boolean run(String phaseName, Supplier<Verifier> verifiers) {
    if (seeds.length == 0) {
      return true;
    }
    long size = text.bytes().byteSize();
    long bytes = bytesPerThread(seeds.length);
    int threads = Math.clamp(job.workspace().available() / bytes, 1, job.cores());
    Job.Phase phase = job.phase(phaseName, size);
    job.countPass(size);
    try (var _ = job.workspace().account(threads * bytes)) {
      job.forEach(
          Math.ceilDiv(size, BLOCK_BYTES * BLOCKS_PER_TASK),
          threads,
          () -> new Scanner(verifiers.get(), phase));
    }
    return budget.get() >= 0;
  }

  private static int filterBits(int seeds) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(seeds * GRAM_BYTES);
    return Math.clamp(bits, MIN_FILTER_BITS, MAX_FILTER_BITS);
  }

  private static long hashOfGram(byte[] bytes, int at) {
    return mix((long) WORD.get(bytes, at), (long) WORD.get(bytes, at + Long.BYTES));
  }

  private static long mix(long a, long b) {
    return (Long.rotateLeft(a * 0xC2B2AE3D27D4EB4FL, 29) ^ b) * 0x9E3779B97F4A7C15L;
  }

  /** Two of the low 16 bits, chosen by bits of the hash that no index uses. */
  private static int fingerprint(long hash) {
    return (1 << ((hash >>> 38) & 15)) | (1 << ((hash >>> 42) & 15));
  }

  /** One thread's tables of the seeds that it still needs, and its block of the text. */
  private final class Scanner implements LongConsumer {
    private final Verifier verifier;
    private final Job.Phase phase;
    private final int shift = Long.SIZE - filterBits(seeds.length);

    /**
     * By the hash of a gram. The low half of an entry is a Bloom filter of fingerprints. In the
     * high half, bit 31 − i is set if a seed has such a gram at offset i.
     */
    private final int[] filter = new int[1 << filterBits(seeds.length)];

    /** A bit for each seed, by its hash. Where grams are common, this turns most offsets away. */
    private final long[] hashBits = new long[filter.length / 32];

    /** Chains of seeds, by their hash. */
    private final int[] heads = new int[filter.length / 4];

    private final int[] next = new int[seeds.length];
    private final int[] hashes = new int[seeds.length];
    private final byte[] seedBytes = new byte[SEED_BYTES];

    /** A block, after the gram before it and before a seed's length of what follows. */
    private final byte[] block = new byte[GRAM_BYTES + BLOCK_BYTES + SEED_BYTES];

    /** For each gram of the block, its entry's high half if it passed the filter, or else 0. */
    private final int[] offsetSets = new int[BLOCK_BYTES / GRAM_BYTES];

    /** The places in the block where a seed may start. */
    private final char[] candidates = new char[BLOCK_BYTES];

    private long visitsToRebuild = -1;
    private long work;

    Scanner(Verifier verifier, Job.Phase phase) {
      this.verifier = verifier;
      this.phase = phase;
    }

    @Override
    public void accept(long task) {
      long from = task * BLOCK_BYTES * BLOCKS_PER_TASK;
      long to = Math.min(text.bytes().byteSize(), from + BLOCK_BYTES * BLOCKS_PER_TASK);
      for (long start = from; start < to && budget.get() >= 0; start += BLOCK_BYTES) {
        job.checkpoint();
        scanBlock(start);
        budget.addAndGet(-work);
        work = 0;
      }
      phase.advance(to - from);
    }

    /** Visits the occurrences whose aligned gram lies in the block at byte {@code start}. */
    private void scanBlock(long start) {
      long base = Math.max(0, start - GRAM_BYTES);
      text.copyBytes(base / text.width(), block, block.length);
      int from = (int) (start - base);
      int last = (int) Math.min(block.length, text.bytes().byteSize() - base) - SEED_BYTES;
      long allowed = budget.get();
      buildIfDue(base);
      filterGrams(block, from, filter, shift, offsetSets);
      int count = filterSeeds(listCandidates(from));
      for (int i = 0; i < count && candidates[i] <= last && work <= allowed; i++) {
        visitSeeds(base, candidates[i]);
        buildIfDue(base);
      }
    }

    private void buildIfDue(long base) {
      if (visitsToRebuild < 0) {
        build(base / text.width());
      }
    }

    private void build(long position) {
      Arrays.fill(filter, 0);
      Arrays.fill(hashBits, 0);
      Arrays.fill(heads, NONE);
      visitsToRebuild = filter.length / 64;
      for (int seed = 0; seed < seeds.length; seed++) {
        if (verifier.needs(seed, position)) {
          insert(seed);
          visitsToRebuild += VISITS_PER_REBUILD;
        }
      }
    }

    private void insert(int seed) {
      text.copyBytes(seeds[seed], seedBytes, SEED_BYTES);
      for (int offset = 0; offset < GRAM_BYTES; offset += text.width()) {
        long hash = hashOfGram(seedBytes, offset);
        filter[(int) (hash >>> shift)] |= (Integer.MIN_VALUE >>> offset) | fingerprint(hash);
      }
      long hash = hashOfSeed(seedBytes, 0);
      int bit = (int) (hash >>> (shift - 1));
      hashBits[bit >> 6] |= 1L << bit;
      int chain = (int) (hash >>> shift) / 4;
      hashes[seed] = (int) (hash >>> 16);
      next[seed] = heads[chain];
      heads[chain] = seed;
    }

    /** No branch or address waits for the filter, so that its cache misses overlap. */
    private static void filterGrams(byte[] block, int from, int[] filter, int shift, int[] sets) {
      for (int gram = 0; gram < sets.length; gram++) {
        long hash = hashOfGram(block, from + gram * GRAM_BYTES);
        int entry = filter[(int) (hash >>> shift)];
        // The mask is all ones if the entry has both bits of the fingerprint, or else 0.
        sets[gram] = (entry >>> 16) & (((fingerprint(hash) & ~entry) - 1) >> 31);
      }
    }

    /** Lists the places that the grams allow, in order, and returns their number. */
    private int listCandidates(int from) {
      int count = 0;
      // No seed starts before the text does.
      offsetSets[0] &= from == 0 ? 1 << (GRAM_BYTES - 1) : -1;
      for (int gram = 0; gram < offsetSets.length; gram++) {
        int earliest = from + gram * GRAM_BYTES - (GRAM_BYTES - 1);
        for (int offsets = offsetSets[gram]; offsets != 0; offsets &= offsets - 1) {
          candidates[count++] = (char) (earliest + Integer.numberOfTrailingZeros(offsets));
        }
      }
      return count;
    }

    /** Keeps the candidates whose hash a seed may have, with no branch, and returns how many. */
    private int filterSeeds(int count) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        char at = candidates[i];
        int bit = (int) (hashOfSeed(block, at) >>> (shift - 1));
        candidates[kept] = at;
        kept += (int) (hashBits[bit >> 6] >>> bit) & 1;
      }
      return kept;
    }

    private void visitSeeds(long base, int at) {
      long hash = hashOfSeed(block, at);
      for (int seed = heads[(int) (hash >>> shift) >> 2]; seed != NONE; seed = next[seed]) {
        if (hashes[seed] == (int) (hash >>> 16)) {
          visit(seed, (base + at) >> Integer.numberOfTrailingZeros(text.width()));
        }
      }
    }

    private void visit(int seed, long position) {
      work += WORK_PER_VISIT;
      if (verifier.needs(seed, position)) {
        work += verifier.verify(seed, position);
      } else {
        visitsToRebuild--;
      }
    }
  }
}
