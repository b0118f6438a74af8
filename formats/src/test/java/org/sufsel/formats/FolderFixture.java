package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.sufsel.Monitor;

/** A folder for a test's files. The corpora that the test opens are closed after it. */
abstract class FolderFixture {
  static final CorpusReader READER = CorpusReader.create();

  final List<String> notices = new ArrayList<>();

  @TempDir Path folder;
  private final List<Corpus> opened = new ArrayList<>();

  @AfterEach
  void closeCorpora() {
    opened.forEach(Corpus::close);
  }

  Path file(String name, byte[] content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.deleteIfExists(file); // An earlier corpus may still map it.
    return Files.write(file, content);
  }

  Path file(String name, String content) throws IOException {
    return file(name, Samples.utf8(content));
  }

  Corpus open(CorpusReader reader, Path... inputs) throws InputException {
    opened.add(reader.open(inputs));
    return opened.getLast();
  }

  Corpus open(Path... inputs) throws InputException {
    return open(READER, inputs);
  }

  Corpus pipe(CorpusReader reader, byte[] content) throws InputException {
    return open(reader.withStandardInput(Samples.trickle(content)), Path.of("-"));
  }

  List<String> filesInFolder() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  static void assertRefused(CorpusReader reader, Path input, String... fragments) {
    assertThatThrownBy(() -> reader.open(input).close())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(input.toString())
        .hasMessageNotContaining(" --")
        .hasMessageContainingAll(fragments);
  }

  /** A monitor that passes progress on, and keeps the {@link #notices}. */
  Monitor noting(Monitor listener) {
    return new Monitor() {
      @Override
      public void progress(String phase, long done, long total) {
        listener.progress(phase, done, total);
      }

      @Override
      public void notice(String line) {
        notices.add(line);
      }
    };
  }
}
