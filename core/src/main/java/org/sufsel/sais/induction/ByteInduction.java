package org.sufsel.sais.induction;

import org.jspecify.annotations.Nullable;
import org.sufsel.sais.level.LevelText;
import org.sufsel.sais.level.SortContext;
import org.sufsel.sais.store.PackedArray;
import org.sufsel.sais.store.Stage;

/**
 * Induces a text of bytes, with a queue for each byte. The L pass delivers the L-type rows and the
 * S pass the others.
 *
 * <p>An entry carries the bytes before its suffix, so most steps read no text, and the BWT is free:
 *
 * <pre>
 *   | nearest byte | ... | farthest byte | 1 | zeros | position |
 * </pre>
 *
 * <p>Each step shifts one byte out. An entry that has run out is refilled before it is used, so one
 * that is still empty then is at the start of a document.
 *
 * <p>The L pass keeps only the <em>turns</em>: the L-type suffixes that follow an S-type position.
 */
public final class ByteInduction extends Induction {
  private static final int BYTES = 256;
  private static final int TOP_BYTE = Long.SIZE - Byte.SIZE;
  private static final long EMPTY = Long.MIN_VALUE;
  private static final long LOW_BITS = 0x0101010101010101L;

  /** For each byte and one more, the first row of its bucket. */
  private final long[] bucketStarts = new long[BYTES + 1];

  private final int carriedBytes;
  private final boolean inCollection;

  /** An induction of a text in which each byte occurs as often as {@code counts} says. */
  public ByteInduction(
      SortContext context, InductionBuffers buffers, LevelText text, long[] counts, RowSink sink) {
    super(context, buffers, text, text.length(), sink);
    this.carriedBytes = (Long.SIZE - 1 - positionBits) / Byte.SIZE;
    this.inCollection = text.terminators() > 0;
    bucketStarts[0] = text.terminators();
    for (int c = 0; c < BYTES; c++) {
      bucketStarts[c + 1] = bucketStarts[c] + counts[c];
    }
  }

  @Override
  int queueCount() {
    return (int) text.alphabet();
  }

  @Override
  boolean isUsed(int queue) {
    return bucketStarts[queue] < bucketStarts[queue + 1];
  }

  @Override
  int entryWidth() {
    return Long.BYTES;
  }

  @Override
  long layout() {
    return positionBits;
  }

  @Override
  boolean pairsRows() {
    return false;
  }

  @Override
  long[] passL(Pass pass, BatchReader seeds, Stage kept) {
    PackedArray turnArray = kept.add(text.length() / 2 + 1, Long.BYTES);
    BlockWriter turns =
        new BlockWriter(
            tasks,
            buffers.kept,
            true,
            false,
            turnArray.length(),
            (index, block) -> turnArray.write(index, block.entries, 0, block.size));
    Batch listed = buffers.listed;
    long[] starts = new long[2 * (BYTES + 1)];
    for (int c = 0; c < queueCount(); c++) {
      pass.rows().seek(bucketStarts[c]);
      for (Batch batch; (batch = takeRows(pass, c)) != null; ) {
        int turnCount = setTurnsAside(batch, c, listed.entries);
        turns.add(listed, 0, turnCount);
        push(pass.queues(), batch.entries, batch.size);
      }
      starts[c + 1] = turns.place();
      starts[BYTES + 1 + c] = pass.rows().place();
      induceSeedsBelow(pass.queues(), seeds, c + 1);
    }
    turns.finish();
    return starts;
  }

  /** Past the turns' starts, the L pass has left where each bucket's L-type rows end. */
  @Override
  void passS(Pass pass, Stage kept, long[] starts) {
    long count = starts[queueCount()];
    BatchReader turns =
        new BatchReader(
            tasks,
            buffers.read,
            count,
            (index, batch) -> {
              kept.array(0).read(count - index - batch.size, batch.entries, 0, batch.size);
              BlockWriter.reverse(batch.entries, batch.size);
            });
    for (int c = queueCount() - 1; c >= 0; c--) {
      pass.rows().seek(bucketStarts[c + 1]);
      for (Batch batch; (batch = takeRows(pass, c)) != null; ) {
        induce(pass.queues(), batch, 0, batch.size, c);
      }
      expect(pass.rows().place() == starts[BYTES + 1 + c]);
      turns.read(
          starts[c + 1] - starts[c],
          (batch, from, to) -> induceSeeds(pass.queues(), batch, from, to));
    }
  }

