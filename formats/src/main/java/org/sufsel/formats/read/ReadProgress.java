package org.sufsel.formats.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.List;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.BulkStream;

/** Opens sources, and reports the bytes read from all of them as one phase of progress. */
final class ReadProgress {
  private static final String PHASE = "decoding";

  /** Reading less than this, as detection does, is not worth a report. */
  private static final long STEP = 256 << 10;

  private final ReaderOptions options;
  private final long total;
  private long done;
  private long reported;

  ReadProgress(List<Source> sources, ReaderOptions options) {
    this.options = options;
    long sum = 0;
    boolean known = true;
    for (Source source : sources) {
      sum += source.size();
      known &= source.size() != Source.UNKNOWN_SIZE;
    }
    total = known ? sum : 0;
  }

  /** Opens a source through a channel, so that an interrupt ends even a read that blocks. */
  static InputStream openFile(Source source) throws IOException {
    return Channels.newInputStream(FileChannel.open(source.path()));
  }

  InputStream open(Source source) throws IOException {
    boolean standardInput = Source.isStandardInput(source.path());
    InputStream stream = standardInput ? options.standardInput : openFile(source);
    return new BulkStream() {
      @Override
      protected int readSome(byte[] target, int offset, int length) throws BadInput {
        try {
          int count = stream.read(target, offset, length);
          add(Math.max(count, 0));
          return count;
        } catch (IOException e) {
          throw BadInput.of(e); // So that a decompressor does not take it for damage.
        }
      }

      @Override
      public long skip(long count) throws IOException {
        long skipped = stream.skip(count);
        add(skipped);
        return skipped;
      }

      @Override
      public void close() throws IOException {
        if (!standardInput) {
          stream.close();
        }
      }
    };
  }

  /** Reports the end of the phase, unless too little was read to report its start. */
  void finish() {
    if (reported > 0) {
      long end = total == 0 ? done : total;
      options.settings.monitor().progress(PHASE, end, end);
    }
  }

  private void add(long bytes) {
    done += bytes;
    if (done - reported >= STEP) {
      if (reported == 0) {
        options.settings.monitor().progress(PHASE, 0, total);
      }
      options.settings.monitor().progress(PHASE, total == 0 ? done : Math.min(done, total), total);
      reported = done;
    }
  }
}
