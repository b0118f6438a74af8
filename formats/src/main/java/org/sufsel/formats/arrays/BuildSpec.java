package org.sufsel.formats.arrays;

import java.lang.foreign.Arena;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.sufsel.Fault;
import org.sufsel.formats.store.Contents;

/**
 * What a build is to write, wherever it runs and wherever the files go.
 *
 * @param sorted gives the text to sort. Any copy lasts as long as the arena
 * @param primaryFile gives the bytes of the file beside the BWT, from the rank of position 0. That
 *     is −1 if it was not among the rows, and then there is no such file
 */
public record BuildSpec(
    Function<Arena, Contents> sorted,
    Stride rows,
    Map<Fault.Array, ArraySpec> specs,
    LongFunction<Optional<byte[]>> primaryFile) {}