  /** Takes a batch of queue {@code c}, and delivers its rows. */
  private @Nullable Batch takeRows(Pass pass, int c) {
    Batch batch = pass.queues().take(c);
    if (batch != null) {
      int followed = 0;
      if (pass.queues().tookOpenBlock()) {
        skipRun(pass, batch, c);
        followed = followRuns(batch, c);
      }
      pass.rows().add(batch, 0, batch.size);
      pass.phase().advance(batch.size);
      dropFollowed(batch, followed, c);
    }
    return batch;
  }

  /** The last suffix of a queue walks down its run of {@code c} alone, so its rows are known. */
  private void skipRun(Pass pass, Batch batch, int c) {
    Batch rows = buffers.scanned;
    int count = rows.entries.length;
    while (batch.size == 1 && isPrecededBy(batch.entries[0], c)) {
      long position = batch.entries[0] & positionMask;
      if (position < count
          || text.symbols().match(position - count, position - count + 1, count) < count) {
        return;
      }
      long first = (long) c << TOP_BYTE | EMPTY >>> Byte.SIZE | position;
      for (int i = 0; i < count; i++) {
        rows.entries[i] = first - i;
      }
      pass.rows().add(rows, 0, count);
      pass.phase().advance(count);
      batch.entries[0] = entry(position - count);
    }
  }

  /**
   * Inside runs of {@code c}, a few entries would go round the queue once for each symbol. So while
   * the batch has room, what they induce is appended to it. Returns how many entries were followed.
   */
  private int followRuns(Batch batch, int c) {
    long[] entries = batch.entries;
    int size = batch.size;
    int followed = 0;
    for (; followed < size && size < entries.length; followed++) {
      if (isPrecededBy(entries[followed], c)) {
        long entry = step(entries[followed]);
        entries[size++] = isEmpty(entry) ? entry(entry & positionMask) : entry;
      }
    }
    batch.size = size;
    return followed;
  }

  /** Removes the entries that have induced already. */
  private void dropFollowed(Batch batch, int followed, int c) {
    long[] entries = batch.entries;
    int left = 0;
    for (int i = 0; i < followed; i++) {
      if (!isPrecededBy(entries[i], c)) {
        entries[left++] = entries[i];
      }
    }
    if (left < followed) {
      System.arraycopy(entries, followed, entries, left, batch.size - followed);
      batch.size -= followed - left;
    }
  }

  /** Moves the turns of bucket {@code c} to {@code turns}, and keeps what induces in the L pass. */
  private int setTurnsAside(Batch batch, int c, long[] turns) {
    long[] entries = batch.entries;
    int count = 0;
    int kept = 0;
    for (int i = 0, size = batch.size; i < size; i++) {
      long entry = entries[i];
      if (!isEmpty(entry)) {
        int isTurn = ((int) (entry >>> TOP_BYTE) - c) >>> (Integer.SIZE - 1); // 1 if below c.
        turns[count] = entry;
        entries[kept] = entry;
        count += isTurn;
        kept += 1 - isTurn;
      }
    }
    batch.size = kept;
    return count;
  }

  @Override
  void induceSeeds(BucketQueues queues, Batch batch, int from, int to) {
    induce(queues, batch, from, to, BYTES);
  }

  /** Pushes those of the entries {@code [from, to)} that follow a byte of at most {@code most}. */
  private void induce(BucketQueues queues, Batch batch, int from, int to, int most) {
    long[] entries = batch.entries;
    long[] listed = buffers.scanned.entries;
    int count = 0;
    for (int i = from; i < to; i++) {
      long entry = entries[i];
      if (!isEmpty(entry)) {
        listed[count] = entry;
        count += ((int) (entry >>> TOP_BYTE) - most - 1) >>> (Integer.SIZE - 1);
      }
    }
    push(queues, listed, count);
  }

  /** Each goes to the queue of its nearest byte, and takes its step when it is prepared. */
  private void push(BucketQueues queues, long[] entries, int count) {
    int[] targets = buffers.targets;
    for (int i = 0; i < count; i++) {
      targets[i] = (int) (entries[i] >>> TOP_BYTE);
    }
    queues.push(targets, entries, count);
  }

