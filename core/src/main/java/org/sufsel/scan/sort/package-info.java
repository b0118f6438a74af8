/**
 * Orders collected suffixes as far as the wanted ranks need. Start at {@code SuffixSorter}.
 *
 * <p>It uses no other part of the scan engine: long comparisons go through {@code TieBreaker}.
 */
package org.sufsel.scan.sort;
