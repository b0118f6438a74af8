package org.sufsel.spark.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.FormatsInternals;

class HadoopInputsTest {
  private final Storage storage = new Storage(new Configuration());

  @TempDir Path folder;

  @BeforeEach
  void linkToAFarFolder() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("link"), Files.createDirectories(folder.resolve("far/sub")));
    Files.writeString(folder.resolve("far/m"), "abracadabra");
    Files.writeString(folder.resolve("m"), "mississippi");
  }

  @Test
  void theParentOfALinkIsThatOfItsTarget() throws IOException {
    try (HadoopInputs sources = new HadoopInputs(storage, folder)) {
      for (String scheme : new String[] {"", "file:", "file://"}) {
        Path fetched = sources.fetch(scheme + folder + "/link/../m");
        assertThat(fetched).hasContent("abracadabra");
        assertThat(Storage.mounted(sources.origin(fetched))).hasContent("abracadabra");
      }
    }
  }

  @Test
  void anOutputCannotReplaceAnInputByWayOfALinksParent() throws IOException {
    try (HadoopInputs sources = new HadoopInputs(storage, folder);
        HadoopOutputs targets = new HadoopOutputs(storage, sources.named())) {
      sources.fetch(folder + "/far/m");
      assertThatIOException()
          .isThrownBy(() -> targets.addFile(storage.resolve(folder + "/link/../m")))
          .withMessageContaining("would replace an input");
    }
  }

  @Test
  void executorsMustSeeAFileOfTheSizeThatTheDriverRead() throws IOException {
    Configuration far = new Configuration();
    far.set("fs.viewfs.mounttable.sized.link./in", folder.toUri().toString());
    Storage remote = new Storage(far);
    try (HadoopInputs sources = new HadoopInputs(remote, folder);
        Corpus corpus = CorpusReader.create().open(sources.fetch("viewfs://sized/in/m"));
        Staging staging = new Staging(remote, remote.resolve(folder.toString()))) {
      Files.writeString(folder.resolve("m"), "miss");
      assertThatIOException()
          .isThrownBy(() -> staging.share(corpus, FormatsInternals.contents(corpus), sources))
          .withMessageContaining("has 4 bytes, but the driver read 11");
    }
  }
}