  /** Steps each entry to the left, and refills those that have run out from the text. */
  @Override
  void prepare(Batch batch, boolean upwards) {
    long[] entries = batch.entries;
    long[] words = batch.before;
    long[] positions = new long[REFILL];
    int[] empties = new int[REFILL];
    for (int from = 0; from < batch.size; from += REFILL) {
      int to = Math.min(batch.size, from + REFILL);
      int count = stepAll(entries, from, to, empties);
      for (int i = 0; i < count; i++) {
        positions[i] = entries[empties[i]] & positionMask;
      }
      text.gatherWords(positions, -1, 0, count, words);
      fill(positions, words, count);
      for (int i = 0; i < count; i++) {
        entries[empties[i]] = positions[i];
      }
    }
  }

  /** Lists the entries that run out with this step, and returns their number. */
  private int stepAll(long[] entries, int from, int to, int[] empties) {
    for (int i = from; i < to; i++) {
      entries[i] = step(entries[i]);
    }
    int count = 0;
    for (int start = from; start < to; start += Long.SIZE) {
      long marks = markEmpties(entries, start, Math.min(to, start + Long.SIZE));
      for (; marks != 0; marks &= marks - 1) {
        empties[count++] = start + Long.numberOfTrailingZeros(marks);
      }
    }
    return count;
  }

  /** A bit for each entry that is empty: below its top bit, it holds only a position. */
  private long markEmpties(long[] entries, int from, int to) {
    long bound = positionMask + 1;
    long marks = 0;
    for (int i = from; i < to; i++) {
      marks = marks >>> 1 | (((entries[i] & Long.MAX_VALUE) - bound) & EMPTY);
    }
    return marks >>> (from - to);
  }

  /** Turns positions into full entries, given the word before each. */
  private void fill(long[] positions, long[] words, int count) {
    long marker = EMPTY >>> (carriedBytes * Byte.SIZE);
    long carried = -(marker << 1);
    long nearStart = 0;
    for (int i = 0; i < count; i++) {
      nearStart |= positions[i] - carriedBytes;
      positions[i] |= (words[i] & carried) | marker;
    }
    for (int i = 0; (inCollection || nearStart < 0) && i < count; i++) {
      positions[i] = entry(positions[i] & positionMask, words[i]);
    }
  }

  /** One read, of the word that ends with a seed's first byte, gives that byte and those before. */
  @Override
  void prepareSeeds(Batch batch) {
    long[] entries = batch.entries;
    long[] words = batch.before;
    long last = text.length();
    text.gatherWordsAt(entries, 0, batch.size, words);
    for (int i = 0; i < batch.size; i++) {
      batch.symbols[i] = words[i] >>> TOP_BYTE;
      words[i] <<= Byte.SIZE;
    }
    if (entries[0] == last) { // The terminator of a plain text, which is alone in its batch.
      words[0] = text.wordBefore(last);
    }
    fill(entries, words, batch.size);
  }

  @Override
  void decodeRows(Batch block) {
    long[] entries = block.entries;
    for (int i = 0; sink.wantsBwt() && i < block.size; i++) {
      block.before[i] = isEmpty(entries[i]) ? -1 : entries[i] >>> TOP_BYTE;
    }
    for (int i = 0; i < block.size; i++) {
      entries[i] &= positionMask;
    }
  }

  private boolean isEmpty(long entry) {
    return (entry & ~positionMask) == EMPTY;
  }

  private boolean isPrecededBy(long entry, int c) {
    return entry >>> TOP_BYTE == c && !isEmpty(entry);
  }

  /** The entry of the suffix one to the left. */
  private long step(long entry) {
    return (entry & ~positionMask) << Byte.SIZE | ((entry & positionMask) - 1);
  }

  private long entry(long position) {
    return entry(position, text.wordBefore(position));
  }

  /** A full entry, given the word before its position. It carries nothing of another document. */
  private long entry(long position, long word) {
    long bytes = Math.min(carriedBytes, position);
    long unused = -1L >>> (carriedBytes * Byte.SIZE);
    // A terminator is stored as zero, and this finds whether any carried byte is.
    if (inCollection && (((word | unused) - LOW_BITS) & ~(word | unused) & LOW_BITS << 7) != 0) {
      bytes = Math.min(bytes, position - text.start(position));
    }
    long marker = EMPTY >>> (bytes * Byte.SIZE);
    return (word & -(marker << 1)) | marker | position;
  }
}
