/**
 * Finds equal windows exactly, without a suffix array. Start at {@code DuplicateSearch} for the
 * repeats within one text, and at {@code OverlapSearch} for those between a query and a corpus. The
 * method is in docs/duplicates-method.md.
 *
 * <p>{@code DedupStages} divides the first into tasks that a cluster can run.
 *
 * <p>It may use {@code text}, {@code job} and {@code memory}.
 */
package org.sufsel.dedup;
