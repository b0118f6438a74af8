package org.sufsel.formats.arrays;

import java.util.List;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.LoadedCorpus;

/**
 * What a {@link Build} sorts and writes, once a layout has had its say.
 *
 * @param corpus the user's, or a copy of it in the alphabet and strands of a tool
 * @param source the user's contents, which with the options determine any copy
 * @param index the files that are made from the finished arrays and published in their place, or
 *     none if the arrays themselves are wanted. Without the last, the tool must load no index
 */
public record BuildTask(
    ArrayRequest request, LoadedCorpus corpus, Contents source, List<IndexPart> index) {
  /** The size of the copy, which is in a scratch file. */
  long copyBytes() {
    return request.layout.isGenomeTool() ? corpus.contents().symbols().byteSize() : 0;
  }
}
