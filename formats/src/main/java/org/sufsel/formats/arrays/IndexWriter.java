package org.sufsel.formats.arrays;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.sufsel.Monitor;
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

  /** Checks that the files can be written, and counts their space as taken. */
  IndexWriter(List<IndexPart> parts, Preflight preflight) throws IOException {
    this.parts = parts;
    for (IndexPart part : parts) {
      destinations.add(preflight.admit(part.name(), part.size()));
    }
  }

  /** Call it only while holding the build's lock, which also guards these drafts. */
  void publish(IndexPart.Sorted rows, Monitor monitor) throws IOException {
    try {
      writeDrafts(rows, monitor);
      Files.deleteIfExists(destinations.getLast().target());
      for (OutputPaths destination : destinations) {
        destination.publish();
      }
    } finally {
      for (OutputPaths destination : destinations) {
        Files.deleteIfExists(destination.draft());
      }
    }
  }

  private void writeDrafts(IndexPart.Sorted rows, Monitor monitor) throws IOException {
    String phase = "writing the index";
    long total = parts.stream().mapToLong(IndexPart::size).sum();
    long written = 0;
    monitor.progress(phase, 0, total);
    for (int i = 0; i < parts.size(); i++) {
      IndexPart part = parts.get(i);
      OutputPaths destination = destinations.get(i);
      long before = written;
      try (FileOutputStream draft = new FileOutputStream(destination.draft().toFile())) {
        Replacement.restrict(destination.draft(), destination.target());
        NumberOutput out =
            new NumberOutput(draft, done -> monitor.progress(phase, before + done, total));
        part.writer().write(rows, out);
        written += out.flush();
        assert written - before == part.size() : part.name() + " has the size that was planned";
        draft.getFD().sync();
      } catch (IOException e) {
        throw destination.failure(e);
      }
    }
  }
}
