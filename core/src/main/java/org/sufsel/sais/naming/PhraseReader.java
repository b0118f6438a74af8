package org.sufsel.sais.naming;

import static org.sufsel.sais.naming.PhraseOrder.CUT;
import static org.sufsel.sais.naming.PhraseOrder.MOST_KEY_SYMBOLS;
import static org.sufsel.sais.naming.PhraseOrder.TAIL_BITS;
import static org.sufsel.sais.naming.PhraseOrder.WHOLE;

import org.sufsel.job.Job;
import org.sufsel.sais.level.LevelText;

/** Cuts a stretch of the text into phrases, and hands them on in batches, with their keys. */
final class PhraseReader {
  private static final int TOP = Long.SIZE - 1;

  /** By a phrase's length in bytes, the padding and tail of each half of its key. */
  private static final long[] HIGH_PADDING = new long[MOST_KEY_SYMBOLS + 2];

  private static final long[] LOW_PADDING = new long[MOST_KEY_SYMBOLS + 2];

  static {
    for (int length = 1; length <= MOST_KEY_SYMBOLS; length++) {
      int bits = length * Byte.SIZE;
      HIGH_PADDING[length] = bits < TOP ? Long.MAX_VALUE >>> bits : 0;
      LOW_PADDING[length] = Long.MAX_VALUE >>> Math.max(0, bits - TOP);
    }
    LOW_PADDING[MOST_KEY_SYMBOLS + 1] = CUT;
  }

  /** The batch: each phrase's first position, its length with both ends, and its key. */
  final long[] starts;

  final long[] lengths;
  final long[] highs;
  final long[] lows;
  int size;

  private final LmsScanner scanner;

  /** A reader whose batches hold at most {@code capacity} phrases, which is at least 8. */
  PhraseReader(int capacity) {
    this.scanner = new LmsScanner(capacity / 2);
    this.starts = new long[capacity];
    this.lengths = new long[capacity];
    this.highs = new long[capacity];
    this.lows = new long[capacity];
  }

  /** One stretch of one text. */
  final class Stretch {
    private final PhraseOrder order;
    private final LevelText text;
    private final boolean everyPosition;
    private final Job job;
    private final Runnable consumer;

    /**
     * Readies the reading of a text. The consumer takes each batch.
     *
     * @param everyPosition whether each symbol is a phrase, in place of each LMS substring
     */
    Stretch(PhraseOrder order, boolean everyPosition, Job job, Runnable consumer) {
      this.order = order;
      this.text = order.text;
      this.everyPosition = everyPosition;
      this.job = job;
      this.consumer = consumer;
    }

    /** Reads the phrases that start in {@code [from, to)}. */
    void read(long from, long to) {
      scanner.reset();
      for (long at = from; at < to; ) {
        long end = text.symbols().end(at);
        if (everyPosition) {
          readSymbols(at, Math.min(to, end), end);
        } else {
          readPhrases(at == from ? Math.max(at - 1, text.start(at)) : at, Math.min(to, end), end);
        }
        at = end + 1;
      }
      handOn();
    }

    /**
     * Reads the phrases that start in {@code (from, to)}, in a document that ends at {@code end}.
     */
    private void readPhrases(long from, long to, long end) {
      long open = -1; // The start of the phrase whose end has not been met yet.
      for (long at = from; at + 1 < (open < 0 ? to : end); at += scanner.span()) {
        makeRoom();
        scanner.load(text, at, end);
        int count = scanner.scan(text, at, end);
        if (count == 0) {
          continue;
        }
        int[] cuts = scanner.cuts;
        if (open >= 0) {
          add(open, at + cuts[0], end);
        }
        int last = count - 1;
        while (last > 0 && at + cuts[last - 1] >= to) {
          last--;
        }
        addWindow(at, last, end);
        open = at + cuts[last];
        if (open >= to) {
          return;
        }
      }
      if (open >= 0) {
        add(open, end, end);
      }
    }

