package org.sufsel.formats.arrays;

import java.util.List;
import org.sufsel.formats.store.LoadedCorpus;

/**
 * What a {@link Build} sorts and writes, once a layout has had its say.
 *
 * @param corpus the user's, or a copy of it in the alphabet and strands of a tool
 * @param copyBytes the size of that copy, which is in a scratch file
 * @param index the files that are made from the finished arrays and published in their place, or
 *     none if the arrays themselves are wanted. Without the last, the tool must load no index
 */
public record BuildTask(
    ArrayRequest request, LoadedCorpus corpus, long copyBytes, List<IndexPart> index) {}
