package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** This module's tests run without sufsel-parquet. */
class ParquetAbsentTest extends FolderFixture {
  @Test
  void parquetIsRefusedWithTheNameOfItsArtifact() throws IOException {
    Path unnamed = file("part-0", "PAR1\u0015\u0004");
    assertRefused(READER, unnamed, "it is Parquet", "org.sufsel:sufsel-parquet");
    assertRefused(READER, file("a.parquet", "x"), "org.sufsel:sufsel-parquet");
    assertThat(open(READER.withFormat(Format.RAW), unnamed).text().length()).isEqualTo(6);
  }
}
