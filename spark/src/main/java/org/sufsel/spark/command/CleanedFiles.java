package org.sufsel.spark.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sufsel.cli.process.CommandException;
import org.sufsel.formats.CorpusWriter;
import org.sufsel.spark.duplicates.DocumentSpans;
import org.sufsel.spark.job.Tasks;
import org.sufsel.spark.storage.InputFile;
import org.sufsel.spark.storage.PartFolders;

/** Cleans each file on the local disk, as one machine does, and hands it to the committer. */
record CleanedFiles(CorpusWriter.Mode mode, long dropUnder) implements SpanWriter {
  /** Refuses files whose copies would replace each other. */
  static void checkNames(List<InputFile> files) {
    Map<String, InputFile> byName = new HashMap<>();
    for (InputFile file : files) {
      InputFile other = byName.put(file.name(), file);
      if (other != null) {
        throw new CommandException(
            "%s and %s would both be written to %s: name a folder that holds both, or clean them apart"
                .formatted(other.label(), file.label(), file.name()));
      }
    }
  }

  /** In a task, refuses a file whose format cannot be written in this mode. */
  void check(CorpusFiles files, int file) throws IOException {
    try (LocalFile local = files.fetch(file)) {
      Path unused = Tasks.newFolder();
      local.use(path -> writer(files, path, unused).outputs());
    }
  }

  @Override
  public void write(CorpusFiles files, int share, Cursor documents, PartFolders.Attempt output)
      throws IOException {
    Path folder = Tasks.newFolder();
    for (int file : files.filesOf(share)) {
      List<Path> copies;
      try (LocalFile local = files.fetch(file)) {
        CorpusWriter writer = local.read(path -> writer(files, path, folder));
        copies = local.read(_ -> writer.outputs());
        documents.counts.dropped +=
            local.read(_ -> writer.write(sink -> addSpans(documents, file, sink)));
      }
      String name = files.file(file).name();
      String parents = name.substring(0, name.lastIndexOf('/') + 1);
      for (Path copy : copies) {
        output.upload(copy, parents + copy.getFileName());
        Files.delete(copy);
      }
    }
  }

  private CorpusWriter writer(CorpusFiles files, Path input, Path folder) throws IOException {
    return files.reader().writer(List.of(input), folder).withMode(mode).withDropUnder(dropUnder);
  }

  private static void addSpans(Cursor documents, int file, CorpusWriter.SpanSink sink) {
    for (DocumentSpans document; (document = documents.next(file)) != null; ) {
      for (int span = 0; span < document.count(); span++) {
        long number = CorpusFiles.documentOf(document.label());
        sink.add(number, document.start(span), document.end(span));
      }
    }
  }
}
