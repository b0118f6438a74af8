package org.sufsel.formats.arrays;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;
import org.sufsel.InverseBwt;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.store.LoadedCorpus;

/**
 * One tool's conventions for stored arrays. The defaults are those of the plain layout. The public
 * {@code Layout} enum lists the implementations, which are stateless.
 */
public interface ArrayLayout {
  /** Its name in messages, checkpoints and primary files, such as {@code infini-gram}. */
  String name();

  /** Whether it is a corpus tool's, which has a data file and a suffix array, but no BWT. */
  default boolean isCorpusTool() {
    return false;
  }

  /** Whether it is a genome tool's, whose {@link #task} sorts a text of its own. */
  default boolean isGenomeTool() {
    return false;
  }

  /** Whether its files are named after a prefix, and not one by one. */
  default boolean hasPrefix() {
    return false;
  }

  /** Refuses options that no text could make right for a build. */
  default void checkRequest(ArrayRequest request) {
    if (request.prefix != null) {
      throw new SettingException(
          "a prefix names an aligner's index: add %s or %s, or leave out %s",
          Setting.LAYOUT.to("bwa"), Setting.LAYOUT.to("bwa-mem2"), Setting.PREFIX);
    }
  }

  /** What a build sorts and writes. Any copy of the text lasts as long as the arena. */
  default BuildTask task(ArrayRequest request, LoadedCorpus corpus, Arena arena) {
    return new BuildTask(request, corpus, corpus.contents(), List.of());
  }

  /** The symbols of a corpus tool's data file, unless the user says otherwise. */
  default SymbolWidth dataWidth() {
    return SymbolWidth.U8;
  }

  /** Writes a corpus tool's data file. */
  default void pack(LoadedCorpus corpus, Path output, OptionalLong terminator) throws IOException {
    throw new SettingException("the layout %s has no data file", name());
  }

  /** Refuses a request that this layout cannot store. */
  default void check(ArrayRequest request, LoadedCorpus corpus) {}

  /** The text whose suffixes are the rows. */
  default Text text(LoadedCorpus corpus) {
    return corpus.text();
  }

  /** Whether tokens compare low byte first, and positions are stored as byte offsets. */
  default boolean comparesStoredBytes() {
    return false;
  }

  /** The bytes per entry by default. {@code narrowest} are the fewest that hold every position. */
  default int defaultWidth(long rows, int narrowest) {
    return rows <= Integer.MAX_VALUE ? Integer.BYTES : Long.BYTES;
  }

  /** Whether the tool reads only entries of the default width. */
  default boolean hasFixedWidth() {
    return false;
  }

  /** Encodes the BWT of {@code text}, with {@code terminator} for each terminator. */
  default RowEncoder bwtEncoder(Text text, long terminator) {
    return new RowEncoder(RowEncoder.Kind.BWT, text.width().bytes(), terminator);
  }

  /**
   * Undoes {@link #bwtEncoder}: maps a rank to its BWT symbol. Position 0 has {@code primaryRank}.
   */
  default LongUnaryOperator bwtByRank(StoredArray stored, long primaryRank) {
    return stored;
  }

  /** The primary index to record, given the rank of position 0. An empty text has the index 0. */
  default long primaryIndex(long primaryRank, long rows) {
    return Math.max(0, primaryRank);
  }

  /** Whether its BWT can hold a sentinel or the terminators of a collection. */
  default boolean bwtHoldsTerminators() {
    return true;
  }

  /** Returns the inverse of a stored BWT. */
  default InverseBwt inverse(Text bwt, long index, boolean sentinel, OptionalLong terminator) {
    if (sentinel) {
      return InverseBwt.ofSentinel(bwt, index);
    }
    return terminator.isPresent()
        ? InverseBwt.ofCollection(bwt, terminator.getAsLong(), index)
        : InverseBwt.of(bwt, index);
  }
}
