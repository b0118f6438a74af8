package org.sufsel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's jar for Parquet, which holds only some classes of its libraries, renamed. */
class ParquetIT {
  private static final String PYTHON = "\"${SUFSEL_PYTHON:-python3}\"";

  @Test
  void everyCompressionIsReadInSilenceAndLeavesNoFile(@TempDir Path temp) throws Exception {
    Shell shell = Shell.withLauncher(temp);
    shell.requires(PYTHON + " -c 'import pyarrow'", "pyarrow");
    String script =
        """
        mkdir in tmp
        %s - <<END
        import pyarrow as pa, pyarrow.parquet as pq
        for codec in ["none", "snappy", "gzip", "zstd", "lz4", "brotli"]:
            table = pa.table({"id": [1, 2], "text": ["banana", codec]})
            pq.write_table(table, f"in/{codec}.parquet", compression=codec)
        END
        sufsel --version >/dev/null
        SUFSEL_JAVA_OPTS=-Djava.io.tmpdir=tmp sufsel find -e ana --columns count in 2>&1
        ls -A tmp
        """;
    assertThat(shell.output(script.formatted(PYTHON)).lines())
        .containsExactly(
            "sufsel: read 6 files as Parquet, column 'text': 12 documents, 63 bytes",
            "count",
            "12");
  }
}
