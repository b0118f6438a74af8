package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sufsel.formats.Samples.compress;
import static org.sufsel.formats.Samples.documents;
import static org.sufsel.formats.Samples.utf8;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class FoldersTest extends FolderFixture {
  private static final String RECORD = "{\"text\":\"a\"}\n";

  @Test
  void housekeepingIsSkippedAndCountedUnlessAGlobNamesIt() throws IOException {
    file("_a.jsonl", RECORD);
    for (String name :
        List.of(".git/HEAD", ".gitattributes", "x/_SUCCESS", "._a.jsonl", "Thumbs.db")) {
      file(name, name);
    }
    Corpus corpus = open(folder);
    assertThat(documents(corpus)).containsExactly("a");
    assertThat(corpus.description().orElseThrow()).endsWith("; skipped 5 housekeeping files");
    assertThat(documents(open(READER.withInclude("*.jsonl"), folder))).containsExactly("a");
    assertThat(documents(open(READER.withInclude(".git/**", "_SUCCESS"), folder)))
        .containsExactly(".git/HEAD", "x/_SUCCESS");
    assertThat(open(READER.withFormat(Format.TEXT).withInclude("{*,.*,_*}"), folder).inputFiles())
        .hasSize(5);
    assertThat(documents(open(folder.resolve(".git")))).containsExactly(".git/HEAD");
    assertRefused(READER, folder.resolve("x"), "only housekeeping", "withInclude");
  }

  @Test
  void anUnfinishedBuildIsNoInput() throws IOException {
    file("a", "a");
    for (String name : List.of("x.sufsel-part", "x.sufsel-checkpoint", "x.sufsel-stages/build")) {
      file(name, name);
    }
    assertThat(open(folder).inputFiles()).containsExactly(folder.resolve("a"));
  }

  @Test
  void theHintForAMixedFolderChoosesAllItsData() throws IOException {
    file("README.md", "about".repeat(1000));
    file("data/0.jsonl.zst", compress("zst", utf8(RECORD)));
    file("data/0.jsonl.zst.sha256", "0123");
    assertRefused(READER, folder, "withInclude(\"*.jsonl.zst\")");
    assertRefused(READER.withField("text"), folder, "withInclude(\"*.jsonl.zst\")");
    file("data/1.json", RECORD);
    assertRefused(READER, folder, "withInclude(\"{*.json,*.jsonl.zst}\")");
    assertThat(documents(open(READER.withInclude("{*.json,*.jsonl.zst}"), folder))).hasSize(2);
    file("info.json", "{\n}");
    assertRefused(READER, folder, "withInclude(GLOB)");
  }
}
