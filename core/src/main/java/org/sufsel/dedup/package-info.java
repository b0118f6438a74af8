/**
 * Finds equal windows exactly, without a suffix array. Start at {@code DuplicateSearch} for the
 * repeats within one text, and at {@code OverlapSearch} for those between a query and a corpus. The
 * method is in docs/duplicates-method.md.
 *
 * <p>The public stages need no whole text, so that a cluster can run them: a {@code Cutter} takes
 * any stretch, {@code Loners} reads no text, and a {@code Resolver} reads only inside its pieces.
 *
 * <p>It may use {@code text}, {@code job} and {@code memory}.
 */
package org.sufsel.dedup;
