package org.sufsel.dedup;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.text.Symbols;

/**
 * A {@link DuplicateSearch} as stages that a cluster can run, none of which sees the whole text.
 *
 * <p>The corpus is divided into <em>shares</em> of whole documents, numbered in text order. The
 * keys are divided into <em>partitions</em>. Each stage is a task for each of one or the other, and
 * sends messages to the tasks of the next:
 *
 * <ol>
 *   <li>{@link #cut}, by share, sends each piece to its partition, without its text.
 *   <li>{@link #dropLoners}, by partition, sends back the pieces whose key is not alone.
 *   <li>{@link #fetch}, by share, sends those again with their text.
 *   <li>{@link #resolve}, by partition, reads them against each other and sends back the copies.
 *   <li>{@link #mark}, by share, joins those into spans.
 * </ol>
 *
 * <p>Invariant: the pieces of one key stay in text order, since every stage reads its messages by
 * sender and serial number. What a task sends depends on its input alone, and is all addressed by
 * position, so a task may be run again.
 *
 * <p>Cost: the work of one machine, and a copy of the text of the pieces that are no loners.
 */
public final class DedupStages implements Serializable {
  private static final long serialVersionUID = 1;

  /** A key is hot if it has this share of an average partition's pieces. */
  private static final int HOT_SHARE = 8;

  /** One task reads so many pieces in a few milliseconds, and splitting them would take longer. */
  private static final long MIN_HOT_PIECES = 1 << 15;

  /** The cluster's shuffle must not partition by the hash of any level within a task. */
  private static final int LEVEL = -2;

  private static final int MAX_CHUNK_RECORDS = 1 << 10;
  private static final int MAX_SLAB_BYTES = 1 << 23;

  /** So many pieces are prefetched together. */
  private static final int BATCH = 64;

  /** A mark is a first window, above the number of windows less one. */
  private static final int COUNT_BITS = Long.SIZE - Symbols.POSITION_BITS;

  private final Shape shape;
  private final boolean allCopies;
  private final int partitions;
  private final long[] hotKeys;

  DedupStages(Shape shape, boolean allCopies, int partitions, long[] hotKeys) {
    this.shape = shape;
    this.allCopies = allCopies;
    this.partitions = partitions;
    this.hotKeys = hotKeys;
  }

  /**
   * Plans the search of a corpus of so many positions.
   *
   * @param allCopies whether first occurrences are chosen too
   * @param keyCounts the merged {@link KeyCounts} of all shares
   */
  public static DedupStages plan(
      Shape shape, boolean allCopies, int partitions, long positions, long[] keyCounts) {
    long hot = Math.max(MIN_HOT_PIECES, shape.pieces(positions) / partitions / HOT_SHARE);
    long[] keys = partitions == 1 ? new long[0] : KeyCounts.keysFrom(keyCounts, hot);
    return new DedupStages(shape, allCopies, partitions, keys);
  }

  public int hotKeyCount() {
    return hotKeys.length;
  }

  /**
   * Cuts a share into pieces. The copies that it finds by itself go to the receiver {@code
   * partitions + share}, and are for {@link #mark}.
   */
  public void cut(Job job, Symbols text, int share, Outbox out) {
    Workspace workspace = job.workspace();
    long pieces = shape.pieces(text.length());
    long buffered = Math.min(pieces, workspace.available() / 4 / Limits.RECORD_BYTES);
    int chunkRecords = Math.clamp(buffered / partitions, 16, MAX_CHUNK_RECORDS);
    int chunkLongs = Shuffle.Buffers.chunkLongs(chunkRecords);
    long chunkBytes = (long) chunkLongs * Long.BYTES;
    long slabBytes = Math.min(MAX_SLAB_BYTES, buffered * Limits.RECORD_BYTES);
    try (Workspace.Lease _ = workspace.account(partitions * chunkBytes);
        Workspace.Block transfer = workspace.allocate(chunkBytes);
        Workspace.Block storage = workspace.allocate(Marks.bytes(text.length(), shape.length()));
        ChunkStore store = new ChunkStore(job, chunkLongs, (int) (slabBytes / chunkBytes) + 1)) {
      Shuffle.Buffers buffers = new Shuffle.Buffers(partitions, chunkRecords, transfer.bytes());
      Shuffle shuffle = new Shuffle(store, buffers, partitions, LEVEL);
      Marks marks = new Marks(storage.bytes(), shape.length());
      MatchSink matches =
          (copy, source, count) -> {
            marks.mark(copy, count);
            if (allCopies) {
              marks.mark(source, count);
            }
          };
      Cutter.Sink sink = new HotKeys(text, shape, hotKeys, shuffle, matches);
      new Cutter(shape, cacheEntries(text, shape))
          .scan(text, 0, text.length(), sink, job.phase("anchoring", text.length())::advance);
      shuffle.finish();
      long[] records = new long[chunkLongs];
      for (int partition = 0; partition < partitions; partition++) {
        Shuffle.Reader reader = shuffle.reader(partition, transfer.bytes());
        for (int count; (count = reader.nextCount()) > 0; ) {
          reader.read(records, 0);
          sendRecords(records, count, partition, out);
        }
      }
      marks.spans((start, end) -> sendMarks(start, end, partitions + share, out), job::checkpoint);
    }
  }

