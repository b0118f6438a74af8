/**
 * Selects rows of a text's suffix array without sorting the rest.
 *
 * {@snippet :
 * try (Text genome = Text.map(Path.of("chrX"))) {
 *   Rows window = Suffixes.of(genome).select(Ranks.window(genome.length() / 2, 1000));
 *   long start = window.position(0);
 * }
 * }
 *
 * <p>A text of N symbols has N rows. Ranks and positions are 0-based, and ranges are half-open.
 * Symbols compare unsigned, and a suffix that is a prefix of another sorts first. Results are
 * exact, and the same for every engine, thread count and memory cap.
 *
 * <p>This package is the whole API of its module. It calls the packages below it, and they never
 * call it.
 */
package org.sufsel;
