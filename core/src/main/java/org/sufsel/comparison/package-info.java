/**
 * The comparison engine: the optimal suffix multi-selection of Franceschini, Grossi and
 * Muthukrishnan, "Partial Data Compression and Text Indexing via Optimal Suffix Multi-Selection".
 *
 * <p>Start at {@code SuffixSelector}. Section numbers in this package are the paper's.
 * docs/algorithm.md has a worked example, and says where the code departs from the paper and why.
 *
 * <p>It may use {@code rows} and the packages below that, but no other engine.
 */
package org.sufsel.comparison;
