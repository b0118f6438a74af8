package org.sufsel.comparison;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sufsel.Engine;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.Text;

/** The two engines give the same rows for real texts: prose, source code and binary data. */
class EnginesAgreeTest {
  private static final Path LICENCE = Path.of("..", "LICENSE");

  @Test
  void prose() throws IOException {
    checkWithAndWithoutSentinel(Text.of(Files.readAllBytes(LICENCE)));
  }

  @Test
  void linesOfProse() throws IOException {
    check(Suffixes.of(Text.ofDocuments(Files.readAllLines(LICENCE))));
  }

  @Test
  void sourceFiles() throws IOException {
    List<byte[]> documents = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/sufsel/scan"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        documents.add(Files.readAllBytes(file));
      }
    }
    check(Suffixes.of(Text.ofDocuments(documents.toArray(byte[][]::new))));
  }

  @Test
  void binaryData() throws IOException {
    Path modules = Path.of(System.getProperty("java.home"), "lib", "modules");
    try (InputStream in = Files.newInputStream(modules)) {
      checkWithAndWithoutSentinel(Text.of(in.readNBytes(1 << 18)));
    }
  }

  private static void checkWithAndWithoutSentinel(Text text) {
    check(Suffixes.of(text));
    check(Suffixes.of(text).withSentinel());
  }

  private static void check(Suffixes suffixes) {
    for (String list : List.of("0,-1", "50%+1000", "3::97", ":")) {
      Rows scanned = suffixes.withEngine(Engine.SCAN).select(Ranks.parse(list));
      Rows compared = suffixes.withEngine(Engine.COMPARISON).select(Ranks.parse(list));
      assertArrayEquals(scanned.ranks(), compared.ranks(), list);
      assertArrayEquals(scanned.positions(), compared.positions(), list);
      assertArrayEquals(scanned.lcps(), compared.lcps(), list);
      assertArrayEquals(scanned.sharedLengths(), compared.sharedLengths(), list);
      assertArrayEquals(scanned.bwtSymbols(), compared.bwtSymbols(), list);
    }
  }
}