    private void readSymbols(long from, long to, long end) {
      for (long at = from; at < to; at += scanner.span()) {
        makeRoom();
        scanner.load(text, at, end);
        int count = (int) Math.min(scanner.span(), to - at);
        for (int i = 0; i <= count; i++) {
          scanner.cuts[i] = i;
        }
        addWindow(at, count, end);
      }
    }

    /** Adds the phrases between the first {@code count + 1} cuts of the window. */
    private void addWindow(long at, int count, long end) {
      int[] cuts = scanner.cuts;
      int inner = count;
      if (text.width() == 1) {
        byteKeys(count);
      } else {
        while (inner > 0 && at + cuts[inner - 1] + order.keySymbols >= end) {
          inner--;
        }
        wideKeys(inner);
      }
      for (int i = 0; i < inner; i++) {
        starts[size + i] = at + cuts[i];
        lengths[size + i] = cuts[i + 1] + 1L - cuts[i];
      }
      size += inner;
      for (int i = inner; i < count; i++) {
        add(at + cuts[i], at + cuts[i + 1], end);
      }
    }

    /** Adds the phrase {@code [start, last]}. This defines the key that the two kernels compute. */
    private void add(long start, long last, long end) {
      int bits = order.symbolBits;
      long length = last - start + 1;
      boolean padsWithOnes = text.width() == 1 && last < end;
      long symbols = padsWithOnes ? length : end - start;
      long high = 0;
      long low = 0;
      for (int i = 0; i < order.keySymbols; i++) {
        long padding = padsWithOnes ? 0xff : 0;
        high = high << bits | low >>> (TOP - bits);
        low =
            (low << bits | (i < symbols ? text.symbols().stored(start + i) : padding))
                & Long.MAX_VALUE;
      }
      long tail = length <= order.keySymbols ? WHOLE : CUT;
      if (!padsWithOnes && symbols <= order.keySymbols) {
        tail = PhraseOrder.endsAfter(symbols);
      }
      starts[size] = start;
      lengths[size] = length;
      highs[size] = high << TAIL_BITS | low >>> (TOP - TAIL_BITS);
      lows[size++] = (low << TAIL_BITS | tail) & Long.MAX_VALUE;
    }

    private void byteKeys(int count) {
      int[] cuts = scanner.cuts;
      for (int i = 0, to = size; i < count; i++, to++) {
        int length = Math.min(cuts[i + 1] - cuts[i], MOST_KEY_SYMBOLS) + 1;
        long first = Long.reverseBytes(scanner.wordAt(cuts[i]));
        long second = Long.reverseBytes(scanner.wordAt(cuts[i] + Long.BYTES));
        // The first word's last bit leads the low half, and the 16th byte gives way to the tail.
        highs[to] = first >>> 1 | HIGH_PADDING[length];
        lows[to] = (first << TOP) >>> 1 | (second >>> Byte.SIZE) << TAIL_BITS | LOW_PADDING[length];
      }
    }

    private void wideKeys(int count) {
      int[] cuts = scanner.cuts;
      int width = text.width();
      int bits = order.symbolBits;
      int symbols = order.keySymbols;
      long mask = -1L >>> (Long.SIZE - Byte.SIZE * width);
      for (int i = 0, to = size; i < count; i++, to++) {
        long high = 0;
        long low = 0;
        for (int j = 0, offset = cuts[i] * width; j < symbols; j++, offset += width) {
          high = high << bits | low >>> (TOP - bits);
          low = (low << bits | (scanner.wordAt(offset) & mask)) & Long.MAX_VALUE;
        }
        // Without a branch: the tail is WHOLE if the phrase has at most that many symbols.
        long tail = CUT + ((cuts[i + 1] - cuts[i] - symbols) >>> (Integer.SIZE - 1));
        highs[to] = high << TAIL_BITS | low >>> (TOP - TAIL_BITS);
        lows[to] = (low << TAIL_BITS | tail) & Long.MAX_VALUE;
      }
    }

    /** Makes sure that a window's phrases and a document's last one fit the batch. */
    private void makeRoom() {
      job.checkpoint();
      if (size + scanner.span() + 2 > starts.length) {
        handOn();
      }
    }

    private void handOn() {
      if (size > 0) {
        consumer.run();
        size = 0;
      }
    }
  }
}
