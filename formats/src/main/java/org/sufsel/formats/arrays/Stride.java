package org.sufsel.formats.arrays;

import java.util.List;
import java.util.Optional;
import org.sufsel.CoreInternals;
import org.sufsel.RankRange;
import org.sufsel.Ranks;

/**
 * The rows of a build: {@code count} ranks that start at {@code from} and are {@code step} apart.
 */
public record Stride(long from, long count, long step) {
  /** Returns these ranks among {@code rows} rows, or nothing unless they are evenly spaced. */
  static Optional<Stride> of(Ranks ranks, long rows) {
    Optional<RankRange> range = ranks.asRange(rows);
    if (range.isPresent()) {
      return Optional.of(new Stride(range.get().from(), range.get().count(), 1));
    }
    long from = CoreInternals.rankAt(ranks, rows, 0);
    long count = ranks.count(rows);
    long step = CoreInternals.rankAt(ranks, rows, 1) - from;
    Stride stride = new Stride(from, count, step);
    boolean same =
        count <= Math.ceilDiv(rows - from, step)
            && Ranks.union(List.of(ranks, stride.ranks())).count(rows) == count;
    return same ? Optional.of(stride) : Optional.empty();
  }

  /** The ranks from the first to the last. */
  public RankRange span() {
    return new RankRange(from, count == 0 ? from : rank(count - 1) + 1);
  }

  public Ranks ranks() {
    return ranksFrom(from);
  }

  /** The ranks from one of them on. */
  Ranks ranksFrom(long rank) {
    return Ranks.stride(rank, span().to(), step);
  }

  long rank(long index) {
    return from + index * step;
  }

  /** Share {@code shard} of {@code shards} equal shares. */
  Stride shard(int shard, int shards) {
    long first = shardStart(shard, shards);
    return new Stride(rank(first), shardStart(shard + 1L, shards) - first, step);
  }

  /** floor(count × shard / shards), computed without overflow. */
  private long shardStart(long shard, int shards) {
    return count / shards * shard + count % shards * shard / shards;
  }

  /** The ranks as the command line writes them, such as {@code 0:100} or {@code 0:91:10}. */
  @Override
  public String toString() {
    return from + ":" + span().to() + (step == 1 ? "" : ":" + step);
  }
}
