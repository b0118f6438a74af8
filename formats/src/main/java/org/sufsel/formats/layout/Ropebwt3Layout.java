package org.sufsel.formats.layout;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.List;
import org.sufsel.Fault;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.arrays.ArrayRequest;
import org.sufsel.formats.arrays.ArraySpec;
import org.sufsel.formats.arrays.BuildTask;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Bases;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.ContentsBuilder;
import org.sufsel.formats.store.LoadedCorpus;
import org.sufsel.memory.Workspace;

/**
 * The plain BWT that {@code ropebwt3 plain2fmd} reads. Each record is followed by its reverse
 * complement, and the order is {@code $ACGTN}. ASCII has N before T, so N is sorted as X.
 */
public final class Ropebwt3Layout extends GenomeLayout {
  @Override
  public String name() {
    return "ropebwt3";
  }

  @Override
  public void checkRequest(ArrayRequest request) {
    super.checkRequest(request);
    refuse(request.has(Fault.Array.SA), Setting.SUFFIX_ARRAY);
    refuse(request.has(Fault.Array.LCP), Setting.LCP);
    refuse(request.prefix != null, Setting.PREFIX);
    Path bwt = request.files.get(Fault.Array.BWT);
    if (bwt == null || ArraySpec.isNpy(bwt)) {
      throw new SettingException(
          "ropebwt3 reads a BWT with no header: give %s a name that does not end in .npy",
          Setting.BWT);
    }
  }

  @Override
  public BuildTask task(ArrayRequest request, LoadedCorpus corpus, Arena arena) {
    Contents records = records(corpus);
    Bases bases = Bases.acgtOr('X');
    try (Workspace workspace = new Workspace(0, request.settings.tempDirectory());
        ContentsBuilder strands = new ContentsBuilder(workspace, SymbolWidth.U8, null)) {
      strands.startFile(records.origins().file(0));
      forEachRecord(
          records,
          document -> {
            reportCopying(request.settings.monitor(), corpus.text(), document);
            MemorySegment record = records.document(document);
            if (record.byteSize() == 0) {
              throw new SettingException(
                  "%s: the record has no bases, which ropebwt3 does not allow: remove it",
                  place(records, document));
            }
            bases.copy(record, strands.symbols());
            strands.endDocument(0);
            bases.reverseComplement(record, strands.symbols());
            strands.endDocument(0);
          });
      Contents copy = strands.finish(Alphabet.UPPER_CASE_BYTES, arena);
      return new BuildTask(request, withCopy(corpus, copy, arena), records, List.of());
    }
  }
}
