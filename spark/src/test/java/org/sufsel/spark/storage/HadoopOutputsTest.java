package org.sufsel.spark.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HadoopOutputsTest {
  @TempDir java.nio.file.Path folder;

  @Test
  void aFailedRenameLosesNeitherTheOldOutputsNorTheNew() throws IOException {
    Configuration configuration = new Configuration();
    configuration.setClass("fs.file.impl", RefusesSa.class, FileSystem.class);
    configuration.setBoolean("fs.file.impl.disable.cache", true);
    Storage storage = new Storage(configuration);
    List<Path> drafts = new ArrayList<>();
    try (HadoopOutputs targets = new HadoopOutputs(storage, List.of())) {
      for (String name : List.of("sa", "lcp")) {
        Files.writeString(folder.resolve(name), "old");
        drafts.add(targets.addFile(storage.resolve(folder + "/" + name)));
        targets.write(drafts.getLast(), "new".getBytes(UTF_8));
      }
      assertThatIOException()
          .isThrownBy(targets::publish)
          .withMessageContaining("kept in " + drafts);
    }
    assertThat(folder.resolve("sa")).hasContent("old");
    assertThat(folder.resolve("lcp")).hasContent("old");
    assertThat(drafts).allSatisfy(draft -> assertThat(Storage.mounted(draft)).hasContent("new"));
  }

  /** Fails the last step of publishing. */
  static final class RefusesSa extends RawLocalFileSystem {
    @Override
    public boolean rename(Path from, Path to) throws IOException {
      return !(from.getName().equals("draft") && to.getName().equals("sa"))
          && super.rename(from, to);
    }
  }
}