  /**
   * Returns to each share those of a partition's pieces that may have a copy. If the budget has no
   * room for a filter of all the keys, they are taken in slices.
   */
  public void dropLoners(Job job, Iterator<byte[]> messages, Outbox out) {
    try (Inbox inbox = new Inbox(job, messages)) {
      long total = inbox.bytes().byteSize() / Limits.RECORD_BYTES;
      // The filter is on the heap, where the host's own needs come first.
      long memory = Math.min(job.workspace().available(), Runtime.getRuntime().maxMemory() / 8);
      int most = Math.clamp(memory / Long.BYTES, 1 << 10, 1 << 28);
      int slices = (int) Math.max(1, Math.ceilDiv(total, most));
      Loners loners = new Loners((int) (total / slices));
      long[] records = new long[Outbox.MESSAGE_BYTES / Long.BYTES];
      List<Inbox.Message> sent = inbox.asSent();
      for (int slice = 0; slice < slices; slice++) {
        loners.clear(total / slices);
        for (Inbox.Message message : sent) {
          loners.count(records, inSlice(records, inbox.copy(message, records), slice, slices));
        }
        for (Inbox.Message message : sent) {
          job.checkpoint();
          int count = inSlice(records, inbox.copy(message, records), slice, slices);
          sendRecords(records, loners.keep(records, count), message.sender(), out);
        }
      }
    }
  }

  /** Sends each piece that came back to its partition again, followed by its text. */
  public void fetch(Job job, Symbols text, Iterator<byte[]> messages, Outbox out) {
    long[] records = new long[Outbox.MESSAGE_BYTES / Long.BYTES];
    PieceToucher toucher = new PieceToucher(Words.of(text), shape.length(), BATCH);
    try (Inbox inbox = new Inbox(job, messages)) {
      for (Inbox.Message message : inbox.asSent()) {
        job.checkpoint();
        int count = inbox.copy(message, records) / 2;
        for (int i = 0; i < count; i++) {
          if (i % BATCH == 0) {
            toucher.touch(records, i, Math.min(count, i + BATCH));
          }
          long piece = records[2 * i + 1];
          int bytes = textBytes(piece);
          out.record(message.sender(), Limits.RECORD_BYTES + bytes)
              .put(records[2 * i])
              .put(piece)
              .put(text.bytes(), Piece.start(piece) << shape.shift(), bytes);
        }
      }
    }
  }

  /**
   * Finds the copies among a partition's pieces, and sends marks to their shares. The messages
   * themselves serve as the text: the records between the pieces keep their spans apart.
   */
  public void resolve(Job job, Iterator<byte[]> messages, Outbox out) {
    try (Inbox inbox = new Inbox(job, messages)) {
      if (!inbox.asArrived().isEmpty()) {
        Symbols text = new Symbols(inbox.bytes(), shape.width(), null);
        new DuplicateSearch(job, text, shape)
            .runOn(pieces -> movePieces(inbox, pieces), allCopies, new Returns(inbox, out));
      }
    }
  }

