package org.sufsel.formats;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sufsel.Ranks;
import org.sufsel.Suffixes;

/** Damage to the symbols of a packed file. */
class PackedDamageTest extends FolderFixture {
  private static final int HEADER = 128;

  @ParameterizedTest
  @EnumSource(names = {"U8", "CHARS", "WORDS"})
  void everyDamagedSymbolIsRefused(SymbolType type) throws IOException {
    byte[] whole = packed(type, "the cat sat\nthe cat ran\n");
    for (int i = HEADER; i < HEADER + symbolBytes(whole); i++) {
      byte[] damaged = whole.clone();
      damaged[i] ^= (byte) (1 << i % 8);
      assertRefused(READER, file("damaged", damaged), "damaged", "checksum");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"U8", "CHARS", "WORDS"})
  void withoutAChecksumDamageIsRefusedOrLeavesAValidText(SymbolType type) throws IOException {
    byte[] whole = withoutChecksum(packed(type, "the cat sat\nthe cat ran\n"));
    assertThat(open(file("whole", whole)).text().documentCount()).isEqualTo(2);
    for (int i = HEADER; i < HEADER + symbolBytes(whole); i++) {
      byte[] damaged = whole.clone();
      damaged[i] ^= (byte) (1 << i % 7);
      try (Corpus corpus = READER.open(file("damaged", damaged))) {
        assertThat(Samples.spellings(corpus).stream().filter("$"::equals)).hasSizeGreaterThan(1);
        long[] sorted = Suffixes.of(corpus.text()).select(Ranks.all()).positions();
        ArrayFiles files =
            ArrayFiles.create().withSuffixArray(file("sa", Samples.numbers(4, sorted)));
        assertThat(files.verify(corpus)).isEmpty();
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("damaged");
      }
    }
  }

  @Test
  void aLargeFileOpensUnreadButNothingIsMadeFromItsDamage() throws IOException {
    byte[] whole = packed(SymbolType.U8, "a\n" + "b".repeat(5 << 20));
    whole[HEADER + 1] = 'z';
    for (byte[] bytes : List.of(whole, withoutChecksum(whole))) {
      Path damaged = file("damaged", bytes);
      Corpus corpus = open(damaged);
      Path out = folder.resolve("out");
      ArrayFiles files = ArrayFiles.create().withSuffixArray(out);
      for (ThrowingCallable use :
          List.<ThrowingCallable>of(
              () -> files.build(corpus),
              () -> files.verify(corpus),
              () -> corpus.pack(out),
              () -> corpus.packRaw(out),
              () -> corpus.packFor(Layout.DEDUP, out),
              () -> open(damaged, damaged),
              () -> open(READER.withJoin(), damaged),
              () -> open(READER.withSymbols(SymbolType.CHARS), damaged))) {
        assertThatThrownBy(use)
            .isInstanceOf(InputException.class)
            .hasMessageContaining(damaged + ": the packed file is damaged");
      }
      assertThat(out).doesNotExist();
    }
  }

  private byte[] packed(SymbolType type, String lines) throws IOException {
    Path packed = folder.resolve("packed");
    open(READER.withFormat(Format.DOC_PER_LINE).withSymbols(type), file("lines", lines))
        .pack(packed);
    return Files.readAllBytes(packed);
  }

  private static long symbolBytes(byte[] packed) {
    return ByteBuffer.wrap(packed).order(LITTLE_ENDIAN).getLong(16);
  }

  /** The file as release 0.1.0 wrote it. */
  private static byte[] withoutChecksum(byte[] packed) {
    byte[] old = packed.clone();
    old[15] = 0;
    Arrays.fill(old, 116, 120, (byte) 0);
    CRC32C crc = new CRC32C();
    crc.update(old, 0, 124);
    ByteBuffer.wrap(old).order(LITTLE_ENDIAN).putInt(124, (int) crc.getValue());
    return old;
  }
}
