package org.sufsel.formats.arrays;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.sufsel.Settings;
import org.sufsel.formats.io.NumberOutput;
import org.sufsel.formats.io.Replacement;

/**
 * Writes the files of an index so that its tool sees all of them or none.
 *
 * <p>Several files cannot be renamed at once. But the tool loads nothing without the last one, so
 * an older index loses that file before the first rename, and the new index gets it after all the
 * others. The sorted rows are kept until then, and a run that is cut short only repeats this step.
 */
final class IndexWriter {
  private final List<IndexPart> parts;
  private final List<OutputPaths> destinations = new ArrayList<>();
  private final Settings settings;
  private final AtomicLong written = new AtomicLong();

  /** Checks that the files can be written, and counts their space as taken. */
  IndexWriter(List<IndexPart> parts, Preflight preflight, Settings settings) throws IOException {
    this.parts = parts;
    this.settings = settings;
    for (IndexPart part : parts) {
      destinations.add(preflight.admit(part.name(), part.size()));
    }
  }

  /** Call it only while holding the build's lock, which also guards these drafts. */
  void publish(IndexPart.Sorted rows) throws IOException {
    try {
      writeDrafts(rows);
      Files.deleteIfExists(destinations.getLast().target());
      for (OutputPaths destination : destinations) {
        destination.publish();
      }
    } catch (WriteFailure e) {
      throw e.getCause();
    } finally {
      for (OutputPaths destination : destinations) {
        Files.deleteIfExists(destination.draft());
      }
    }
  }

  /** The last part is about half of the work, so a second thread takes all the others. */
  private void writeDrafts(IndexPart.Sorted rows) throws IOException {
    long total = parts.stream().mapToLong(IndexPart::size).sum();
    Runnable report = () -> settings.monitor().progress("writing the index", written.get(), total);
    report.run();
    int handedOver = settings.threads() > 1 ? parts.size() - 1 : 0;
    ExecutorService helper = Executors.newSingleThreadExecutor();
    try {
      Future<?> others = helper.submit(() -> writeParts(0, handedOver, rows, () -> {}));
      writeParts(handedOver, parts.size(), rows, report);
      others.get();
      report.run();
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    } finally {
      helper.shutdownNow();
      helper.close();
    }
  }

  private void writeParts(int from, int to, IndexPart.Sorted rows, Runnable report) {
    for (int i = from; i < to; i++) {
      IndexPart part = parts.get(i);
      OutputPaths destination = destinations.get(i);
      try (FileOutputStream draft = new FileOutputStream(destination.draft().toFile())) {
        Replacement.restrict(destination.draft(), destination.target());
        NumberOutput out =
            new NumberOutput(
                draft,
                bytes -> {
                  written.addAndGet(bytes);
                  report.run();
                });
        part.writer().write(rows, out);
        long size = out.flush();
        assert size == part.size() : part.name() + " has the size that was planned";
        draft.getFD().sync();
      } catch (IOException e) {
        throw new WriteFailure(destination.failure(e));
      }
    }
  }
}
