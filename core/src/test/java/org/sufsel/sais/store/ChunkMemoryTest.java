package org.sufsel.sais.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sufsel.memory.Workspace;

class ChunkMemoryTest {
  private static final long CHUNK = 1 << 16;

  @TempDir Path folder;

  @Test
  void aChunkIsUsedAgainUntilALargerArrayNeedsItsRoom() {
    try (Workspace workspace = new Workspace(4 * CHUNK, folder);
        ChunkMemory memory = new ChunkMemory(workspace, CHUNK)) {
      Workspace.Block chunk = memory.take(CHUNK);
      memory.giveBack(chunk);
      assertThat(memory.take(CHUNK)).isSameAs(chunk);
      memory.giveBack(chunk);
      assertThat(memory.take(4 * CHUNK)).isNotNull();
      assertThat(memory.take(CHUNK)).isNull();
    }
  }

  @Test
  void idleChunksLeaveHalfOfTheBudgetFree() {
    try (Workspace workspace = new Workspace(8 * CHUNK, folder)) {
      try (ChunkMemory memory = new ChunkMemory(workspace, CHUNK)) {
        Workspace.Block[] chunks = new Workspace.Block[8];
        for (int i = 0; i < chunks.length; i++) {
          chunks[i] = memory.take(CHUNK);
        }
        for (Workspace.Block chunk : chunks) {
          memory.giveBack(chunk);
        }
        assertThat(workspace.available()).isEqualTo(4 * CHUNK);
      }
      assertThat(workspace.available()).isEqualTo(8 * CHUNK);
    }
  }
}
