/**
 * Rows of a suffix array as a Spark dataset. Start at {@code SparkSuffixes}. It may use {@code job}
 * and {@code storage}, but nothing of the command line.
 */
@NullMarked
package org.sufsel.spark;

import org.jspecify.annotations.NullMarked;
