package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sufsel.Settings;

/** A folder's list of files is kept in scratch files. */
class LargeFolderTest extends FolderFixture {
  @Test
  void aListThatSpillsKeepsItsOrderAndOutlivesTheCorpus() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      String parent = List.of("a/", "a-", "a/b/", "a0/").get(random.nextInt(4));
      files.add(file(parent + "x".repeat(random.nextInt(100)) + i, "t" + i));
    }
    files.sort(null);
    Corpus corpus = open(READER.withSettings(Settings.defaults().withMemory(0)), folder);
    for (int document = 0; document < files.size(); document++) {
      assertThat(corpus.file(document)).isEqualTo(files.get(document).toString());
    }
    corpus.close();
    assertThat(corpus.inputFiles()).isEqualTo(files);
  }

  @Test
  void aNameThatIsNotUtf8IsRead() throws IOException {
    Path latin1 = Path.of(URI.create(folder.toUri() + "caf%E9"));
    try {
      Files.writeString(latin1, "abc");
    } catch (FileSystemException _) {
      assumeTrue(false, "this file system takes only UTF-8");
    }
    Path relative = Path.of("").toAbsolutePath().relativize(folder);
    for (Path input : List.of(folder, relative)) {
      Corpus corpus = open(input);
      assertThat(corpus.text().length()).isEqualTo(4);
      assertThat(corpus.inputFiles()).containsExactly(input.resolve(latin1.getFileName()));
    }
  }
}
