package org.sufsel.formats.layout;

import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.sufsel.Fault;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.arrays.ArrayRequest;
import org.sufsel.formats.arrays.BuildTask;
import org.sufsel.formats.arrays.IndexPart;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.LoadedCorpus;

/**
 * What the indexes of bwa and bwa-mem2 share. Both are an FM-index of the {@link BwaReference} and
 * a sentinel. So an ordinary build writes that text's BWT, and the position of every few rows, and
 * one pass packs those into the tool's files.
 */
abstract class AlignerLayout extends GenomeLayout {
  /** The index keeps the position of each row whose rank is a multiple of this. */
  abstract int sampleStep();

  /** The files that only this tool has. */
  abstract List<IndexPart> parts(Path prefix, BwaReference reference);

  @Override
  public final boolean hasPrefix() {
    return true;
  }

  @Override
  public final void checkRequest(ArrayRequest request) {
    super.checkRequest(request);
    refuse(request.has(Fault.Array.SA), Setting.SUFFIX_ARRAY);
    refuse(request.has(Fault.Array.LCP), Setting.LCP);
    refuse(request.has(Fault.Array.BWT), Setting.BWT);
    if (!request.wantsAllRows()) {
      throw new SettingException(
          "%s reads only a whole index: build all rows, with no range and no shard", name());
    }
    if (request.prefix == null) {
      throw new SettingException(
          "the files of %s are named after a prefix: give %s", name(), Setting.PREFIX);
    }
  }

  @Override
  public final BuildTask task(ArrayRequest request, LoadedCorpus corpus, Arena arena) {
    Path prefix = Objects.requireNonNull(request.prefix);
    Contents records = records(corpus);
    BwaReference reference = BwaReference.of(corpus, request.settings, arena);
    List<IndexPart> index = new ArrayList<>(reference.parts(prefix));
    index.addAll(parts(prefix, reference));

    ArrayRequest arrays = request.copy();
    arrays.files.put(Fault.Array.SA, named(prefix, "samples"));
    arrays.files.put(Fault.Array.BWT, named(prefix, "letters"));
    arrays.sentinel = true;
    arrays.width = OptionalInt.of(SampledPositions.BYTES);
    arrays.sampleStep = sampleStep();
    Contents copy =
        Contents.plain(
            reference.text(), SymbolWidth.U8, Alphabet.UPPER_CASE_BYTES, records.origins().file(0));
    return new BuildTask(arrays, withCopy(corpus, copy, arena), records, index);
  }

  static Path named(Path prefix, String extension) {
    return prefix.getFileSystem().getPath(prefix + "." + extension);
  }

  /** The number of rows that have a sample, in a text of this length. */
  final long samples(long length) {
    return length / sampleStep() + 1;
  }
}
