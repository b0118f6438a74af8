package org.sufsel.formats.store;

import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sufsel.Monitor;
import org.sufsel.Text;

/**
 * The state behind a public {@code Corpus}.
 *
 * @param text a view of {@code contents}
 * @param inputFiles the files that no output may replace
 * @param separator the token at which documents were split, if any
 * @param description one line on how the input was read, or null for one file of plain bytes
 * @param arena owns the memory of {@code contents}
 */
public record LoadedCorpus(
    Contents contents,
    Text text,
    List<Path> inputFiles,
    OptionalLong separator,
    @Nullable String description,
    Monitor monitor,
    Arena arena) {}