  /**
   * Reports in order the spans of a share of so many positions, from all marks that it was sent.
   */
  public void mark(Job job, long positions, Iterator<byte[]> messages, Marks.Spans spans) {
    try (Workspace.Block storage =
        job.workspace().allocate(Marks.bytes(positions, shape.length()))) {
      Marks marks = new Marks(storage.bytes(), shape.length());
      while (messages.hasNext()) {
        job.checkpoint();
        ByteBuffer message = ByteBuffer.wrap(messages.next()).order(ByteOrder.LITTLE_ENDIAN);
        for (message.position(Outbox.HEADER_BYTES); message.hasRemaining(); ) {
          long mark = message.getLong();
          marks.mark(mark >>> COUNT_BITS, (mark & ((1 << COUNT_BITS) - 1)) + 1);
        }
      }
      marks.spans(spans, job::checkpoint);
    }
  }

  /**
   * The size of a cutter's cache, which decides what is skipped and so must not vary by machine.
   */
  static int cacheEntries(Symbols text, Shape shape) {
    return Limits.cacheEntries(shape.pieces(text.length()), Long.MAX_VALUE);
  }

  private static void sendRecords(long[] records, int count, int receiver, Outbox out) {
    for (int i = 0; i < 2 * count; i += 2) {
      out.record(receiver, Limits.RECORD_BYTES).put(records[i]).put(records[i + 1]);
    }
  }

  /** Sends all windows of a span, which cover just what the chosen ones among them do. */
  private void sendMarks(long start, long end, int receiver, Outbox out) {
    long stop = end - shape.length() + 1;
    for (long first = start; first < stop; first += 1 << COUNT_BITS) {
      long count = Math.min(stop - first, 1 << COUNT_BITS);
      out.record(receiver, Long.BYTES).put(first << COUNT_BITS | (count - 1));
    }
  }

  /** Moves the records of a slice to the front, in order, and returns their number. */
  private static int inSlice(long[] records, int longs, int slice, int slices) {
    if (slices == 1) {
      return longs / 2;
    }
    int kept = 0;
    for (int i = 0; i < longs; i += 2) {
      if (Hashes.scale(Hashes.mix(records[i], Hashes.ODD), slices) == slice) {
        records[kept++] = records[i];
        records[kept++] = records[i + 1];
      }
    }
    return kept / 2;
  }

  /** Gives the pieces in the order of the corpus, each moved to its text in the inbox. */
  private void movePieces(Inbox inbox, PieceSink pieces) {
    for (Inbox.Message message : inbox.asSent()) {
      for (long at = message.from(); at < message.to(); ) {
        long piece = inbox.get(at + Long.BYTES);
        long text = at + Limits.RECORD_BYTES;
        pieces.piece(inbox.get(at), Piece.movedTo(piece, text >> shape.shift()));
        at = text + textBytes(piece);
      }
    }
  }

  private int textBytes(long piece) {
    long symbols = Piece.end(piece, shape.length()) - Piece.start(piece);
    return Math.toIntExact(symbols << shape.shift());
  }

  /** Takes spans of an inbox in order, and sends each to the share that its piece came from. */
  private final class Returns implements Marks.Spans {
    private final Inbox inbox;
    private final Outbox out;
    private final Iterator<Inbox.Message> messages;
    private Inbox.Message message;

    /** The current piece, and the bytes {@code [from, to)} of the inbox that hold its text. */
    private long piece;

    private long from;
    private long to;

    Returns(Inbox inbox, Outbox out) {
      this.inbox = inbox;
      this.out = out;
      this.messages = inbox.asArrived().iterator();
      this.message = messages.next();
    }

    @Override
    public void span(long start, long end) {
      while (message.to() <= start << shape.shift()) {
        message = messages.next();
        to = message.from();
      }
      while (to <= start << shape.shift()) {
        piece = inbox.get(to + Long.BYTES);
        from = to + Limits.RECORD_BYTES;
        to = from + textBytes(piece);
      }
      long shift = Piece.start(piece) - (from >> shape.shift());
      sendMarks(start + shift, end + shift, message.sender(), out);
    }
  }
}
