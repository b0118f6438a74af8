package org.sufsel.scan.lce;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sufsel.rows.Probes;
import org.sufsel.text.Symbols;

/**
 * Compares suffixes with {@link Probes}, however long they agree. Threads may share it.
 *
 * <p>Idea: a long probe has a <em>witness</em>, the suffix that has matched most of it so far. As
 * far as that match goes, comparing with the probe is comparing with the witness, which the {@link
 * SuffixComparator} does without reading it all. Only beyond is the probe itself read, and then it
 * has a better witness. So a periodic pattern in a periodic text is read once.
 */
public final class ProbeComparator {
  /** Shorter matches are simply read. */
  private static final int DIRECT = 256;

  private final Symbols text;
  private final Probes probes;
  private final Map<Long, Witness> witnesses = new ConcurrentHashMap<>();

  private record Witness(long position, long common) {}

  public ProbeComparator(Symbols text, Probes probes) {
    this.text = text;
    this.probes = probes;
  }

  public Probes probes() {
    return probes;
  }

  /** Whether {@code suffix} sorts before the probe that begins at {@code start}. */
  public boolean isBelow(long suffix, long start, SuffixComparator comparator) {
    long common = read(suffix, start, DIRECT);
    comparator.count(common + 1);
    if (common == DIRECT) {
      common = longMatch(suffix, start, comparator);
    }
    long next = probes.symbols().symbol(start + common);
    return next >= 0 && text.symbol(suffix + common) < next;
  }

  private long longMatch(long suffix, long start, SuffixComparator comparator) {
    Witness witness = witnesses.get(start);
    long known = witness == null ? DIRECT : witness.common;
    long common =
        witness == null ? known : comparator.commonPrefix(suffix, witness.position, known);
    if (common < known) {
      return common;
    }
    common += read(suffix + known, start + known, Long.MAX_VALUE);
    if (common > known) {
      witnesses.merge(start, new Witness(suffix, common), (a, b) -> a.common < b.common ? b : a);
    }
    return common;
  }

  /** The common prefix of a suffix and the rest of a probe, up to {@code limit}. */
  private long read(long suffix, long rest, long limit) {
    Symbols probe = probes.symbols();
    long most = Math.min(limit, Math.min(text.end(suffix) - suffix, probe.end(rest) - rest));
    for (long common = 0; common < most; common += text.keyLength()) {
      long difference = text.key(suffix + common) ^ probe.key(rest + common);
      if (difference != 0) {
        int equalBytes = Long.numberOfLeadingZeros(difference) / Byte.SIZE;
        return Math.min(most, common + equalBytes / text.width());
      }
    }
    return most;
  }
}
